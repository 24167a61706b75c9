package org.ratedocket.domain.regime.si.postal;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.regime.si.postal.Claim.AMOUNT;
import static org.ratedocket.domain.regime.si.postal.Claim.AVOIDED_COST;
import static org.ratedocket.domain.regime.si.postal.Claim.BENEFITS;
import static org.ratedocket.domain.regime.si.postal.Claim.BLIND_MAIL_COST;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_ASSETS;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_PROFIT;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_REVENUE;
import static org.ratedocket.domain.regime.si.postal.Claim.COST;
import static org.ratedocket.domain.regime.si.postal.Claim.LOST_OTHER_REVENUE;
import static org.ratedocket.domain.regime.si.postal.Claim.LOST_REVENUE;
import static org.ratedocket.domain.regime.si.postal.Claim.MARKET_SHARE;
import static org.ratedocket.domain.regime.si.postal.Claim.REASONABLE_PROFIT;
import static org.ratedocket.domain.regime.si.postal.Claim.REVENUE;
import static org.ratedocket.domain.regime.si.postal.Claim.SCENARIO;
import static org.ratedocket.domain.regime.si.postal.Claim.SERVICE;
import static org.ratedocket.domain.regime.si.postal.Claim.SERVICES;
import static org.ratedocket.domain.regime.si.postal.Claim.STEP;
import static org.ratedocket.domain.regime.si.postal.Claim.YEAR;
import static org.ratedocket.domain.regime.si.postal.PostalService.ACT;
import static org.ratedocket.domain.regime.si.postal.PostalService.TERMS;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.si.postal.Claim.Step;

/** What the universal service obligation costs the provider, after its benefits. */
final class NetCost {
  private static final Reading BENEFITS_ARE_SUBTRACTED =
      TERMS.reading("benefitsAreSubtracted", ACT.article("6(3)"));
  private static final Reading NOTHING_IS_PAID_BACK =
      TERMS.reading("nothingIsPaidBack", ACT.article("9"));

  private static final Field<Figure> WITH_USO = TERMS.amount("netCostWithUso", EUR).addingUp();
  private static final Field<Figure> WITHOUT_USO =
      TERMS.amount("netCostWithoutUso", EUR).addingUp();
  private static final Field<Figure> TOTAL_BENEFITS =
      TERMS.amount("benefits", EUR).labelled("totalBenefits").addingUp();
  private static final Field<Figure> NET_COST = TERMS.amount("netCost", EUR).addingUp();
  private static final Field<Figure> CLAIMABLE = TERMS.amount("claimable", EUR).addingUp();

  private static final Field<Figure> SERVICE_NET_COST = NET_COST.labelled("serviceNetCost");
  private static final Table BY_SERVICE =
      TERMS.table("byService", SERVICE, SERVICE_NET_COST).keyedBy(SERVICE);
  private static final Field<Figure> SAVING = TERMS.amount("saving", EUR);
  private static final Table BY_STEP = TERMS.table("byStep", STEP, SAVING).keyedBy(STEP);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("si-postal-uso")
          .rules(TERMS.rule("si-postal-uso-2020", "2020-08-29"))
          // A year is claimed for after it has ended, under the act then in force (art. 11(3)).
          .datedBy(claim -> claim.get(YEAR).plusYears(1).atDay(1))
          .section("services", YEAR, SERVICES)
          .section("scenario", SCENARIO)
          .section("benefits", BENEFITS, REASONABLE_PROFIT, BLIND_MAIL_COST)
          .section("burden", COMPANY_REVENUE, COMPANY_PROFIT, COMPANY_ASSETS, MARKET_SHARE)
          .results(WITH_USO, WITHOUT_USO, TOTAL_BENEFITS, NET_COST, CLAIMABLE)
          .results(Burden.OF_REVENUE, Burden.OF_PROFIT, Burden.OF_ASSETS, Burden.SHARE)
          .results(BY_SERVICE, BY_STEP)
          .readings(BENEFITS_ARE_SUBTRACTED, NOTHING_IS_PAID_BACK)
          .formula(CLAIMABLE, NetCost::calculate);

  private NetCost() {}

  private static void calculate(Inputs claim, Worksheet sheet) {
    Figure services = Figures.sum(EUR, claim.rows(SERVICES), service -> netCost(service, sheet));
    Figure withUso = sheet.put(WITH_USO, services, ACT.article("4"));

    Figure savings =
        Figures.sum(EUR, List.of(Step.values()), step -> saving(step, claim, sheet))
            .as(TERMS.text("savings"), ACT.article("5(2)"));
    Figure withoutUso = sheet.put(WITHOUT_USO, withUso.minus(savings), ACT.article("5"));

    Figure benefits = sheet.put(TOTAL_BENEFITS, claim.sum(BENEFITS, AMOUNT), ACT.article("6(3)"));
    Figure beforeBlindMail =
        withUso
            .minus(withoutUso)
            .minus(benefits)
            .plus(claim.get(REASONABLE_PROFIT))
            .as(TERMS.text("beforeBlindMail"), ACT.article("6(4)"), BENEFITS_ARE_SUBTRACTED);
    Figure netCost =
        sheet.put(NET_COST, beforeBlindMail.plus(claim.get(BLIND_MAIL_COST)), ACT.article("7(2)"));
    sheet.put(CLAIMABLE, netCost.notBelowZero(), ACT.article("9"), NOTHING_IS_PAID_BACK);

    if (!claim.has(BENEFITS)) {
      sheet.add(
          Finding.warning(TERMS.text("noBenefits"))
              .at(BENEFITS.place())
              .under(ACT.article("6(3)")));
    }
    if (netCost.signum() > 0) {
      Burden.show(netCost, claim, sheet);
    } else {
      sheet.note(TERMS.text("nothingToClaim", netCost), ACT.article("6(4)"));
    }
  }

  private static Figure netCost(Row service, Worksheet sheet) {
    return sheet
        .addRow(BY_SERVICE)
        .put(SERVICE, service.get(SERVICE))
        .put(SERVICE_NET_COST, service.get(COST).minus(service.get(REVENUE)), ACT.article("3(2)"));
  }

  private static Figure saving(Step step, Inputs claim, Worksheet sheet) {
    List<Row> changes = claim.rowsBy(SCENARIO, STEP).getOrDefault(step, List.of());
    if (changes.isEmpty()) {
      sheet.note(TERMS.text("stepUnused", STEP.kind().shown(step)), ACT.article("5(2)"));
    }
    return sheet
        .addRow(BY_STEP)
        .put(STEP, step)
        .put(
            SAVING,
            Figures.sum(EUR, changes, change -> saving(change, sheet)),
            ACT.article("5(2)"));
  }

  private static Figure saving(Row change, Worksheet sheet) {
    Figure saving =
        change
            .get(AVOIDED_COST)
            .minus(change.get(LOST_REVENUE))
            .minus(change.get(LOST_OTHER_REVENUE))
            .as(TERMS.text("savingOf", change.title()), ACT.article("6(2)"));
    if (saving.signum() < 0) {
      sheet.add(
          Finding.warning(TERMS.text("changeLosesMoney", saving.negated()))
              .at(change.place())
              .under(ACT.article("5(2)")));
    }
    return saving;
  }
}
