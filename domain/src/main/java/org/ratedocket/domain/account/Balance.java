package org.ratedocket.domain.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where an account stands, so that lists, new debts and payments need not read its ledger.
 *
 * @param debtor as on its latest invoice
 * @param unallocated paid, and not yet needed for any debt
 */
public record Balance(
    String regime, Party debtor, String currency, BigDecimal unallocated, List<Open> open) {
  /** What is still to pay of an invoice or an interest note. */
  public record Open(
      String number, Invoice.Kind kind, LocalDate day, LocalDate due, BigDecimal amount) {
    static Open of(Invoice debt, BigDecimal amount) {
      return new Open(
          debt.number(), debt.kind(), debt.day(), requireNonNull(debt.conditions().due()), amount);
    }

    Open less(BigDecimal paid) {
      return new Open(number, kind, day, due, amount.subtract(paid));
    }
  }

  public static Balance opening(Invoice first) {
    return new Balance(first.regime(), first.buyer(), first.currency(), Cents.ZERO, List.of());
  }

  /** With a new invoice or interest note, which takes what was paid in advance. */
  public Balance owing(Invoice debt) {
    BigDecimal used = unallocated.min(debt.total());
    Open rest = Open.of(debt, debt.total().subtract(used));
    return new Balance(
        regime,
        debt.kind() == Invoice.Kind.INVOICE ? debt.buyer() : debtor,
        currency,
        unallocated.subtract(used),
        Stream.concat(open.stream(), Stream.of(rest))
            .filter(one -> one.amount().signum() > 0)
            .toList());
  }

  /** With a new payment, which goes where a {@link Ledger} puts it. */
  public Balance paying(Payment payment) {
    Map<String, Open> debts = new LinkedHashMap<>();
    open.forEach(debt -> debts.put(debt.number(), debt));
    List<String> order =
        Stream.concat(
                payment.invoices().stream().filter(debts::containsKey),
                open.stream()
                    .sorted(
                        Comparator.comparing(
                                (Open debt) -> debt.kind() != Invoice.Kind.INTEREST_NOTE)
                            .thenComparing(Open::day))
                    .map(Open::number))
            .toList();
    BigDecimal left = payment.amount();
    for (String number : order) {
      Open debt = requireNonNull(debts.get(number));
      BigDecimal used = left.min(debt.amount());
      debts.put(number, debt.less(used));
      left = left.subtract(used);
    }
    return new Balance(
        regime,
        debtor,
        currency,
        unallocated.add(left),
        debts.values().stream().filter(debt -> debt.amount().signum() > 0).toList());
  }

  /** Negative if the debtor has paid more than it owes. */
  public BigDecimal amount() {
    return Cents.sum(open, Open::amount).subtract(unallocated);
  }

  public List<Open> overdue(LocalDate day) {
    return open.stream().filter(debt -> day.isAfter(debt.due())).toList();
  }

  /** Whether an invoice is late on that day. Interest notes bear none. */
  public boolean bearsInterest(LocalDate day) {
    return overdue(day).stream().anyMatch(debt -> debt.kind() == Invoice.Kind.INVOICE);
  }
}
