package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.figure.Unit.DAY;
import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;

import java.time.LocalDate;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** The days that an operator has to pay a bill. */
public record PaymentTerm(Parameter days, Citation citation) {
  public static final Field<LocalDate> INVOICE_DATE = TERMS.day("invoiceDate");
  public static final Field<LocalDate> DUE_DATE = TERMS.day("dueDate");

  public static PaymentTerm under(Citation citation, String since, Reading... readings) {
    return new PaymentTerm(
        TERMS.parameter("daysToPay", DAY).from(since, "30", citation, readings), citation);
  }

  public LocalDate lastDay(LocalDate invoiced, Worksheet sheet) {
    return invoiced.plusDays(sheet.get(days, invoiced).wholeValue());
  }

  /** For an invoice, which has no worksheet. */
  public LocalDate lastDay(LocalDate invoiced) {
    return invoiced.plusDays(days.valueOn(invoiced).wholeValue());
  }

  /** Gives the due date if the bill is dated. A date has no workings, so a note explains it. */
  public void setDown(Inputs inputs, Worksheet sheet) {
    if (inputs.has(INVOICE_DATE)) {
      LocalDate invoiced = inputs.get(INVOICE_DATE);
      LocalDate due = lastDay(invoiced, sheet);
      sheet.put(DUE_DATE.optional(), due);
      sheet.note(TERMS.text("fallsDue", due, sheet.get(days, invoiced)), citation);
    }
  }
}
