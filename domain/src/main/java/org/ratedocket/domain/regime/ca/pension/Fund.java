package org.ratedocket.domain.regime.ca.pension;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.MILLIONS;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.TERMS;
import static org.ratedocket.domain.regime.ca.pension.Projection.EARNINGS;
import static org.ratedocket.domain.regime.ca.pension.Projection.MID_YEAR;
import static org.ratedocket.domain.regime.ca.pension.Projection.RETURN;
import static org.ratedocket.domain.regime.ca.pension.Projection.YEAR;
import static org.ratedocket.domain.regime.ca.pension.Review.PAYMENTS;

import java.time.Year;
import java.util.Optional;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** Rolls the plan's assets forward, year by year. */
record Fund(Review review, Ratio ratio, Citation provision) {
  static final Figure ONE_POINT = Figure.constant(Rational.ONE, PERCENT);
  static final Reading SCHEDULE =
      TERMS.reading("scheduledYears", Regulations.OF_1998.section("2(3)"));

  private static final Field<Figure> RATE = TERMS.amount("rate", PERCENT).labelled("rateOfYear");
  private static final Field<Figure> CONTRIBUTIONS = TERMS.amount("contributions", MILLIONS);
  private static final Field<Figure> NET_FLOW = TERMS.amount("netFlow", MILLIONS);
  private static final Field<Figure> INCOME = TERMS.amount("investmentIncome", MILLIONS);
  private static final Field<Figure> ASSETS = TERMS.amount("assets", MILLIONS);
  static final Field<Figure> RATIO = TERMS.amount("ratio", ONE).optional();
  static final Table TABLE =
      TERMS
          .table("years", YEAR, RATE, CONTRIBUTIONS, NET_FLOW, INCOME, ASSETS, RATIO)
          .keyedBy(YEAR);

  /** Sets down one year at a rate, and gives the assets at its end. */
  Figure roll(Figure opening, Year year, Figure rate, Worksheet sheet) {
    Row given = review.projection().row(year);
    Results row = sheet.addRow(TABLE).put(YEAR, year);
    Figure levied = given.get(EARNINGS).times(row.put(RATE, rate, provision, SCHEDULE));
    Figure contributions =
        row.put(
            CONTRIBUTIONS, separateContributions(year).map(levied::plus).orElse(levied), provision);
    Figure netFlow = row.put(NET_FLOW, contributions.minus(given.get(PAYMENTS)), provision);
    Figure invested = opening.plus(netFlow.over(Figure.of(2)));
    Figure income = row.put(INCOME, given.get(RETURN).times(invested), provision, MID_YEAR);
    Figure assets = row.put(ASSETS, Figures.sum(opening, netFlow, income), provision);
    if (ratio.isKnown(year)) {
      row.put(RATIO, ratio.of(assets, year), provision);
    }
    return assets;
  }

  /** The assets at the end of the year, had the rate after the scheduled years been nil. */
  Figure rollWithoutRate(Figure opening, Year year) {
    Row given = review.projection().row(year);
    Figure payments = given.get(PAYMENTS);
    Figure outflow = separateContributions(year).map(payments::minus).orElse(payments);
    return opening
        .times(Projection.overTheYear(given))
        .minus(outflow.times(Projection.overHalfTheYear(given)))
        .as(TERMS.text("assetsWithoutRate", year), provision, MID_YEAR);
  }

  /** What each point of the rate has added to the assets by the end of the year. */
  Figure rollOnePoint(Figure opening, Year year) {
    Row given = review.projection().row(year);
    return opening
        .times(Projection.overTheYear(given))
        .plus(given.get(EARNINGS).times(ONE_POINT).times(Projection.overHalfTheYear(given)))
        .as(TERMS.text("assetsPerPoint", year), provision, MID_YEAR);
  }

  private Optional<Figure> separateContributions(Year year) {
    return ratio.separate().find(SeparateBenefits.CONTRIBUTIONS, year);
  }
}
