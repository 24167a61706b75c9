package org.ratedocket.domain.regime.fr.telecom;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.regime.fr.telecom.Averaging.BY_ZONE;
import static org.ratedocket.domain.regime.fr.telecom.Averaging.C2_AT_REFERENCE;
import static org.ratedocket.domain.regime.fr.telecom.Averaging.C2_AT_SUBSCRIPTION;
import static org.ratedocket.domain.regime.fr.telecom.Averaging.FIRST_IS_ACTUAL;
import static org.ratedocket.domain.regime.fr.telecom.Averaging.UNPROFITABLE_AT_EACH_SUBSCRIPTION;
import static org.ratedocket.domain.regime.fr.telecom.Claim.BRAND_BENEFIT;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COMMUNES;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COST_OF_CAPITAL;
import static org.ratedocket.domain.regime.fr.telecom.Claim.DIRECTORY;
import static org.ratedocket.domain.regime.fr.telecom.Claim.FRANC;
import static org.ratedocket.domain.regime.fr.telecom.Claim.OPERATORS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.PAYPHONES;
import static org.ratedocket.domain.regime.fr.telecom.Claim.SOCIAL_TARIFFS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.SUBSCRIBERS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.TELEPHONE_TURNOVER;
import static org.ratedocket.domain.regime.fr.telecom.Claim.TRAFFIC;
import static org.ratedocket.domain.regime.fr.telecom.Claim.YEAR;
import static org.ratedocket.domain.regime.fr.telecom.Claim.ZONES;
import static org.ratedocket.domain.regime.fr.telecom.Funding.CONTRIBUTIONS;
import static org.ratedocket.domain.regime.fr.telecom.Funding.F_IS_A_RATE;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.ALLOWED_DIRECTORY;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.ALLOWED_PAYPHONES;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.ALLOWED_SOCIAL_TARIFFS;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.BY_COMMUNE;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.NO_PART_IS_NEGATIVE;
import static org.ratedocket.domain.regime.fr.telecom.OtherObligations.SOCIAL_TARIFF_CAP;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.CODE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.DECREE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.FIRST_DAY;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.TERMS;

import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** The three components of the net cost, less what the operator's brand gains from the service. */
final class NetCost {
  /** The subscription at which C2 enters the net cost. */
  enum Basis {
    REFERENCE_SUBSCRIPTION,
    SUBSCRIPTION
  }

  private static final Citation COMPONENTS = DECREE.article("2, I");
  private static final Citation IMBALANCE = DECREE.article("2, II");
  private static final Citation AVERAGING = DECREE.article("2, III");
  private static final Citation BRAND = CODE.article("R20-37-1");

  private static final Reading NOTHING_COUNTS_TWICE =
      TERMS.reading("nothingCountsTwice", AVERAGING);
  private static final Reading BRAND_PRO_RATA = TERMS.reading("brandProRata", BRAND);
  private static final Field<Basis> C2_BASIS =
      TERMS
          .choice("c2Basis", Basis.values())
          .choosing(NOTHING_COUNTS_TWICE, Basis.REFERENCE_SUBSCRIPTION);

  private static final Field<Figure> C1 = TERMS.amount("c1", FRANC).addingUp();
  private static final Field<Figure> C2 = TERMS.amount("c2", FRANC).addingUp();
  private static final Field<Figure> C3 = TERMS.amount("c3", FRANC).addingUp();
  private static final Field<Figure> NET_COST = TERMS.amount("netCost", FRANC).addingUp();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("fr-telecom-uso")
          .rules(TERMS.rule("fr-telecom-uso-2007", FIRST_DAY).until("1999-12-31"))
          .datedBy(claim -> claim.get(YEAR).atDay(1))
          .section(
              "basis",
              YEAR,
              Claim.SUBSCRIPTION,
              Claim.REFERENCE_SUBSCRIPTION,
              COST_OF_CAPITAL,
              C2_BASIS)
          .section("zones", ZONES, SUBSCRIBERS)
          .section("obligations", SOCIAL_TARIFFS, TELEPHONE_TURNOVER, DIRECTORY, BRAND_BENEFIT)
          .section("payphones", PAYPHONES, COMMUNES)
          .section("traffic", TRAFFIC, OPERATORS)
          .checks(Claim::payphonesAreStated, Claim::operatorsCarryTraffic)
          .results(C2_AT_SUBSCRIPTION, C2_AT_REFERENCE)
          .results(ALLOWED_SOCIAL_TARIFFS, ALLOWED_PAYPHONES, ALLOWED_DIRECTORY)
          .results(C1, C2, C3, NET_COST, Funding.R, Funding.R_MOBILE, Funding.F)
          .results(CONTRIBUTIONS, BY_ZONE, BY_COMMUNE)
          .charts(Averaging.CHART)
          .parameters(SOCIAL_TARIFF_CAP)
          .readings(UNPROFITABLE_AT_EACH_SUBSCRIPTION, FIRST_IS_ACTUAL, NOTHING_COUNTS_TWICE)
          .readings(NO_PART_IS_NEGATIVE, BRAND_PRO_RATA, F_IS_A_RATE)
          .formula(NET_COST, NetCost::calculate);

  private NetCost() {}

  private static void calculate(Inputs claim, Worksheet sheet) {
    Averaging.Costs costs = Averaging.costs(claim, sheet);
    Figure imbalance =
        costs
            .atSubscription()
            .minus(costs.atReference())
            .as(TERMS.text("c1BeforeBrand"), IMBALANCE);
    Figure averaging =
        (claim.get(C2_BASIS) == Basis.SUBSCRIPTION ? costs.atSubscription() : costs.atReference())
            .as(TERMS.text("c2BeforeBrand"), AVERAGING, NOTHING_COUNTS_TWICE);
    Figure others = new OtherObligations(claim, sheet).netCost();

    Figure total =
        Figures.sum(imbalance, averaging, others).as(TERMS.text("beforeBrand"), COMPONENTS);
    Figure kept =
        shareKept(total, claim.get(BRAND_BENEFIT), sheet)
            .as(TERMS.text("shareKept"), BRAND, BRAND_PRO_RATA);
    Figure c1 = sheet.put(C1, imbalance.times(kept), DECREE.article("2, I a"));
    Figure c2 = sheet.put(C2, averaging.times(kept), DECREE.article("2, I b"));
    Figure c3 = sheet.put(C3, others.times(kept), DECREE.article("2, I c"));
    sheet.put(NET_COST, Figures.sum(c1, c2, c3), COMPONENTS);

    Funding.surcharge(c1, c2, claim, sheet);
    Funding.contributions(c3, claim, sheet);
    if (imbalance.signum() < 0) {
      sheet.warn(TERMS.text("negativeImbalance", imbalance), IMBALANCE);
    }
  }

  private static Figure shareKept(Figure total, Figure brandBenefit, Worksheet sheet) {
    if (total.exceeds(brandBenefit)) {
      return total.minus(brandBenefit).over(total);
    }
    Text nothingLeft = TERMS.text("nothingToCompensate", total, brandBenefit);
    sheet.note(nothingLeft, BRAND);
    return Figure.zero(ONE).because(nothingLeft, total, brandBenefit);
  }
}
