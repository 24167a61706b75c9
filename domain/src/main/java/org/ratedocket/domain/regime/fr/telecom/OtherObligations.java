package org.ratedocket.domain.regime.fr.telecom;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COMMUNE;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COMMUNES;
import static org.ratedocket.domain.regime.fr.telecom.Claim.DIRECTORY;
import static org.ratedocket.domain.regime.fr.telecom.Claim.FRANC;
import static org.ratedocket.domain.regime.fr.telecom.Claim.INSTALLED;
import static org.ratedocket.domain.regime.fr.telecom.Claim.PAYPHONES;
import static org.ratedocket.domain.regime.fr.telecom.Claim.PAYPHONE_COST;
import static org.ratedocket.domain.regime.fr.telecom.Claim.PAYPHONE_REVENUE;
import static org.ratedocket.domain.regime.fr.telecom.Claim.REQUIRED;
import static org.ratedocket.domain.regime.fr.telecom.Claim.SOCIAL_TARIFFS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.TELEPHONE_TURNOVER;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.CODE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.DECREE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.FIRST_DAY;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.TERMS;

import java.util.List;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** C3: social tariffs, payphones, and the directory with its enquiry service. */
final class OtherObligations {
  private static final Citation C3 = DECREE.article("2, I c");
  private static final Citation OF_SOCIAL_TARIFFS = CODE.article("R20-34");
  private static final Citation OF_PAYPHONES = CODE.article("R20-35");
  private static final Citation OF_DIRECTORY = CODE.article("R20-36");

  static final Reading NO_PART_IS_NEGATIVE = TERMS.reading("noPartIsNegative", C3);
  static final Parameter SOCIAL_TARIFF_CAP =
      TERMS.parameter("socialTariffCap", PERCENT).from(FIRST_DAY, "0.8", OF_SOCIAL_TARIFFS);

  static final Field<Figure> ALLOWED_SOCIAL_TARIFFS =
      TERMS.amount("allowedSocialTariffs", FRANC).addingUp();
  static final Field<Figure> ALLOWED_PAYPHONES = TERMS.amount("allowedPayphones", FRANC).addingUp();
  static final Field<Figure> ALLOWED_DIRECTORY = TERMS.amount("allowedDirectory", FRANC).addingUp();

  private static final Field<Figure> COUNTED = TERMS.amount("counted", FRANC);
  static final Table BY_COMMUNE =
      TERMS.table("byCommune", COMMUNE, COUNTED).keyedBy(COMMUNE).optional();

  private final Inputs claim;
  private final Worksheet sheet;

  OtherObligations(Inputs claim, Worksheet sheet) {
    this.claim = claim;
    this.sheet = sheet;
  }

  Figure netCost() {
    return Figures.sum(
            allowed(ALLOWED_SOCIAL_TARIFFS, socialTariffs(), OF_SOCIAL_TARIFFS),
            allowed(ALLOWED_PAYPHONES, payphones(), OF_PAYPHONES),
            allowed(ALLOWED_DIRECTORY, claim.get(DIRECTORY), OF_DIRECTORY))
        .as(TERMS.text("c3BeforeBrand"), C3);
  }

  private Figure allowed(Field<Figure> part, Figure netCost, Citation article) {
    if (netCost.signum() < 0) {
      sheet.note(TERMS.text("surplusIgnored", part.label(), netCost.negated()), article);
    }
    return sheet.put(part, netCost.notBelowZero(), article, NO_PART_IS_NEGATIVE);
  }

  private Figure socialTariffs() {
    Figure claimed = claim.get(SOCIAL_TARIFFS);
    Figure share = sheet.get(SOCIAL_TARIFF_CAP);
    if (!claim.has(TELEPHONE_TURNOVER)) {
      if (claimed.signum() > 0) {
        sheet.note(TERMS.text("capNotTested", share), OF_SOCIAL_TARIFFS);
      }
      return claimed;
    }
    Figure cap =
        claim
            .get(TELEPHONE_TURNOVER)
            .times(share)
            .as(TERMS.text("socialTariffCap"), OF_SOCIAL_TARIFFS);
    if (claimed.exceeds(cap)) {
      warn(
          TERMS.text("socialTariffsCapped", cap, claimed.minus(cap)),
          SOCIAL_TARIFFS.place(),
          OF_SOCIAL_TARIFFS);
    }
    return claimed.atMost(cap);
  }

  private Figure payphones() {
    if (!claim.has(COMMUNES)) {
      return claim.get(PAYPHONES);
    }
    List<Row> communes = claim.rows(COMMUNES);
    Figure total =
        Figures.sum(FRANC, communes, this::counted).as(TERMS.text("allCommunes"), OF_PAYPHONES);
    claim
        .find(PAYPHONES)
        .filter(stated -> stated.compareTo(total) != 0)
        .ifPresent(
            stated ->
                warn(
                    TERMS.text("payphonesDiffer", stated, total), PAYPHONES.place(), OF_PAYPHONES));

    List<Row> overEquipped =
        communes.stream().filter(OtherObligations::hasMoreThanRequired).toList();
    Figure leftOut = Figures.sum(FRANC, overEquipped, OtherObligations::loss);
    if (leftOut.signum() > 0) {
      sheet.note(TERMS.text("communesLeftOut", overEquipped.size(), leftOut), OF_PAYPHONES);
    }
    List<Row> underEquipped =
        communes.stream().filter(c -> c.get(INSTALLED).isBelow(c.get(REQUIRED))).toList();
    if (!underEquipped.isEmpty()) {
      warn(
          TERMS.text("tooFewPayphones", underEquipped.size()),
          underEquipped.get(0).place(INSTALLED),
          OF_PAYPHONES);
    }
    return total;
  }

  private Figure counted(Row commune) {
    Figure counted =
        hasMoreThanRequired(commune)
            ? Figure.zero(FRANC)
                .because(
                    TERMS.text("moreThanRequired"), commune.get(INSTALLED), commune.get(REQUIRED))
            : loss(commune);
    return sheet
        .addRow(BY_COMMUNE)
        .put(COMMUNE, commune.get(COMMUNE))
        .put(COUNTED, counted, OF_PAYPHONES);
  }

  private void warn(Text text, Place place, Citation article) {
    sheet.add(Finding.warning(text).at(place).under(article));
  }

  private static boolean hasMoreThanRequired(Row commune) {
    return commune.get(INSTALLED).exceeds(commune.get(REQUIRED));
  }

  private static Figure loss(Row commune) {
    return commune.get(PAYPHONE_COST).minus(commune.get(PAYPHONE_REVENUE)).notBelowZero();
  }
}
