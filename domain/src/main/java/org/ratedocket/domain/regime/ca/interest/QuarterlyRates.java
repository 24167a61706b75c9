package org.ratedocket.domain.regime.ca.interest;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.EXCISE;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.TERMS;

import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.threeten.extra.YearQuarter;

/** Every prescribed rate, quarter by quarter. */
final class QuarterlyRates {
  static final Field<YearQuarter> FROM = TERMS.quarter("from");
  static final Field<YearQuarter> TO = TERMS.quarter("to");

  static final Field<YearQuarter> QUARTER = TERMS.quarter("quarter");
  private static final Field<Figure> MEAN_YIELD = TERMS.amount("meanYield", PERCENT);
  static final Table QUARTERS =
      TERMS
          .table(
              "quarters",
              Stream.concat(
                      Stream.of(QUARTER, MEAN_YIELD), Stream.of(Rate.values()).map(Rate::field))
                  .toArray(Field<?>[]::new))
          .keyedBy(QUARTER);
  private static final Chart CHART =
      Timeline.of(
              TERMS.text("chart.quarters"),
              QUARTERS,
              QUARTER,
              List.of(
                  Rate.PAYABLE_RATE.field(),
                  Rate.REFUND_RATE.field(),
                  Rate.CORPORATE_REFUND_RATE.field(),
                  MEAN_YIELD))
          .inSteps();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("ca-prescribed-interest")
          .rules(Amendments.AS_MADE, Amendments.OF_2008, Amendments.OF_2010)
          .datedBy(inputs -> Amendments.textOn(inputs.get(FROM).atDay(1), inputs))
          .section("quarters", FROM, TO, Amendments.START)
          .section("auctions", Auctions.YIELDS)
          .checks(QuarterlyRates::check)
          .parameters(Rates.MARGINS)
          .readings(Auctions.AUCTION_DAY, Amendments.DATE_OF_2008, Amendments.DATE_OF_2010)
          .results(QUARTERS, RatesByAct.TABLE)
          .charts(CHART)
          .formula(QUARTERS, QuarterlyRates::calculate);

  private QuarterlyRates() {}

  private static void check(Inputs inputs, Faults faults) {
    if (inputs.get(TO).isBefore(inputs.get(FROM))) {
      faults.add(TO.place(), TERMS.text("endsBeforeStart", inputs.get(TO), inputs.get(FROM)));
    }
    Auctions.require(quarters(inputs), inputs, faults);
  }

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Auctions auctions = new Auctions(inputs, sheet);
    for (Span quarter : quarters(inputs)) {
      Results row = sheet.addRow(QUARTERS).put(QUARTER, quarter.quarter());
      Figure mean =
          row.put(
              MEAN_YIELD,
              auctions.meanYield(quarter.quarter()),
              Auctions.BASIC_RATE,
              Auctions.AUCTION_DAY);
      Rates rates = new Rates(mean, Amendments.textOn(quarter.first(), inputs), sheet, row::put);
      Stream.of(Rate.values()).forEach(rates::get);

      RatesByAct.show(quarter, rates, inputs, sheet);
      Amendments.warnIfInDoubt(quarter.first(), inputs, sheet);
      for (Span part : Amendments.split(quarter, inputs)) {
        sheet.ruleOn(Amendments.textOn(part.first(), inputs));
        if (part.first().isAfter(quarter.first())) {
          sheet.note(
              TERMS.text("otherRateChanges", quarter.quarter(), part.first()),
              EXCISE.section("2(c)"));
        }
      }
    }
  }

  private static List<Span> quarters(Inputs inputs) {
    return new Span(inputs.get(FROM).atDay(1), inputs.get(TO).atEndOfQuarter()).byQuarter();
  }
}
