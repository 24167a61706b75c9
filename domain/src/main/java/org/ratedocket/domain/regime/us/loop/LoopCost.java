package org.ratedocket.domain.regime.us.loop;

import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.us.loop.Adjustment.EXPENSE_ADJUSTMENT;
import static org.ratedocket.domain.regime.us.loop.CorporateCap.MONTHLY_CAP;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2001;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2012;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.FILING_DAY;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.TERMS;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.AVERAGE_USED;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.FROZEN_AVERAGE;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.IS_FROZEN;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.STATED_AVERAGE;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.STUDY_AREAS;
import static org.ratedocket.domain.regime.us.loop.PriceIndex.EACH_YEAR_ITS_OWN_CHANGE;
import static org.ratedocket.domain.regime.us.loop.PriceIndex.PRICE_CHANGES;
import static org.ratedocket.domain.regime.us.loop.PriceIndex.PRICE_LEVELS;
import static org.ratedocket.domain.regime.us.loop.PriceIndex.YEARLY_MEANS;
import static org.ratedocket.domain.regime.us.loop.Report.ACCUMULATED_DEPRECIATION;
import static org.ratedocket.domain.regime.us.loop.Report.BENEFITS;
import static org.ratedocket.domain.regime.us.loop.Report.CORPORATE_OPERATIONS;
import static org.ratedocket.domain.regime.us.loop.Report.DEFERRED_TAXES;
import static org.ratedocket.domain.regime.us.loop.Report.DEPRECIATION_EXPENSE;
import static org.ratedocket.domain.regime.us.loop.Report.LOOP_PLANT;
import static org.ratedocket.domain.regime.us.loop.Report.MAINTENANCE_EXPENSE;
import static org.ratedocket.domain.regime.us.loop.Report.OPERATING_TAXES;
import static org.ratedocket.domain.regime.us.loop.Report.RATE_OF_RETURN;
import static org.ratedocket.domain.regime.us.loop.Report.RENTS;
import static org.ratedocket.domain.regime.us.loop.Report.TOTAL_PLANT;
import static org.ratedocket.domain.regime.us.loop.Report.WORKING_LOOPS;
import static org.ratedocket.domain.regime.us.loop.Report.YEAR;

import java.time.Year;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;

/** A study area's unseparated loop cost: return, depreciation, maintenance and overheads. */
final class LoopCost {
  private static final Year FURTHER_LIMITS_FROM = Year.of(2016);

  private static final Field<Figure> RETURN_COMPONENT =
      TERMS.amount("returnComponent", USD).addingUp();
  private static final Field<Figure> OVERHEADS = TERMS.amount("overheads", USD).addingUp();
  static final Field<Figure> LOOP_COST = TERMS.amount("loopCost", USD).addingUp();
  private static final Field<Figure> COST_PER_LOOP = TERMS.amount("costPerLoop", USD);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("us-loop-cost")
          .rules(OF_2001.rule(), OF_2012.rule())
          .datedBy(report -> report.get(YEAR).atMonthDay(FILING_DAY))
          .section("area", YEAR, WORKING_LOOPS, RATE_OF_RETURN)
          .section("plant", LOOP_PLANT, ACCUMULATED_DEPRECIATION, DEFERRED_TAXES, TOTAL_PLANT)
          .section(
              "expenses",
              DEPRECIATION_EXPENSE,
              MAINTENANCE_EXPENSE,
              CORPORATE_OPERATIONS,
              OPERATING_TAXES,
              BENEFITS,
              RENTS)
          .section("prices", PRICE_CHANGES, PRICE_LEVELS)
          .section("average", STATED_AVERAGE, IS_FROZEN, STUDY_AREAS, NationalAverage.IS_PENDING)
          .checks(Report::loopPlantIsPartOfAllPlant, NationalAverage::hasOneSource)
          .checks((report, faults) -> new PriceIndex(report).requireEveryYear(faults))
          .results(MONTHLY_CAP, CorporateCap.ALLOWED, RETURN_COMPONENT, OVERHEADS, LOOP_COST)
          .results(COST_PER_LOOP, AVERAGE_USED, EXPENSE_ADJUSTMENT, PriceIndex.BY_YEAR)
          .parameters(CorporateCap.PARAMETERS)
          .parameters(Adjustment.PARAMETERS)
          .parameters(FROZEN_AVERAGE)
          .readings(EACH_YEAR_ITS_OWN_CHANGE, YEARLY_MEANS)
          .formula(LOOP_COST, LoopCost::calculate);

  private LoopCost() {}

  private static void calculate(Inputs report, Worksheet sheet) {
    Edition edition = Report.edition(report);
    Figure components =
        Figures.sum(
            returnComponent(report, edition.cost("(a)(1)"), sheet),
            report.get(DEPRECIATION_EXPENSE),
            report.get(MAINTENANCE_EXPENSE),
            overheads(report, edition.cost("(a)(4)"), sheet));
    Figure loopCost = sheet.put(LOOP_COST, components, edition.cost("(a)"));
    Figure perLoop =
        sheet.put(COST_PER_LOOP, loopCost.over(report.get(WORKING_LOOPS)), edition.average("(b)"));
    if (report.get(NationalAverage.IS_PENDING)) {
      sheet.note(TERMS.text("awaitsAverage"), edition.adjustment(""));
    } else {
      Adjustment.show(perLoop, NationalAverage.of(report, sheet), report, sheet);
    }

    if (!report.get(YEAR).isBefore(FURTHER_LIMITS_FROM)) {
      sheet.note(TERMS.text("laterLimitsNotModelled"), edition.cost("(a)"));
    }
  }

  private static Figure returnComponent(Inputs report, Citation paragraph, Worksheet sheet) {
    Figure netPlant =
        report
            .get(LOOP_PLANT)
            .minus(report.get(ACCUMULATED_DEPRECIATION))
            .minus(report.get(DEFERRED_TAXES))
            .as(TERMS.text("netPlant"), paragraph);
    if (netPlant.signum() < 0) {
      sheet.add(
          Finding.warning(TERMS.text("negativeNetPlant", netPlant))
              .at(ACCUMULATED_DEPRECIATION.place())
              .under(paragraph));
    }
    return sheet.put(RETURN_COMPONENT, netPlant.times(report.get(RATE_OF_RETURN)), paragraph);
  }

  private static Figure overheads(Inputs report, Citation paragraph, Worksheet sheet) {
    Figure all =
        Figures.sum(
                CorporateCap.allowed(report, sheet),
                report.get(OPERATING_TAXES),
                report.get(BENEFITS),
                report.get(RENTS))
            .as(TERMS.text("allOverheads"), paragraph);
    Figure share =
        report.get(LOOP_PLANT).over(report.get(TOTAL_PLANT)).as(TERMS.text("loopShare"), paragraph);
    return sheet.put(OVERHEADS, all.times(share), paragraph);
  }
}
