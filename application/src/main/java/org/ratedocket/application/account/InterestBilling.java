package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.Invoice;

/** Brings the late interest that has been billed into line with what has accrued. */
public final class InterestBilling {
  /** What billing would come to today, and on how many invoices. */
  public record Preview(int invoices, BigDecimal toBill, BigDecimal toGiveBack) {}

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
    // Ledgers are read before the lock is taken, and under it only if they have changed meanwhile.
    InterestSurvey earlier = survey(regime);
    Map<String, InterestSurvey.Finding> found = findings(earlier);
    return books
        .transactions()
        .run(
            () -> {
              books.postings().lock(regime);
              InterestSurvey survey = survey(regime);
              List<Invoice> notes = new ArrayList<>();
              for (String debtor : survey.debtors()) {
                InterestSurvey.Finding finding =
                    Optional.ofNullable(found.get(debtor))
                        .filter(known -> survey.isAsOf(earlier) && survey.isCurrent(known))
                        .orElseGet(() -> survey.of(debtor));
                survey.mark(finding);
                finding.gaps().forEach(gap -> notes.addAll(settle(caller, gap, survey.details())));
              }
              return notes;
            });
  }

  public Preview preview(Caller caller, String regime) {
    requireApprover(caller);
    List<BigDecimal> amounts =
        findings(survey(regime)).values().stream()
            .flatMap(finding -> finding.gaps().stream())
            .map(gap -> gap.reckoning().unbilled())
            .toList();
    return new Preview(
        amounts.size(),
        Cents.sum(amounts, Cents.ZERO::max),
        Cents.sum(amounts, amount -> Cents.ZERO.max(amount.negate())));
  }

  public static void requireApprover(Caller caller) {
    caller.require(Labels.text("verb.interest"), Role.APPROVER);
  }

  private InterestSurvey survey(String regime) {
    return books.transactions().run(() -> new InterestSurvey(books, regime));
  }

  /** By debtor. Each has a transaction of its own, so that none is long. */
  private Map<String, InterestSurvey.Finding> findings(InterestSurvey survey) {
    return books.transactions().run(survey::debtors).stream()
        .collect(
            Collectors.toMap(
                debtor -> debtor, debtor -> books.transactions().run(() -> survey.of(debtor))));
  }

  private List<Invoice> settle(Caller caller, InterestSurvey.Gap gap, Map<String, String> details) {
    BigDecimal unbilled = gap.reckoning().unbilled();
    Invoice invoice = gap.debt().invoice();
    String regime = invoice.regime();
    Grounds workings = Grounds.ofInterest(gap.reckoning());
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
    gap.refunds()
        .forEach(
            (note, amount) ->
                notes.add(
                    credits.post(caller, note, credits.ofWhole(note, amount), workings, details)));
    return notes;
  }
}
