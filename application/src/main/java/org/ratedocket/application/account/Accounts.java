package org.ratedocket.application.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.billing.Translations;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;

/** Reads invoices and accounts. The authority's staff see all, and a company its own operators'. */
public final class Accounts {
  /** An account in a list. */
  public record Summary(Regime regime, LocalDate today, Balance balance) {
    public BigDecimal overdue() {
      return Cents.sum(balance.overdue(today), Balance.Open::amount);
    }
  }

  /** One debtor's ledger under one regime. */
  public record Account(
      Regime regime, Party debtor, String currency, LocalDate today, Ledger ledger) {
    public Summary summary() {
      return new Summary(regime, today, ledger.summary());
    }

    public BigDecimal overdue() {
      return summary().overdue();
    }

    public List<Debt> open() {
      return ledger.debts().stream().filter(debt -> debt.open().signum() > 0).toList();
    }

    /** By date, each posting with the balance after it. */
    public List<Movement> statement() {
      List<Movement> movements = new ArrayList<>();
      BigDecimal balance = Cents.ZERO;
      for (Posting posting :
          ledger.postings().stream().sorted(Comparator.comparing(Posting::day)).toList()) {
        balance = balance.add(posting.effect());
        movements.add(new Movement(posting, balance));
      }
      return movements;
    }
  }

  /** A line of a statement. */
  public record Movement(Posting posting, BigDecimal balance) {}

  /** A document in its account, with its seal. */
  public record Issued(Invoice invoice, Account account, String sha256) {}

  /** A debt that is late, as its account's balance has it. */
  public record Late(Summary account, Balance.Open debt) {}

  /**
   * The same from its ledger.
   *
   * @param interest accrued and not yet billed; null where a year's rate is missing
   */
  public record Overdue(Debt debt, long days, @Nullable BigDecimal interest) {}

  private final Books books;
  private final Translations translations;

  public Accounts(Books books, Translations translations) {
    this.books = books;
    this.translations = translations;
  }

  public List<Regime> regimes() {
    return books.regimes();
  }

  /** By regime and debtor. */
  public List<Summary> list(Caller caller) {
    return summaries(books.transactions().run(() -> books.postings().balances(debtors(caller))));
  }

  public Account get(Caller caller, String regime, String debtor) {
    return books
        .transactions()
        .run(
            () ->
                Optional.of(Books.printable(debtor))
                    .filter(code -> caller.oversees() || books.isOwn(caller, code))
                    .map(code -> books.ledger(books.regime(regime).id(), code))
                    .filter(ledger -> !ledger.postings().isEmpty())
                    .map(this::account)
                    .orElseThrow(() -> Labels.notFound("noSuchAccount")));
  }

  public List<Event> history(Caller caller, String regime, String debtor) {
    get(caller, regime, debtor);
    caller.require(Labels.text("verb.history"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
    return books.transactions().run(() -> books.history().read(Books.stream(regime, debtor)));
  }

  /** The latest first; with a run, only those for its flights. */
  public List<Invoice> invoices(
      Caller caller, @Nullable UUID run, String words, int skipped, int most) {
    return books
        .transactions()
        .run(() -> books.postings().invoices(selection(caller, run, words), skipped, most));
  }

  public int count(Caller caller, @Nullable UUID run, String words) {
    return books.transactions().run(() -> books.postings().count(selection(caller, run, words)));
  }

  public Issued invoice(Caller caller, String number) {
    return books
        .transactions()
        .run(
            () -> {
              Invoice invoice = books.find(caller, number, Invoice.class);
              Account account = account(books.ledger(invoice.regime(), invoice.debtor()));
              String seal =
                  books.postings().of(invoice.regime(), invoice.debtor()).stream()
                      .filter(kept -> kept.posting().equals(invoice))
                      .findFirst()
                      .orElseThrow()
                      .sha256();
              return new Issued(invoice, account, seal);
            });
  }

  public Payment payment(Caller caller, String number) {
    return books.transactions().run(() -> books.find(caller, number, Payment.class));
  }

  /** Only an invoice has them. */
  public Iterable<BilledFlight> flights(Issued issued) {
    Invoice invoice = issued.invoice();
    if (invoice.kind() != Invoice.Kind.INVOICE) {
      throw Labels.notFound("noFlights");
    }
    return books.flights().all(invoice.run(), invoice.debtor());
  }

  public List<BilledFlight> flights(Issued issued, int skipped, int most) {
    Invoice invoice = issued.invoice();
    return invoice.kind() == Invoice.Kind.INVOICE
        ? inReadersLanguage(books.flights().page(invoice.run(), invoice.debtor(), skipped, most))
        : List.of();
  }

  /** Those with this reference. */
  public List<BilledFlight> flights(Issued issued, String reference) {
    Invoice invoice = issued.invoice();
    return invoice.kind() == Invoice.Kind.INVOICE
        ? inReadersLanguage(
            books
                .flights()
                .find(invoice.run(), invoice.debtor(), List.of(Books.printable(reference.strip()))))
        : List.of();
  }

  /** The longest overdue first. */
  public List<Late> overdue(Caller caller) {
    return late(list(caller));
  }

  /** The same of the caller's own company, in one query. */
  public List<Late> ownOverdue(Caller caller) {
    return late(
        summaries(
            caller
                .company()
                .map(
                    company -> books.transactions().run(() -> books.postings().balancesOf(company)))
                .orElse(List.of())));
  }

  /** For one page of the list. It reads their postings at once, and not their history. */
  public List<Overdue> withInterest(Caller caller, List<Late> page) {
    Map<Year, Figure> rates =
        books
            .transactions()
            .run(() -> InterestRates.of(books.rows(InterestRates.DATASET.id(), new HashMap<>())));
    Map<String, Account> accounts =
        accounts(
            caller,
            page.stream()
                .map(late -> late.account().balance().debtor().code())
                .collect(Collectors.toSet()));
    return page.stream()
        .map(
            late -> {
              Account account =
                  requireNonNull(
                      accounts.get(
                          Books.stream(
                              late.account().regime().id(),
                              late.account().balance().debtor().code())));
              Debt debt = account.ledger().debt(late.debt().number()).orElseThrow();
              return new Overdue(
                  debt,
                  ChronoUnit.DAYS.between(debt.due(), account.today()),
                  unbilled(account, debt, rates));
            })
        .toList();
  }

  /** Of those of these debtors whom the caller may see, by the name of their stream. */
  private Map<String, Account> accounts(Caller caller, Set<String> wanted) {
    return books
        .transactions()
        .run(
            () -> {
              List<String> own = debtors(caller);
              return books
                  .postings()
                  .of(
                      wanted.stream()
                          .filter(debtor -> own == null || own.contains(debtor))
                          .toList());
            })
        .stream()
        .collect(
            Collectors.groupingBy(
                posting -> Books.stream(posting.regime(), posting.debtor()),
                Collectors.collectingAndThen(
                    Collectors.toList(), postings -> account(new Ledger(postings)))));
  }

  private List<Summary> summaries(List<Balance> balances) {
    Map<String, Regime> regimes =
        books.regimes().stream().collect(Collectors.toMap(Regime::id, regime -> regime));
    return balances.stream()
        .map(
            balance ->
                new Summary(
                    requireNonNull(regimes.get(balance.regime())),
                    books.today(balance.regime()),
                    balance))
        .toList();
  }

  private static List<Late> late(List<Summary> accounts) {
    return accounts.stream()
        .flatMap(
            account ->
                account.balance().overdue(account.today()).stream()
                    .map(debt -> new Late(account, debt)))
        .sorted(Comparator.comparing(late -> late.debt().due()))
        .toList();
  }

  private List<BilledFlight> inReadersLanguage(List<BilledFlight> flights) {
    Set<String> grounds =
        flights.stream()
            .flatMap(flight -> Stream.ofNullable(flight.exemption()))
            .collect(Collectors.toSet());
    Map<String, String> words =
        grounds.isEmpty()
            ? Map.of()
            : books.transactions().run(() -> translations.of(Wording.READER.language(), grounds));
    return flights.stream()
        .map(
            flight ->
                new BilledFlight(
                    flight.row(),
                    flight.reference(),
                    flight.day(),
                    flight.values(),
                    Optional.ofNullable(flight.exemption())
                        .map(ground -> words.getOrDefault(ground, ground))
                        .orElse(null),
                    flight.charges()))
        .toList();
  }

  private Postings.Selection selection(Caller caller, @Nullable UUID run, String words) {
    return new Postings.Selection(debtors(caller), run, Books.printable(words.strip()));
  }

  /** Null for those who may see all. */
  private @Nullable List<String> debtors(Caller caller) {
    caller.require(
        Labels.text("verb.read"),
        Role.FILER,
        Role.SIGNATORY,
        Role.ANALYST,
        Role.APPROVER,
        Role.AUDITOR);
    return caller.oversees()
        ? null
        : caller.company().map(books.operators()::codesOf).orElse(List.of());
  }

  private static @Nullable BigDecimal unbilled(
      Account account, Debt debt, Map<Year, Figure> rates) {
    try {
      return account
          .ledger()
          .reckon(
              debt,
              debt.accruals(account.regime().paymentTerms().orElseThrow(), rates, account.today()))
          .unbilled();
    } catch (Refusal noRate) {
      return null;
    }
  }

  private Account account(Ledger ledger) {
    Balance balance = ledger.summary();
    return new Account(
        books.regime(balance.regime()),
        balance.debtor(),
        balance.currency(),
        books.today(balance.regime()),
        ledger);
  }
}
