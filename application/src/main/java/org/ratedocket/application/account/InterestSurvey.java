package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.account.Reckoning;
import org.ratedocket.domain.figure.Figure;

/**
 * Finds the invoices whose interest is out of line, by one day's rates. It reads no ledger that was
 * found in line before, unless an invoice is late or the past or its rates have changed since.
 */
final class InterestSurvey {
  /**
   * An invoice that has borne more or less than was billed.
   *
   * @param refunds how much of which interest notes to credit, if less
   */
  record Gap(Debt debt, Reckoning reckoning, Map<Debt, BigDecimal> refunds) {}

  /** What one ledger gave when it had so many postings. */
  record Finding(Balance balance, int postings, List<Gap> gaps) {}

  private final Books books;
  private final String regime;
  private final PaymentTerms terms;
  private final LocalDate today;
  private final Map<String, String> details = new HashMap<>();
  private final Map<Year, Figure> rates;

  InterestSurvey(Books books, String regime) {
    this.books = books;
    this.regime = regime;
    this.terms = books.terms(regime);
    if (terms.interest() == null) {
      throw Labels.conflict("noInterest");
    }
    this.today = books.today(regime);
    this.rates = InterestRates.of(books.rows(InterestRates.DATASET.id(), details));
  }

  /** The version of the rates, for the events. */
  Map<String, String> details() {
    return details;
  }

  boolean isAsOf(InterestSurvey other) {
    return today.equals(other.today) && details.equals(other.details);
  }

  /** Those whose ledgers must be read, in order. */
  List<String> debtors() {
    Map<String, Postings.Reckoned> marks = books.postings().reckoned(regime);
    return books.postings().balances(null).stream()
        .filter(balance -> balance.regime().equals(regime))
        .filter(
            balance -> balance.bearsInterest(today) || !holds(marks.get(balance.debtor().code())))
        .map(balance -> balance.debtor().code())
        .toList();
  }

  Finding of(String debtor) {
    Ledger ledger = books.ledger(regime, debtor);
    List<Gap> gaps = new ArrayList<>();
    for (Debt debt : ledger.debts()) {
      Reckoning reckoning = ledger.reckon(debt, debt.accruals(terms, rates, today));
      if (reckoning.unbilled().signum() != 0) {
        Map<Debt, BigDecimal> refunds = new LinkedHashMap<>();
        ledger
            .refunds(debt, reckoning.unbilled().negate())
            .forEach((number, amount) -> refunds.put(ledger.debt(number).orElseThrow(), amount));
        gaps.add(new Gap(debt, reckoning, refunds));
      }
    }
    return new Finding(ledger.summary(), ledger.postings().size(), gaps);
  }

  /** Whether nothing has been posted since. Each posting has its event. */
  boolean isCurrent(Finding finding) {
    return books
        .history()
        .last(Books.stream(regime, finding.balance().debtor().code()))
        .filter(event -> event.number() == finding.postings())
        .isPresent();
  }

  /** For one who holds the regime's lock, and is about to close the finding's gaps. */
  void mark(Finding finding) {
    Balance balance = finding.balance();
    books
        .postings()
        .mark(
            regime,
            balance.debtor().code(),
            balance.bearsInterest(today) ? null : reckonedIn(today.getYear()));
  }

  private boolean holds(Postings.@Nullable Reckoned mark) {
    return mark != null && mark.equals(reckonedIn(mark.year()));
  }

  /** A later year's rate changes nothing of what was paid by then. */
  private Postings.Reckoned reckonedIn(int year) {
    return new Postings.Reckoned(
        year,
        new TreeMap<>(rates)
            .headMap(Year.of(year), true).entrySet().stream()
                .map(rate -> rate.getKey() + "=" + rate.getValue().decimal().toPlainString())
                .collect(Collectors.joining(" ")));
  }
}
