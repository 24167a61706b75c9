package org.ratedocket.domain.regime.ca.interest;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.CUSTOMS;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.CUSTOMS_ACT;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.EXCISE;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.TERMS;
import static org.ratedocket.domain.regime.ca.interest.RatesByAct.FIRST_DAY;
import static org.ratedocket.domain.regime.ca.interest.RatesByAct.LAST_DAY;

import java.time.LocalDate;
import java.time.Year;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;
import org.threeten.extra.YearQuarter;

/** How interest builds up at one of the rates, period by period. Nothing is rounded here. */
final class Accrual {
  static final Unit CAD = Unit.currency("CAD");
  static final Unit MONTH = Unit.of("months");

  static final Reading DAY_COUNT = TERMS.reading("dayCount", EXCISE.section("2"));
  static final Reading MONTH_COUNT = TERMS.reading("monthCount", CUSTOMS.section("3"));
  static final Reading ROUNDED_ONCE = TERMS.reading("roundedOnce", EXCISE.section("2"));

  private static final Field<Figure> DAYS = TERMS.amount("days", ONE).labelled("daysInPeriod");
  private static final Field<Figure> RATE = TERMS.amount("rate", PERCENT).labelled("rateApplied");
  private static final Field<Figure> ACCRUED = TERMS.amount("accrued", CAD);
  private static final Field<Figure> BALANCE = TERMS.amount("balance", CAD);
  static final Table PERIODS =
      TERMS
          .table("periods", FIRST_DAY, LAST_DAY, DAYS, RATE, ACCRUED, BALANCE)
          .keyedBy(FIRST_DAY, LAST_DAY)
          .mayBeEmpty();
  static final Chart CHART =
      Timeline.of(TERMS.text("chart.periods"), PERIODS, FIRST_DAY, List.of(RATE))
          .inStepsUntil(LAST_DAY);

  private final Rate rate;
  private final Inputs inputs;
  private final Worksheet sheet;
  private final Auctions auctions;
  private final Map<YearQuarter, Figure> meanYields = new HashMap<>();

  Accrual(Rate rate, Inputs inputs, Worksheet sheet) {
    this.rate = rate;
    this.inputs = inputs;
    this.sheet = sheet;
    this.auctions = new Auctions(inputs, sheet);
  }

  Figure compoundedDaily(Figure amount, List<Span> periods) {
    Figure balance = amount;
    for (Span span : periods) {
      Citation provision =
          rate.isForCustoms() ? CUSTOMS_ACT.section("3.1") : rate.citation(span.first());
      Results row = row(span);
      Figure days = row.put(DAYS, days(span), provision);
      Figure yearly = row.put(RATE, rateIn(span), rate.citation(span.first()));
      Year year = Year.from(span.first());
      Figure daysInYear = Figure.counted(year.length(), ONE, TERMS.text("daysIn", year));
      Figure daily = Figure.of(1).plus(yearly.in(ONE).over(daysInYear));
      Figure growth =
          daily
              .power(days)
              .as(TERMS.text("growth", span.first(), span.last()), provision, DAY_COUNT);
      row.put(ACCRUED, balance.times(growth.minus(Figure.of(1))), provision);
      balance = row.put(BALANCE, balance.times(growth), provision);
    }
    return balance.minus(amount);
  }

  Figure monthByMonth(Figure amount, List<Span> months) {
    Citation provision = CUSTOMS.section("3");
    Figure balance = amount;
    for (Span month : months) {
      Results row = row(month);
      row.put(DAYS, days(month), provision);
      Figure monthly = row.put(RATE, rateIn(month), provision);
      Figure accrued = row.put(ACCRUED, amount.times(monthly), provision, MONTH_COUNT);
      balance = row.put(BALANCE, balance.plus(accrued), provision);
    }
    return balance.minus(amount);
  }

  private Figure rateIn(Span span) {
    YearQuarter quarter = span.quarter();
    LocalDate text = Amendments.textOn(span.first(), inputs);
    if (!rate.isForCustoms()) {
      Amendments.warnIfInDoubt(span.first(), inputs, sheet);
      Stream.of(text, Amendments.textOn(span.last(), inputs))
          .filter(day -> !day.isBefore(Amendments.AS_MADE.from()))
          .forEach(sheet::ruleOn);
    }
    Rates.Naming inQuarter =
        (field, figure, citation) ->
            figure.as(TERMS.text("inQuarter", field.label(), quarter), citation);
    return new Rates(meanYields.computeIfAbsent(quarter, this::meanYield), text, sheet, inQuarter)
        .get(rate);
  }

  private Figure meanYield(YearQuarter quarter) {
    Citation provision =
        rate.isForCustoms()
            ? CUSTOMS.section(rate == Rate.MONTHLY_RATE ? "3" : "4")
            : Auctions.BASIC_RATE;
    Text label = TERMS.text("inQuarter", TERMS.text("meanYield"), quarter);
    return auctions.meanYield(quarter).as(label, provision, Auctions.AUCTION_DAY);
  }

  private Results row(Span span) {
    return sheet.addRow(PERIODS).put(FIRST_DAY, span.first()).put(LAST_DAY, span.last());
  }

  private static Figure days(Span span) {
    return Figure.counted(span.days(), ONE, TERMS.text("daysFrom", span.first(), span.last()));
  }
}
