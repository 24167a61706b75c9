package org.ratedocket.domain.regime.fr.tartam;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.MEGAWATT_HOUR;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.TERMS;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Unreadable;

/** What the supplier states for a year. */
final class Supply {
  static final Unit PRICE = EUR.per(MEGAWATT_HOUR);
  private static final Amount SHARE = Amount.in(PERCENT).atMost("100");
  private static final Amount SETTLEMENT = Amount.in(PRICE).positive().usually("10", "500");
  private static final Amount SPOT = Amount.in(PRICE).signed().usually("1", "3000");

  static final Field<Year> YEAR = TERMS.year("year");

  static final Field<String> CUSTOMER = TERMS.words("customer");
  static final Field<YearMonth> MONTH = TERMS.month("month");
  static final Field<Figure> VOLUME =
      TERMS.amount("volume", Amount.in(MEGAWATT_HOUR).usually("0.01", "1000000"));
  static final Field<LocalDate> STARTS_ON = TERMS.day("startsOn");
  static final Field<LocalDate> AGREED_ON = TERMS.day("agreedOn").optional();
  static final Field<Boolean> DEROGATION = TERMS.flag("derogation").orElse(false);
  static final Table DELIVERIES =
      TERMS
          .table("deliveries", CUSTOMER, MONTH, VOLUME, STARTS_ON, AGREED_ON, DEROGATION)
          // A customer may buy one month in tranches, each agreed on its own day and hedged its own
          // way.
          .keyedBy(CUSTOMER, MONTH, STARTS_ON, AGREED_ON, DEROGATION)
          .namedBy(CUSTOMER, MONTH);

  static final Field<Figure> BASE_WEIGHT =
      TERMS.amount("baseWeight", SHARE.usually("2", "100")).optional();
  static final Field<Figure> ANNUAL_WEIGHT = TERMS.amount("annualWeight", SHARE).optional();
  static final Field<Figure> QUARTERLY_WEIGHT = TERMS.amount("quarterlyWeight", SHARE).optional();
  static final Field<Figure> MONTHLY_WEIGHT = TERMS.amount("monthlyWeight", SHARE).optional();
  static final Field<Figure> DAILY_WEIGHT = TERMS.amount("dailyWeight", SHARE).optional();

  static final Field<LocalDate> DATE = TERMS.day("date");
  static final Field<String> CONTRACT =
      TERMS.field("contract", new Kind.Code<>(Supply::contractCode));
  static final Field<Figure> FUTURES_BASE =
      TERMS.amount("base", SETTLEMENT).optional().labelled("futuresBase");
  static final Field<Figure> FUTURES_PEAK =
      TERMS.amount("peak", SETTLEMENT).optional().labelled("futuresPeak");
  static final Table FUTURES =
      TERMS.table("futures", DATE, CONTRACT, FUTURES_BASE, FUTURES_PEAK).keyedBy(CONTRACT, DATE);
  static final Field<Figure> SPOT_BASE =
      TERMS.amount("base", SPOT).optional().labelled("dayAheadBase");
  static final Field<Figure> SPOT_PEAK =
      TERMS.amount("peak", SPOT).optional().labelled("dayAheadPeak");
  static final Table DAY_AHEAD = TERMS.table("dayAhead", DATE, SPOT_BASE, SPOT_PEAK).keyedBy(DATE);

  private Supply() {}

  /** A day ahead may have no price: the daily references average the days that have one. */
  static void checkPrices(Inputs supply, Faults faults) {
    supply.rows(FUTURES).stream()
        .filter(row -> !row.has(FUTURES_BASE) && !row.has(FUTURES_PEAK))
        .forEach(row -> faults.add(row.place(FUTURES_BASE), TERMS.text("noPrice")));
  }

  /** A contract is named for its period of delivery. */
  private static String contractCode(String text) {
    for (Period.Length length : Periods.TRADED) {
      try {
        return length.read(text).code();
      } catch (Unreadable e) {
        // The next length may fit.
      }
    }
    throw new Unreadable(TERMS.text("notAContract", text));
  }
}
