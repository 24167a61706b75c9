package org.ratedocket.domain.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One debtor's account under one regime. Nothing is stored but its postings: which payment settles
 * which debt follows from them, in the order in which they were entered.
 *
 * <p>A payment goes to the documents that it names, then to interest notes, then to the oldest
 * invoices. What is left waits for the next debt, as does money that a credit note sets free.
 */
public final class Ledger {
  private final List<Posting> postings;
  private final Map<String, Debt> debts = new LinkedHashMap<>();
  private final Deque<Debt.Part> waiting = new ArrayDeque<>();
  private final Set<String> reversed = new HashSet<>();

  public Ledger(List<Posting> postings) {
    this.postings = List.copyOf(postings);
    payments().forEach(payment -> Optional.ofNullable(payment.reverses()).ifPresent(reversed::add));
    for (Posting posting : postings) {
      if (posting instanceof Payment payment) {
        receive(payment);
      } else if (posting instanceof Invoice note && note.kind() == Invoice.Kind.CREDIT_NOTE) {
        credit(note);
      } else if (posting instanceof Invoice invoice) {
        debts.put(invoice.number(), new Debt(invoice, List.of(), List.of()));
      }
      allocate();
    }
  }

  public List<Posting> postings() {
    return postings;
  }

  public List<Payment> payments() {
    return postings.stream().filter(Payment.class::isInstance).map(Payment.class::cast).toList();
  }

  /** Neither a reversal nor reversed. */
  public boolean stands(Payment payment) {
    return payment.reverses() == null && !reversed.contains(payment.number());
  }

  public List<Debt> debts() {
    return List.copyOf(debts.values());
  }

  public Optional<Debt> debt(String number) {
    return Optional.ofNullable(debts.get(number));
  }

  /** Negative if the debtor has paid more than it owes. */
  public BigDecimal balance() {
    return Cents.sum(postings, Posting::effect);
  }

  /** An account begins with an invoice, so there must be one. */
  public Balance summary() {
    Invoice latest =
        debts.values().stream()
            .map(Debt::invoice)
            .filter(invoice -> invoice.kind() == Invoice.Kind.INVOICE)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return new Balance(
        latest.regime(),
        latest.buyer(),
        latest.currency(),
        unallocated(),
        debts.values().stream()
            .filter(debt -> debt.open().signum() > 0)
            .map(debt -> Balance.Open.of(debt.invoice(), debt.open()))
            .toList());
  }

  /** Paid, and not yet needed for any debt. */
  public BigDecimal unallocated() {
    return Cents.sum(waiting, Debt.Part::amount);
  }

  /** The latest first. */
  public List<Debt> interestNotes(Debt on) {
    List<Debt> notes = new ArrayList<>(debts.values());
    notes.removeIf(note -> !on.invoice().number().equals(note.invoice().concerns()));
    Collections.reverse(notes);
    return notes;
  }

  /** A credit note on an interest note waives it, unless a reckoning gave rise to it. */
  public Reckoning reckon(Debt debt, List<Accrual> accruals) {
    List<Debt> notes = interestNotes(debt);
    BigDecimal waived =
        Cents.sum(
            notes.stream()
                .flatMap(note -> note.credits().stream())
                .filter(credit -> credit.grounds().interest() == null)
                .toList(),
            Invoice::total);
    BigDecimal standing =
        Cents.sum(notes, note -> note.invoice().total().subtract(note.credited()));
    return new Reckoning(accruals, standing.add(waived), waived);
  }

  /** How much of each interest note to credit, by its number, to give back this much. */
  public Map<String, BigDecimal> refunds(Debt debt, BigDecimal excess) {
    Map<String, BigDecimal> refunds = new LinkedHashMap<>();
    BigDecimal left = excess;
    for (Debt note : interestNotes(debt)) {
      BigDecimal part = left.min(note.invoice().total().subtract(note.credited()));
      if (part.signum() > 0) {
        refunds.put(note.invoice().number(), part);
        left = left.subtract(part);
      }
    }
    return refunds;
  }

  private void receive(Payment payment) {
    if (stands(payment)) {
      Deque<Debt.Part> money =
          new ArrayDeque<>(
              List.of(new Debt.Part(payment.number(), payment.day(), payment.amount())));
      payment.invoices().forEach(number -> debt(number).ifPresent(debt -> settle(debt, money)));
      waiting.addAll(money);
    }
  }

  private void credit(Invoice note) {
    Debt debt = debt(requireNonNull(note.concerns())).orElseThrow();
    Deque<Debt.Part> money =
        new ArrayDeque<>(
            debt.paid().stream().sorted(Comparator.comparing(Debt.Part::day)).toList());
    settle(
        new Debt(
            debt.invoice(),
            Stream.concat(debt.credits().stream(), Stream.of(note)).toList(),
            List.of()),
        money);
    // Were refunded interest to count from its day of payment, it would lessen the interest again.
    boolean interest = debt.invoice().kind() == Invoice.Kind.INTEREST_NOTE;
    money.forEach(
        part ->
            waiting.add(
                interest ? new Debt.Part(part.payment(), note.day(), part.amount()) : part));
  }

  private void allocate() {
    if (!waiting.isEmpty()) {
      debts().stream()
          .sorted(
              Comparator.comparing(
                      (Debt debt) -> debt.invoice().kind() != Invoice.Kind.INTEREST_NOTE)
                  .thenComparing(debt -> debt.invoice().day()))
          .forEach(debt -> settle(debt, waiting));
    }
  }

  private void settle(Debt debt, Deque<Debt.Part> money) {
    List<Debt.Part> paid = new ArrayList<>(debt.paid());
    BigDecimal open = debt.open();
    while (open.signum() > 0 && !money.isEmpty()) {
      Debt.Part part = money.removeFirst();
      BigDecimal used = part.amount().min(open);
      paid.add(part.of(used));
      open = open.subtract(used);
      if (used.compareTo(part.amount()) < 0) {
        money.addFirst(part.of(part.amount().subtract(used)));
      }
    }
    debts.put(debt.invoice().number(), new Debt(debt.invoice(), debt.credits(), List.copyOf(paid)));
  }
}
