package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.MONTH;
import static org.ratedocket.domain.regime.fr.sara.Sara.IN_FORCE;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
import org.ratedocket.domain.law.Reading;

/** Article 2, II and III: running costs and the return on equity, from the certified accounts. */
final class Accounts {
  static final Reading LATEST_SENT = TERMS.reading("latestAccountsSent", ORDER.article("2, II"));
  static final Reading A_TWELFTH = TERMS.reading("aTwelfth", ORDER.article("2, III"));
  static final Parameter RETURN_RATE =
      TERMS.parameter("returnRate", PERCENT).from(IN_FORCE, "9", ORDER.article("2, III"));

  /** Catches accounts copied in thousands of euros. */
  static final Amount YEARLY_COST = Amount.in(EUR).usually("500000", "1000000000");

  private static final Field<Year> YEAR = TERMS.year("year").labelled("financialYear");
  private static final Field<LocalDate> SENT_ON = TERMS.day("sentOn");
  private static final Field<Figure> REFINING_COSTS = TERMS.amount("refiningCosts", YEARLY_COST);
  private static final Field<Figure> POOLED_TRANSPORT =
      TERMS.amount("pooledTransport", YEARLY_COST);
  private static final Field<Figure> POOLED_STORAGE = TERMS.amount("pooledStorage", YEARLY_COST);
  private static final List<Field<Figure>> COSTS =
      List.of(REFINING_COSTS, POOLED_TRANSPORT, POOLED_STORAGE);
  private static final List<Field<Figure>> EQUITY =
      List.of(
          TERMS.amount("shareCapital", EUR),
          TERMS.amount("reserves", EUR),
          TERMS.amount("retainedEarnings", Amount.in(EUR).signed()),
          TERMS.amount("netResult", Amount.in(EUR).signed()),
          TERMS.amount("investmentGrants", EUR),
          TERMS.amount("regulatedProvisions", EUR));
  static final Table TABLE =
      TERMS
          .table(
              "accounts",
              Stream.of(List.of(YEAR, SENT_ON), COSTS, EQUITY)
                  .flatMap(List::stream)
                  .toArray(Field<?>[]::new))
          .keyedBy(YEAR);

  static final Field<Year> YEAR_USED = TERMS.year("accountsYear");
  static final Field<Figure> REFINING_AND_LOGISTICS =
      TERMS.amount("refiningAndLogistics", EUR).addingUp();
  static final Field<Figure> RETURN_ON_CAPITAL = TERMS.amount("returnOnCapital", EUR).addingUp();

  private final Row used;
  private final Worksheet sheet;

  private Accounts(Row used, Worksheet sheet) {
    this.used = used;
    this.sheet = sheet;
  }

  static void checkDates(Inputs filing, Faults faults) {
    filing.rows(TABLE).forEach(row -> faults.collect(() -> requireSentAfterClose(row)));
    latestSent(filing);
  }

  /** The accounts that govern the month's prices. */
  static Accounts inForce(Inputs filing, Worksheet sheet) {
    Row used = latestSent(filing);
    Year year = used.get(YEAR);
    Year lastClosed = Year.from(filing.get(MONTH)).minusYears(1);
    sheet.put(YEAR_USED, year);
    if (year.isBefore(lastClosed.minusYears(1))) {
      sheet.add(
          Finding.warning(TERMS.text("oldAccounts", year))
              .at(used.place(YEAR))
              .under(ORDER.article("2, II")));
    } else if (year.isBefore(lastClosed)) {
      sheet.note(
          TERMS.text("accountsNotYetSent", lastClosed, filing.get(MONTH), year),
          ORDER.article("2, III"));
    }
    return new Accounts(used, sheet);
  }

  Figure refiningAndLogistics() {
    Citation provision = ORDER.article("2, II");
    Figure yearly =
        Figures.sum(EUR, COSTS, used::get)
            .as(TERMS.text("yearlyCosts", used.get(YEAR)), provision, LATEST_SENT);
    return sheet.put(REFINING_AND_LOGISTICS, Measures.aTwelfth(yearly), provision, A_TWELFTH);
  }

  Figure returnOnCapital() {
    Citation provision = ORDER.article("2, III");
    Figure equity =
        Figures.sum(EUR, EQUITY, used::get).as(TERMS.text("equityOf", used.get(YEAR)), provision);
    if (equity.signum() < 0) {
      sheet.add(
          Finding.warning(TERMS.text("negativeEquity", equity)).at(used.place()).under(provision));
    }
    Figure yearly = equity.times(sheet.get(RETURN_RATE)).as(TERMS.text("yearlyReturn"), provision);
    return sheet.put(RETURN_ON_CAPITAL, Measures.aTwelfth(yearly), provision, A_TWELFTH);
  }

  private static void requireSentAfterClose(Row row) {
    if (!Year.from(row.get(SENT_ON)).isAfter(row.get(YEAR))) {
      throw new Refusal(
          row.place(SENT_ON), TERMS.text("sentBeforeClose", row.get(YEAR), row.get(SENT_ON)));
    }
  }

  private static Row latestSent(Inputs filing) {
    LocalDate start = filing.get(MONTH).atDay(1);
    return filing.rows(TABLE).stream()
        .filter(row -> row.get(SENT_ON).isBefore(start))
        .max(Comparator.comparing(row -> row.get(YEAR)))
        .orElseThrow(() -> new Refusal(TABLE.place(), TERMS.text("noAccountsSent", start)));
  }
}
