package org.ratedocket.domain.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where an account stands, for lists that cannot read every ledger.
 *
 * @param debtor as on its latest invoice
 * @param unallocated paid, and not yet needed for any debt
 */
public record Balance(
    String regime, Party debtor, String currency, BigDecimal unallocated, List<Open> open) {
  /** What is still to pay of an invoice or an interest note. */
  public record Open(String number, LocalDate due, BigDecimal amount) {}

  public static Balance opening(Invoice first) {
    return new Balance(first.regime(), first.buyer(), first.currency(), Cents.ZERO, List.of());
  }

  /** With a new invoice or interest note, which takes what was paid in advance. */
  public Balance owing(Invoice debt) {
    BigDecimal used = unallocated.min(debt.total());
    Open rest =
        new Open(
            debt.number(), requireNonNull(debt.conditions().due()), debt.total().subtract(used));
    return new Balance(
        regime,
        debt.kind() == Invoice.Kind.INVOICE ? debt.buyer() : debtor,
        currency,
        unallocated.subtract(used),
        Stream.concat(open.stream(), Stream.of(rest))
            .filter(one -> one.amount().signum() > 0)
            .toList());
  }

  /** Negative if the debtor has paid more than it owes. */
  public BigDecimal amount() {
    return Cents.sum(open, Open::amount).subtract(unallocated);
  }

  public List<Open> overdue(LocalDate day) {
    return open.stream().filter(debt -> day.isAfter(debt.due())).toList();
  }
}
