package org.ratedocket.application.account;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Posting;

/**
 * Where invoices, notes and payments are sealed. Reading throws {@link Tampered} if one has
 * changed.
 */
public interface Postings {
  /** A posting and the SHA-256 of its stored document. */
  record Sealed(Posting posting, String sha256) {}

  /**
   * Which invoices and notes to list. A null or empty part selects any.
   *
   * @param words all or part of a number, or a debtor's code
   */
  record Selection(@Nullable Collection<String> debtors, @Nullable UUID run, String words) {}

  /**
   * Marks an account on which all interest had been billed, and no more was running.
   *
   * @param year in which that was found
   * @param rates those that the authority kept up to that year, written out
   */
  record Reckoned(int year, String rates) {}

  /** Holds a regime's accounts and numbers against other writers until the transaction ends. */
  void lock(String regime);

  /** Counts from 1. A number is only used up by the posting that bears it. */
  int next(String series);

  /** Gives the SHA-256 of the sealed document. */
  String add(Posting posting);

  Optional<Posting> find(String number);

  /** In the order in which they were entered. */
  List<Sealed> of(String regime, String debtor);

  /** Under every regime, in the same order. */
  List<Posting> of(Collection<String> debtors);

  /** The invoices and notes on a month's flights. */
  List<Invoice> ofMonth(String regime, YearMonth month);

  /** Replaces the account's. It follows from the postings, and is not sealed. */
  void keep(Balance balance);

  /** By regime and debtor; null selects every debtor. */
  List<Balance> balances(@Nullable Collection<String> debtors);

  /** Those of an organisation's operators, by regime and debtor. */
  List<Balance> balancesOf(String organisation);

  /** The marks of a regime's accounts, by debtor. */
  Map<String, Reckoned> reckoned(String regime);

  /** Null takes the account's mark away. */
  void mark(String regime, String debtor, @Nullable Reckoned reckoned);

  /** The latest first. */
  List<Invoice> invoices(Selection selection, int skipped, int most);

  int count(Selection selection);

  /** The payments and reversals under a regime that carry the bank's reference. */
  List<Posting> withBankReference(String regime, String reference);
}
