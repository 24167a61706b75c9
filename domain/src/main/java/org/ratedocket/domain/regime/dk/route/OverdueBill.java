package org.ratedocket.domain.regime.dk.route;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.airnavigation.PaymentTerm.DUE_DATE;
import static org.ratedocket.domain.regime.airnavigation.PaymentTerm.INVOICE_DATE;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.DKK;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.ORDER;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.RULE;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.SINCE;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.TERMS;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.calendar.Holiday;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.regime.airnavigation.PaymentTerm;
import org.ratedocket.domain.text.Text;

/** Interest on a bill paid late: a fixed share for each month begun, never compounded. */
final class OverdueBill {
  private static final WorkingDays WORKING_DAYS =
      WorkingDays.except(
          Holiday.every(Month.JANUARY, 1),
          Holiday.fromEaster(-3), // Maundy Thursday
          Holiday.fromEaster(-2), // Good Friday
          Holiday.fromEaster(1), // Easter Monday
          Holiday.fromEaster(26).until(2023), // Store Bededag
          Holiday.fromEaster(39), // Ascension Day
          Holiday.fromEaster(50), // Whit Monday
          Holiday.every(Month.DECEMBER, 25),
          Holiday.every(Month.DECEMBER, 26));

  private static final Unit MONTH = Unit.of("months");
  private static final Citation SECTION = ORDER.section("6.2.1");
  private static final Reading FROM_MOVED_DATE = TERMS.reading("monthsFromMovedDate", SECTION);
  private static final Reading HOLIDAYS = TERMS.reading("publicHolidays", SECTION);
  private static final Reading ROUNDED_ONCE = TERMS.reading("interestIsRounded", SECTION);
  private static final PaymentTerm TERM = PaymentTerm.under(SECTION, SINCE);
  private static final Parameter MONTHLY_RATE =
      TERMS.parameter("monthlyInterest", PERCENT.per(MONTH)).from(SINCE, "1", SECTION);

  private static final Field<Figure> AMOUNT = TERMS.amount("amount", DKK);
  private static final Field<LocalDate> PAID_ON = TERMS.day("paidOn");
  private static final Field<Figure> MONTHS = TERMS.amount("months", MONTH);
  private static final Field<Figure> INTEREST = TERMS.amount("interest", DKK);
  private static final Field<Figure> PAYABLE = TERMS.amount("payable", DKK);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("dk-late-interest")
          .rules(RULE)
          .datedBy(bill -> bill.get(INVOICE_DATE))
          .section("bill", AMOUNT, INVOICE_DATE, PAID_ON)
          .results(DUE_DATE, MONTHS, INTEREST, PAYABLE)
          .parameters(TERM.days(), MONTHLY_RATE)
          .readings(FROM_MOVED_DATE, HOLIDAYS, ROUNDED_ONCE)
          .formula(INTEREST, OverdueBill::calculate);

  static final PaymentTerms PAYMENT =
      PaymentTerms.of(
              "DK",
              DKK,
              "DK",
              "Europe/Copenhagen",
              day -> WORKING_DAYS.onOrAfter(TERM.lastDay(day)),
              SECTION)
          .bearing((amount, due, paid, rates) -> accrual(amount, due, paid));

  private OverdueBill() {}

  private static void calculate(Inputs bill, Worksheet sheet) {
    LocalDate paid = bill.get(PAID_ON);
    LateInterest.warnIfPaidBeforeInvoice(bill.get(INVOICE_DATE), paid, sheet);

    LocalDate lastDay = TERM.lastDay(bill.get(INVOICE_DATE), sheet);
    LocalDate due = WORKING_DAYS.onOrAfter(lastDay);
    sheet.put(DUE_DATE, due);
    Text whyDue = TERMS.text(due.equals(lastDay) ? "dueOn" : "dueDateMoved", due, lastDay);
    if (!due.equals(lastDay)) {
      sheet.note(whyDue, SECTION);
    }

    Figure begun = begun(due, paid).because(whyDue, sheet.get(TERM.days()));
    Figure months = sheet.put(MONTHS, begun, SECTION, FROM_MOVED_DATE, HOLIDAYS);
    Figure amount = bill.get(AMOUNT);
    Figure interest =
        sheet.put(
            INTEREST, interest(amount, sheet.get(MONTHLY_RATE), months), SECTION, ROUNDED_ONCE);
    sheet.put(PAYABLE, amount.plus(interest), SECTION);
  }

  private static Accrual accrual(Figure amount, LocalDate due, LocalDate paid) {
    Figure rate = MONTHLY_RATE.valueOn(due);
    Figure months = begun(due, paid);
    return Accrual.of(
        amount,
        due,
        paid,
        List.of(Accrual.Spell.of(months, Accrual.Count.MONTHS_BEGUN, rate)),
        interest(amount, rate, months));
  }

  private static Figure interest(Figure amount, Figure monthlyRate, Figure months) {
    return amount.times(monthlyRate.times(months)).rounded(2, SECTION);
  }

  private static Figure begun(LocalDate due, LocalDate paid) {
    return Figure.counted(monthsBegun(due, paid), MONTH, TERMS.text("monthsBegun", due, paid));
  }

  /** A month ends on the due date's day of the month, or on the last day of a shorter one. */
  private static long monthsBegun(LocalDate due, LocalDate paid) {
    if (!paid.isAfter(due)) {
      return 0;
    }
    long months = ChronoUnit.MONTHS.between(YearMonth.from(due), YearMonth.from(paid));
    return paid.isAfter(due.plusMonths(months)) ? months + 1 : months;
  }
}
