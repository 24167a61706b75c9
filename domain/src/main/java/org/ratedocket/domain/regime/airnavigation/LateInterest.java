package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.figure.Unit.DAY;
import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;

import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Reading;

/** Eurocontrol's interest on late payment, which other regimes borrow. */
public final class LateInterest {
  /** The conditions of application, whose third annex holds the terms of payment. */
  public static final Law CONDITIONS = TERMS.law("eu-route-charges");

  private static final Citation CLAUSE = CONDITIONS.annex("III, clause 6");
  public static final Reading SIMPLE = TERMS.reading("simpleInterest", CLAUSE);
  public static final Reading FROM_DUE_DATE = TERMS.reading("interestFromDueDate", CLAUSE);

  private static final Parameter YEAR_LENGTH =
      TERMS.parameter("daysInYear", DAY).from("1995-01-01", "365", CLAUSE, SIMPLE);

  /** A rate holds for its year alone, so each is a parameter of its own. */
  private static final Map<Year, Parameter> PUBLISHED =
      new TreeMap<>(
          Map.ofEntries(published(1996, "8.69"), published(1997, "7.27"), published(2017, "9.88")));

  public static final Field<LocalDate> PAID_ON = TERMS.day("paidOn").optional();
  private static final Field<Year> YEAR = TERMS.year("year");
  private static final Field<Figure> RATE =
      TERMS.amount("rate", Amount.in(PERCENT).usually("2", "25"));
  public static final Table RATES =
      TERMS.table("lateInterestRates", YEAR, RATE).keyedBy(YEAR).optional();

  public static final Field<Figure> DAYS_LATE = TERMS.amount("daysLate", DAY).optional();
  public static final Field<Figure> INTEREST = TERMS.amount("interest", EUR).optional();

  private LateInterest() {}

  public static List<Parameter> parameters() {
    return Stream.concat(Stream.of(YEAR_LENGTH), PUBLISHED.values().stream()).toList();
  }

  /** A payment cannot be late without the date of its bill. */
  public static void check(Inputs inputs, Faults faults) {
    if (inputs.has(PAID_ON)) {
      faults.collect(() -> inputs.get(PaymentTerm.INVOICE_DATE));
    }
  }

  /** Gives the days late and the interest, if the day of payment is given. */
  public static void setDown(
      Figure charges, PaymentTerm term, Citation citation, Inputs inputs, Worksheet sheet) {
    if (!inputs.has(PAID_ON)) {
      return;
    }
    LocalDate invoiced = inputs.get(PaymentTerm.INVOICE_DATE);
    LocalDate due = term.lastDay(invoiced, sheet);
    LocalDate paid = inputs.get(PAID_ON);
    warnIfPaidBeforeInvoice(invoiced, paid, sheet);
    Figure daysLate =
        days(due, paid)
            .because(TERMS.text("dueAndPaid", due, paid), sheet.get(term.days(), invoiced));
    sheet.put(DAYS_LATE, daysLate, citation, FROM_DUE_DATE);

    Map<Year, List<Row>> given = inputs.rowsBy(RATES, YEAR);
    sheet.put(
        INTEREST,
        accrued(
            charges,
            due,
            paid,
            year -> rate(year, given.getOrDefault(year, List.of()), sheet),
            sheet::get,
            citation),
        citation,
        FROM_DUE_DATE);
  }

  /** For an account, where the rates that the authority keeps come before the built-in ones. */
  public static Accrual owed(
      Figure charges, LocalDate due, LocalDate paid, Map<Year, Figure> rates) {
    Function<Parameter, Figure> law = parameter -> parameter.valueOn(paid);
    Function<Year, Figure> rate =
        year ->
            Optional.ofNullable(rates.get(year))
                .or(() -> Optional.ofNullable(PUBLISHED.get(year)).map(law))
                .orElseThrow(() -> new Refusal(null, InterestRates.missing(year)));
    Figure interest = accrued(charges, due, paid, rate, law, CLAUSE);
    List<Accrual.Spell> spells = new ArrayList<>();
    daysByYear(due, paid)
        .forEach(
            (year, days) ->
                spells.add(
                    Accrual.Spell.of(days, Accrual.Count.DAYS_AT_A_YEARLY_RATE, rate.apply(year))));
    return Accrual.of(charges, due, paid, spells, interest);
  }

  private static Map<Year, Figure> daysByYear(LocalDate due, LocalDate paid) {
    Map<Year, Figure> byYear = new TreeMap<>();
    for (LocalDate after = due; after.isBefore(paid); ) {
      Year year = Year.from(after.plusDays(1));
      LocalDate until = year.equals(Year.from(paid)) ? paid : year.atDay(year.length());
      byYear.put(year, days(after, until));
      after = until;
    }
    return byYear;
  }

  private static Figure accrued(
      Figure charges,
      LocalDate due,
      LocalDate paid,
      Function<Year, Figure> rate,
      Function<Parameter, Figure> law,
      Citation citation) {
    List<Figure> byYear = new ArrayList<>();
    Faults faults = new Faults();
    for (Map.Entry<Year, Figure> spell : daysByYear(due, paid).entrySet()) {
      Year year = spell.getKey();
      Figure days = spell.getValue();
      faults.collect(
          () ->
              byYear.add(
                  charges
                      .times(rate.apply(year))
                      .times(days)
                      .over(law.apply(YEAR_LENGTH))
                      .as(TERMS.text("interestOf", year), citation, SIMPLE)));
    }
    faults.refuseIfAny();
    return Figures.sum(EUR, byYear).rounded(2, citation);
  }

  public static void warnIfPaidBeforeInvoice(LocalDate invoiced, LocalDate paid, Worksheet sheet) {
    if (paid.isBefore(invoiced)) {
      sheet.add(Finding.warning(TERMS.text("paidBeforeInvoice", invoiced)).at(PAID_ON.place()));
    }
  }

  private static Figure days(LocalDate after, LocalDate until) {
    return until.isAfter(after)
        ? Figure.counted(
            ChronoUnit.DAYS.between(after, until),
            DAY,
            TERMS.text("daysFromTo", after.plusDays(1), until))
        : Figure.zero(DAY);
  }

  private static Figure rate(Year year, List<Row> given, Worksheet sheet) {
    Optional<Figure> published = Optional.ofNullable(PUBLISHED.get(year)).map(sheet::get);
    if (given.isEmpty()) {
      return published.orElseThrow(
          () -> new Refusal(RATES.place(), TERMS.text("noInterestRate", year)));
    }
    Figure rate = given.get(0).get(RATE);
    if (published.isPresent() && published.get().compareTo(rate) != 0) {
      sheet.add(
          Finding.warning(TERMS.text("notThePublishedRate", year, published.get(), rate))
              .at(given.get(0).place(RATE))
              .under(CLAUSE));
    }
    return rate;
  }

  private static Map.Entry<Year, Parameter> published(int year, String rate) {
    return Map.entry(
        Year.of(year),
        TERMS
            .parameter("lateInterestRate" + year, PERCENT)
            .labelled(TERMS.text("parameter.lateInterestRate", Year.of(year)))
            .from(year + "-01-01", rate, CLAUSE));
  }
}
