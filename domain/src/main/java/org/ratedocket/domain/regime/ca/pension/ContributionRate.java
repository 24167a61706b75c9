package org.ratedocket.domain.regime.ca.pension;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.TERMS;
import static org.ratedocket.domain.regime.ca.pension.Regulations.OF_1998;
import static org.ratedocket.domain.regime.ca.pension.Regulations.OF_2007;
import static org.ratedocket.domain.regime.ca.pension.Regulations.OF_2021;

import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;

/** The least rate at which the plan is as well funded in sixty years as in ten. */
final class ContributionRate {
  private static final Figure HIGHEST_USUAL = Figure.constant(Rational.of(25), PERCENT);

  private static final Field<Figure> RATE = TERMS.amount("rate", PERCENT);
  private static final Field<Figure> SOLVED = TERMS.amount("solvedRate", PERCENT);
  private static final Field<Figure> NEAR = TERMS.amount("ratioYear10", ONE);
  private static final Field<Figure> FAR = TERMS.amount("ratioYear60", ONE);
  private static final Field<Year> FIRST_TESTED = TERMS.year("firstYearTested");
  private static final Field<Year> SECOND_TESTED = TERMS.year("secondYearTested");
  private static final Chart FUNDING =
      Timeline.of(TERMS.text("chart.funding"), Fund.TABLE, Projection.YEAR, List.of(Fund.RATIO))
          .marking(FIRST_TESTED, SECOND_TESTED);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("ca-pension-rate")
          .rules(OF_1998.rule(), OF_2007.rule(), OF_2021.rule())
          .datedBy(inputs -> Review.of(inputs).lastScheduled().atMonth(12).atEndOfMonth())
          .ruleChosenBy(inputs -> inputs.find(Review.RULES).map(Regulations::rule))
          .section("review", Review.ENDS, Review.RULES, Review.OPENING_ASSETS)
          .section("projection", Review.PROJECTION)
          .checks((inputs, faults) -> Review.of(inputs).check(faults))
          .parameters(Solver.STEP, Review.NEAR_YEAR, Review.FAR_YEAR)
          .readings(
              Projection.MID_YEAR, Fund.SCHEDULE, SeparateBenefits.LEFT_OUT, Solver.NOT_NEGATIVE)
          .results(RATE, SOLVED, Solver.BREAK_EVEN, FIRST_TESTED, NEAR, SECOND_TESTED, FAR)
          .results(Solver.TRIALS, Fund.TABLE)
          .charts(FUNDING)
          .formula(RATE, ContributionRate::calculate);

  private ContributionRate() {}

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Regulations regulations = Regulations.of(sheet.rule());
    Citation test = regulations.test();
    Review review = Review.of(inputs);
    Projection projection = review.projection();
    Ratio ratio = new Ratio(projection, new SeparateBenefits(review, regulations, sheet), test);
    Fund fund = new Fund(review, ratio, test);
    requireSeparateFiguresAndDivisors(review, ratio);

    List<Year> years = projection.through(review.farYear());
    NavigableMap<Year, Figure> assets = new TreeMap<>();
    assets.put(projection.first().minusYears(1), inputs.get(Review.OPENING_ASSETS));
    for (Year year : years) {
      if (review.isScheduled(year)) {
        Figure scheduled = projection.row(year).get(Review.SCHEDULED_RATE);
        assets.put(year, fund.roll(assets.lastEntry().getValue(), year, scheduled, sheet));
      }
    }
    Figure solved =
        sheet.put(
            SOLVED, new Solver(fund, assets, sheet).leastPassingRate(), test, Solver.NOT_NEGATIVE);
    Figure rate = sheet.put(RATE, regulations.rounded(solved), regulations.rounding());
    for (Year year : years) {
      if (!review.isScheduled(year)) {
        assets.put(year, fund.roll(assets.lastEntry().getValue(), year, solved, sheet));
      }
    }
    sheet.put(FIRST_TESTED, review.nearYear()).put(SECOND_TESTED, review.farYear());
    sheet.put(NEAR, ratioIn(review.nearYear(), sheet.get(Review.NEAR_YEAR), assets, ratio), test);
    sheet.put(FAR, ratioIn(review.farYear(), sheet.get(Review.FAR_YEAR), assets, ratio), test);

    review.remark(regulations, sheet);
    remark(solved, rate, assets, regulations, sheet);
  }

  private static Figure ratioIn(Year year, Figure after, Map<Year, Figure> assets, Ratio ratio) {
    return ratio
        .of(requireNonNull(assets.get(year)), year)
        .because(TERMS.text("yearTested", year, after), after);
  }

  private static void requireSeparateFiguresAndDivisors(Review review, Ratio ratio) {
    Faults faults = new Faults();
    for (Year year : review.projection().through(review.farYear())) {
      faults.collect(() -> ratio.separate().find(SeparateBenefits.CONTRIBUTIONS, year));
    }
    ratio.require(review.nearYear(), faults);
    ratio.require(review.farYear(), faults);
    faults.refuseIfAny();
  }

  private static void remark(
      Figure solved,
      Figure rate,
      Map<Year, Figure> assets,
      Regulations regulations,
      Worksheet sheet) {
    assets.entrySet().stream()
        .filter(closing -> closing.getValue().signum() < 0)
        .findFirst()
        .ifPresent(
            closing -> sheet.warn(TERMS.text("fundRunsOut", closing.getKey()), regulations.test()));
    if (solved.exceeds(HIGHEST_USUAL)) {
      sheet.warn(TERMS.text("implausibleRate", solved), regulations.test());
    }
    if (rate.isBelow(solved)) {
      sheet.note(TERMS.text("roundedDown", rate, solved.minus(rate)), regulations.rounding());
    }
    if (regulations == OF_2021) {
      sheet.note(TERMS.text("basePlanOnly"), OF_2021.section("4"));
    }
  }
}
