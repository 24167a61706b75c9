package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.AMENDED;
import static org.ratedocket.domain.regime.bo.fares.AirFares.BOB;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.RULE;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;

import java.time.Month;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** Keeps a base fare's value from one half-year to the next, less efficiency (article 15). */
final class FareIndex {
  enum EfficiencyFormula {
    INSIDE_BRACKET,
    AS_PRINTED
  }

  private static final Citation INDEXATION = METHOD.article("15");
  private static final Reading EFFICIENCY_IS_A_RATE =
      TERMS.reading("efficiencyIsARate", INDEXATION);
  private static final Parameter X =
      TERMS
          .parameter("efficiency", PERCENT)
          .from(
              AMENDED,
              "1",
              new Citation(METHOD, TERMS.text("recital", 18), "18", Citation.Kind.RECITAL));

  static final Amount FARE = Amount.in(BOB).positive().usually("50", "10000");
  private static final Amount INDEX = Amount.in(ONE).positive();
  private static final Amount BOB_TO_THE_DOLLAR =
      Amount.in(BOB.per(USD)).positive().usually("3", "50");

  static final Field<Figure> BASE_FARE =
      TERMS.amount("baseFare", FARE).labelled("approvedBaseFare");
  static final Field<Figure> BASE_MINIMUM = TERMS.amount("baseMinimumFare", FARE).optional();
  static final Field<Figure> BASE_MAXIMUM = TERMS.amount("baseMaximumFare", FARE).optional();
  private static final Field<Figure> LOCAL_SHARE =
      TERMS.amount("localShare", Amount.in(PERCENT).atMost("100").usually("5", "100"));
  private static final Field<Figure> BASE_CPI = TERMS.amount("baseCpi", INDEX);
  private static final Field<Figure> CPI = TERMS.amount("cpi", INDEX);
  private static final Field<Figure> BASE_RATE =
      TERMS.amount("baseExchangeRate", BOB_TO_THE_DOLLAR);
  private static final Field<Figure> RATE = TERMS.amount("exchangeRate", BOB_TO_THE_DOLLAR);
  private static final Field<Figure> EFFICIENCY =
      TERMS.amount("efficiency", Amount.in(PERCENT).atMost("100").usually("0.1", "5")).optional();
  static final Field<Figure> SEMESTER = TERMS.amount("semester", Amount.in(ONE).whole());
  static final Field<YearMonth> MONTH = TERMS.month("month").labelled("indexationMonth").optional();
  private static final Field<EfficiencyFormula> FORMULA =
      TERMS
          .choice("efficiencyFormula", EfficiencyFormula.values())
          .choosing(EFFICIENCY_IS_A_RATE, EfficiencyFormula.INSIDE_BRACKET);

  private static final Field<Figure> FACTOR = TERMS.amount("factor", ONE);
  private static final Field<Figure> INDEXED = TERMS.amount("fare", BOB).labelled("indexedFare");
  private static final Field<Figure> MINIMUM =
      TERMS.amount("minimumFare", BOB).labelled("indexedMinimum").optional();
  private static final Field<Figure> MAXIMUM =
      TERMS.amount("maximumFare", BOB).labelled("indexedMaximum").optional();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bo-fare-index")
          .rules(RULE)
          .datedIfGiven(inputs -> inputs.find(MONTH).map(month -> month.atDay(1)))
          .section(
              "approved", BASE_FARE, BASE_MINIMUM, BASE_MAXIMUM, LOCAL_SHARE, EFFICIENCY, FORMULA)
          .section("indices", SEMESTER, MONTH, BASE_CPI, CPI, BASE_RATE, RATE)
          .checks(FareIndex::checkBand)
          .results(INDEXED, MINIMUM, MAXIMUM, FACTOR)
          .parameters(X, Timetable.PERIOD)
          .readings(EFFICIENCY_IS_A_RATE)
          .formula(INDEXED, FareIndex::calculate);

  private FareIndex() {}

  private static void checkBand(Inputs inputs, Faults faults) {
    if (inputs.has(BASE_MINIMUM)
        && inputs.has(BASE_MAXIMUM)
        && inputs.get(BASE_MINIMUM).exceeds(inputs.get(BASE_MAXIMUM))) {
      faults.add(
          BASE_MINIMUM.place(),
          TERMS.text("bandInverted", inputs.get(BASE_MINIMUM), inputs.get(BASE_MAXIMUM)));
    }
  }

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Figure local = inputs.get(LOCAL_SHARE).in(ONE);
    Figure inflation =
        change(inputs.get(CPI), inputs.get(BASE_CPI)).as(TERMS.text("inflation"), INDEXATION);
    Figure dollar =
        change(inputs.get(RATE), inputs.get(BASE_RATE)).as(TERMS.text("dollarChange"), INDEXATION);
    Figure bracket =
        Figures.sum(Figure.of(1), local.times(inflation), Figure.of(1).minus(local).times(dollar))
            .as(TERMS.text("costIndex"), INDEXATION);
    Figure efficiency = inputs.find(EFFICIENCY).orElseGet(() -> sheet.get(X));
    Figure gains =
        inputs
            .get(SEMESTER)
            .times(efficiency.in(ONE))
            .as(TERMS.text("efficiencyGains"), INDEXATION);

    boolean asPrinted = inputs.get(FORMULA) == EfficiencyFormula.AS_PRINTED;
    Figure factor =
        sheet.put(
            FACTOR, asPrinted ? bracket : bracket.minus(gains), INDEXATION, EFFICIENCY_IS_A_RATE);
    Function<Figure, Figure> indexed =
        base ->
            asPrinted
                ? base.times(factor).minus(gains.times(Figure.constant(Rational.ONE, BOB)))
                : base.times(factor);

    put(INDEXED, inputs.find(BASE_FARE).map(indexed), sheet);
    put(MINIMUM, inputs.find(BASE_MINIMUM).map(indexed), sheet);
    put(MAXIMUM, inputs.find(BASE_MAXIMUM).map(indexed), sheet);
    review(inputs, inflation, sheet);
  }

  private static Figure change(Figure now, Figure base) {
    return now.over(base).minus(Figure.of(1));
  }

  private static void put(Field<Figure> result, Optional<Figure> fare, Worksheet sheet) {
    if (fare.isPresent() && fare.get().signum() <= 0) {
      throw new Refusal(SEMESTER.place(), TERMS.text("nothingLeftOfFare"));
    }
    fare.ifPresent(exact -> sheet.put(result, exact.rounded(0, INDEXATION), INDEXATION));
  }

  private static void review(Inputs inputs, Figure inflation, Worksheet sheet) {
    if (!inputs.has(EFFICIENCY)) {
      sheet.note(TERMS.text("efficiencyOf2009", sheet.get(X)), METHOD.article("16"));
    }
    Figure period = sheet.get(Timetable.PERIOD);
    if (inputs.get(SEMESTER).exceeds(Figure.of(2L * period.wholeValue()))) {
      sheet.add(
          Finding.warning(TERMS.text("periodOver", period))
              .at(SEMESTER.place())
              .under(METHOD.article("17")));
    }
    inputs
        .find(MONTH)
        .filter(month -> !Set.of(Month.APRIL, Month.OCTOBER).contains(month.getMonth()))
        .ifPresent(
            month ->
                sheet.add(
                    Finding.warning(TERMS.text("notAprilOrOctober", month))
                        .at(MONTH.place())
                        .under(INDEXATION)));
    if (inflation.isBelow(Figure.constant(Rational.of("-0.1"), ONE))
        || inflation.exceeds(Figure.of(1))) {
      sheet.add(
          Finding.warning(TERMS.text("cpiRebased", inflation.in(PERCENT)))
              .at(CPI.place())
              .under(INDEXATION));
    }
  }
}
