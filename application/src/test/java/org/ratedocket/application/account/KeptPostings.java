package org.ratedocket.application.account;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Posting;

/** Postings in a list. */
final class KeptPostings implements Postings {
  final List<Posting> all = new ArrayList<>();

  /** The debtors of each query for whole ledgers. */
  final List<String> ledgersRead = new ArrayList<>();

  /** What another writer gets done just before the next lock is granted. */
  Runnable rival = () -> {};

  private final Map<String, Balance> balances = new TreeMap<>();
  private final Map<String, Reckoned> marks = new HashMap<>();

  @Override
  public void lock(String regime) {
    Runnable first = rival;
    rival = () -> {};
    first.run();
  }

  @Override
  public int next(String series) {
    return 1
        + (int) all.stream().filter(posting -> posting.number().startsWith(series + "-")).count();
  }

  @Override
  public String add(Posting posting) {
    all.add(posting);
    return posting.number();
  }

  @Override
  public Optional<Posting> find(String number) {
    return all.stream().filter(posting -> posting.number().equals(number)).findAny();
  }

  @Override
  public List<Posting> of(Collection<String> debtors) {
    ledgersRead.add(String.join(" ", new TreeSet<>(debtors)));
    return all.stream().filter(posting -> debtors.contains(posting.debtor())).toList();
  }

  @Override
  public List<Sealed> of(String regime, String debtor) {
    return of(List.of(debtor)).stream()
        .map(posting -> new Sealed(posting, posting.number()))
        .toList();
  }

  @Override
  public List<Invoice> ofMonth(String regime, YearMonth month) {
    return documents().stream().filter(document -> document.month().equals(month)).toList();
  }

  @Override
  public void keep(Balance balance) {
    balances.put(balance.debtor().code(), balance);
  }

  @Override
  public List<Balance> balances(Collection<String> debtors) {
    return balances.values().stream()
        .filter(balance -> debtors == null || debtors.contains(balance.debtor().code()))
        .toList();
  }

  @Override
  public List<Balance> balancesOf(String organisation) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<String, Reckoned> reckoned(String regime) {
    return new HashMap<>(marks);
  }

  @Override
  public void mark(String regime, String debtor, Reckoned reckoned) {
    marks.compute(debtor, (same, old) -> reckoned);
  }

  @Override
  public List<Invoice> invoices(Selection selection, int skipped, int most) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int count(Selection selection) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Posting> withBankReference(String regime, String reference) {
    return all.stream()
        .filter(
            posting ->
                posting instanceof Payment payment && payment.bankReference().equals(reference))
        .toList();
  }

  List<Invoice> documents() {
    return all.stream().filter(Invoice.class::isInstance).map(Invoice.class::cast).toList();
  }
}
