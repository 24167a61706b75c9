package org.ratedocket.domain.regime.ca.interest;

import static org.ratedocket.domain.figure.Unit.DAY;
import static org.ratedocket.domain.regime.ca.interest.Accrual.CAD;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.CUSTOMS;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.EXCISE;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.TERMS;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;

/** Interest on one amount, from the day after it was due to the day it was paid. */
final class InterestDue {
  private static final int MOST_YEARS = 50;

  private static final Field<Figure> AMOUNT = TERMS.amount("amount", CAD);
  private static final Field<LocalDate> DUE_ON = TERMS.day("dueOn");
  private static final Field<LocalDate> PAID_ON = TERMS.day("paidOn");
  private static final Field<Rate> RATE = TERMS.choice("rate", Rate.values());

  private static final Field<Figure> DAYS = TERMS.amount("days", DAY);
  private static final Field<Figure> MONTHS = TERMS.amount("months", Accrual.MONTH).optional();
  private static final Field<Figure> INTEREST = TERMS.amount("interest", CAD);
  private static final Field<Figure> TOTAL = TERMS.amount("total", CAD);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("ca-interest-due")
          .rules(
              RatesByAct.CUSTOMS_RULE, Amendments.AS_MADE, Amendments.OF_2008, Amendments.OF_2010)
          .datedBy(inputs -> Amendments.textOn(late(inputs).first(), inputs))
          .ruleChosenBy(InterestDue::rule)
          .section("debt", AMOUNT, DUE_ON, PAID_ON, RATE, Amendments.START)
          .section("auctions", Auctions.YIELDS)
          .checks(InterestDue::check)
          .parameters(Rates.MARGINS)
          .readings(
              Auctions.AUCTION_DAY,
              Accrual.DAY_COUNT,
              Accrual.MONTH_COUNT,
              Accrual.ROUNDED_ONCE,
              Amendments.DATE_OF_2008,
              Amendments.DATE_OF_2010)
          .results(INTEREST, TOTAL, DAYS, MONTHS, Accrual.PERIODS)
          .charts(Accrual.CHART)
          .formula(INTEREST, InterestDue::calculate);

  private InterestDue() {}

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Figure amount = inputs.get(AMOUNT);
    Rate rate = inputs.get(RATE);
    Span late = late(inputs);
    List<Span> periods = periods(inputs);
    Citation provision = rate.citation(late.first());
    Accrual accrual = new Accrual(rate, inputs, sheet);

    Text counted = TERMS.text("daysAfter", inputs.get(DUE_ON), late.last());
    sheet.put(DAYS, Figure.counted(Math.max(0, late.days()), DAY, counted), provision);
    Figure accrued;
    if (rate == Rate.MONTHLY_RATE) {
      Figure months = Figure.counted(periods.size(), Accrual.MONTH, TERMS.text("monthsBegun"));
      sheet.put(MONTHS, months, provision, Accrual.MONTH_COUNT);
      accrued = accrual.monthByMonth(amount, periods);
    } else {
      accrued = accrual.compoundedDaily(amount, periods);
    }
    Figure interest =
        sheet.put(INTEREST, accrued.rounded(2, provision), provision, Accrual.ROUNDED_ONCE);
    sheet.put(TOTAL, amount.plus(interest), provision);

    if (periods.isEmpty()) {
      sheet.add(
          Finding.note(TERMS.text("notLate", late.last(), inputs.get(DUE_ON))).at(PAID_ON.place()));
    } else {
      warnOfOtherActs(rate, late.first(), inputs, sheet);
    }
  }

  /** A request names its rate and not its act, so say where that rate was not the act's. */
  private static void warnOfOtherActs(Rate rate, LocalDate first, Inputs inputs, Worksheet sheet) {
    boolean gstWasMonthly = Amendments.ruleOn(first, inputs).equals(Amendments.AS_MADE);
    if (rate == Rate.MONTHLY_RATE) {
      if (gstWasMonthly) {
        sheet.warn(TERMS.text("simpleOnly"), CUSTOMS.section("3"));
      }
    } else if (rate.isForCustoms()) {
      if (first.isBefore(RatesByAct.YEARLY_CUSTOMS_RATES)) {
        sheet.warn(TERMS.text("beforeYearlyCustomsRates"), CUSTOMS.section("4"));
      }
    } else if (first.isBefore(Amendments.HARMONISED)) {
      sheet.warn(TERMS.text("onlyExciseTaxes", Amendments.HARMONISED), EXCISE.section("3"));
    }
  }

  private static void check(Inputs inputs, Faults faults) {
    if (inputs.get(PAID_ON).isAfter(inputs.get(DUE_ON).plusYears(MOST_YEARS))) {
      faults.add(PAID_ON.place(), TERMS.text("tooLate", MOST_YEARS));
    } else {
      Auctions.require(periods(inputs), inputs, faults);
    }
  }

  private static Optional<Rule> rule(Inputs inputs) {
    return Optional.of(
        inputs.get(RATE).isForCustoms()
            ? RatesByAct.CUSTOMS_RULE
            : Amendments.ruleOn(late(inputs).first(), inputs));
  }

  private static Span late(Inputs inputs) {
    return new Span(inputs.get(DUE_ON).plusDays(1), inputs.get(PAID_ON));
  }

  /** The spans over which the rate stays the same. */
  private static List<Span> periods(Inputs inputs) {
    Span late = late(inputs);
    return switch (inputs.get(RATE)) {
      case MONTHLY_RATE -> late.byMonth();
      case OTHER_RATE ->
          late.byQuarter().stream()
              .flatMap(span -> Amendments.split(span, inputs).stream())
              .toList();
      default -> late.byQuarter();
    };
  }
}
