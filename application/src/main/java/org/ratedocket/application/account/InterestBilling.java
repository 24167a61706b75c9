package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.account.Reckoning;
import org.ratedocket.domain.figure.Figure;

/** Brings the late interest that has been billed into line with what has accrued. */
public final class InterestBilling {
  /** What billing would come to today, and on how many invoices. */
  public record Preview(int invoices, BigDecimal toBill, BigDecimal toGiveBack) {}

  @FunctionalInterface
  private interface Step<T> {
    List<T> take(Ledger ledger, Debt debt, Reckoning reckoning);
  }

  private final Books books;

  public InterestBilling(Books books) {
    this.books = books;
  }

  /**
   * An interest note for each invoice that has borne more than was billed, and credit notes where
   * it has borne less. A second call on the same day issues nothing.
   */
  public List<Invoice> bill(Caller caller, String regime) {
    requireApprover(caller);
    Map<String, String> details = new HashMap<>();
    return books
        .transactions()
        .run(
            () -> {
              books.postings().lock(books.regime(regime).id());
              return each(
                  regime,
                  details,
                  (ledger, debt, reckoning) -> settle(caller, ledger, debt, reckoning, details));
            });
  }

  public Preview preview(Caller caller, String regime) {
    requireApprover(caller);
    List<BigDecimal> amounts =
        books
            .transactions()
            .run(
                () ->
                    each(
                        regime,
                        new HashMap<>(),
                        (ledger, debt, reckoning) -> List.of(reckoning.unbilled())));
    return new Preview(
        amounts.size(),
        Cents.sum(amounts, Cents.ZERO::max),
        Cents.sum(amounts, amount -> Cents.ZERO.max(amount.negate())));
  }

  /** Takes the step for each invoice whose interest is out of line. */
  private <T> List<T> each(String regime, Map<String, String> details, Step<T> step) {
    PaymentTerms terms = books.terms(regime);
    if (terms.interest() == null) {
      throw Labels.conflict("noInterest");
    }
    Map<Year, Figure> rates = InterestRates.of(books.rows(InterestRates.DATASET.id(), details));
    LocalDate today = books.today(regime);
    List<T> results = new ArrayList<>();
    for (String debtor : books.postings().debtors(regime)) {
      Ledger ledger = books.ledger(regime, debtor);
      for (Debt debt : ledger.debts()) {
        Reckoning reckoning = ledger.reckon(debt, debt.accruals(terms, rates, today));
        if (reckoning.unbilled().signum() != 0) {
          results.addAll(step.take(ledger, debt, reckoning));
        }
      }
    }
    return results;
  }

  public static void requireApprover(Caller caller) {
    caller.require(Labels.text("verb.interest"), Role.APPROVER);
  }

  private List<Invoice> settle(
      Caller caller, Ledger ledger, Debt debt, Reckoning reckoning, Map<String, String> details) {

    BigDecimal unbilled = reckoning.unbilled();
    Invoice invoice = debt.invoice();
    String regime = invoice.regime();
    Grounds workings = Grounds.ofInterest(reckoning);
    if (unbilled.signum() > 0) {
      Invoice.Kind kind = Invoice.Kind.INTEREST_NOTE;
      return List.of(
          books.post(
              invoice.note(
                  books.nextNumber(regime, kind),
                  kind,
                  books.today(regime),
                  books.conditions(regime, false),
                  List.of(Invoice.Line.ofInterest(unbilled)),
                  List.of(),
                  workings),
              "interest",
              caller,
              details));
    }
    Credits credits = new Credits(books);
    List<Invoice> notes = new ArrayList<>();
    ledger
        .refunds(debt, unbilled.negate())
        .forEach(
            (number, amount) -> {
              Debt note = ledger.debt(number).orElseThrow();
              notes.add(
                  credits.post(caller, note, credits.ofWhole(note, amount), workings, details));
            });
    return notes;
  }
}
