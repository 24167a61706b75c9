package org.ratedocket.application.account;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.billing.BilledFlights;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.form.Entry;

/**
 * The real use cases of one regime's accounts, over books in memory and a calendar that a test
 * turns.
 */
final class Bureau {
  static final Caller APPROVER = new Caller(new Person("a", "A"), Set.of(Role.APPROVER), null);
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private static final List<Map<String, Entry>> ZONES =
      List.of(zone("LE", "Spain", "21"), zone("GC", "Spain", ""), zone("LF", "France", "19.6"));

  final KeptPostings postings = new KeptPostings();
  final String regime;
  LocalDate today = LocalDate.of(1996, 3, 1);

  /** No rate is known after 2009. */
  private final Map<Integer, String> rates =
      IntStream.range(1998, 2010).boxed().collect(Collectors.toMap(year -> year, year -> "7.5"));

  private int ratesVersion = 1;
  private final Map<String, List<Event>> streams = new HashMap<>();
  private final Map<List<Object>, List<BilledFlight>> flights = new HashMap<>();

  Bureau(String regime) {
    this.regime = regime;
  }

  /** A flight with a charge in each zone, given as "LF=100.00". */
  BilledFlight flight(String reference, String... charges) {
    return new BilledFlight(
        reference.hashCode(),
        reference,
        today.minusMonths(1),
        Map.of(),
        null,
        Stream.of(charges)
            .map(
                charge ->
                    new Charge(
                        charge.substring(0, 2),
                        null,
                        null,
                        null,
                        new BigDecimal(charge.substring(3))))
            .toList());
  }

  Invoice invoice(String... charges) {
    return run(Map.of("AAA", List.of(flight("A1", charges)))).get(0);
  }

  List<Invoice> run(Map<String, List<BilledFlight>> byDebtor) {
    UUID run = UUID.randomUUID();
    List<Bill.Total> totals = new ArrayList<>();
    byDebtor.forEach(
        (debtor, own) -> {
          flights.put(List.of(run, debtor), own);
          totals.add(new Bill.Total(debtor, "", own.size(), Cents.sum(own, BilledFlight::amount)));
          own.stream()
              .flatMap(flight -> flight.charges().stream())
              .collect(Collectors.groupingBy(Charge::zone))
              .forEach(
                  (zone, charges) ->
                      totals.add(
                          new Bill.Total(debtor, zone, charges.size(), Charge.sum(charges))));
        });
    return new Invoicing(books())
        .issue(APPROVER, new Bill(run, regime, YearMonth.from(today).minusMonths(1), totals));
  }

  /** AAA pays today, unless the names and values say otherwise. */
  Payment pay(String amount, String... more) {
    return new Payments(books(), null)
        .enter(
            APPROVER,
            regime,
            with(Map.of("debtor", "AAA", "paidOn", today.toString(), "amount", amount), more));
  }

  Payment reverse(Payment payment) {
    return new Payments(books(), null).reverse(APPROVER, payment.number(), "Not honoured");
  }

  Invoice credit(Invoice document, String... more) {
    return new Credits(books())
        .issue(APPROVER, document.number(), with(Map.of("reasons", "Wrong"), more));
  }

  List<Invoice> billInterest() {
    return new InterestBilling(books()).bill(APPROVER, regime);
  }

  void setRate(int year, String rate) {
    rates.put(year, rate);
    ratesVersion++;
  }

  /** What billing must come to today, from every ledger in full. */
  BigDecimal unbilled() {
    Map<Year, Figure> known = InterestRates.of(rows(InterestRates.DATASET.id()));
    return Cents.sum(
        postings.balances(null),
        balance -> {
          Ledger ledger = ledger(balance.debtor().code());
          return Cents.sum(
              ledger.debts(),
              debt ->
                  ledger
                      .reckon(debt, debt.accruals(books().terms(regime), known, today))
                      .unbilled());
        });
  }

  Accounts accounts() {
    return new Accounts(books(), null);
  }

  Ledger ledger(String debtor) {
    return books().ledger(regime, debtor);
  }

  Books books() {
    return new Books(
        port(Transactions.class, Map.of("run", given -> ((Supplier<?>) given[0]).get())),
        port(
            OperatorStore.class,
            Map.of(
                "find",
                given ->
                    Optional.of((String) given[0])
                        .filter(code -> code.length() == 3)
                        .map(
                            code ->
                                new Operator(
                                    new Party(code, code, "", "DE", ""), "", List.of(), 1)))),
        postings,
        port(
            BilledFlights.class, Map.of("find", given -> flights.get(List.of(given[0], given[1])))),
        port(
            Datasets.class,
            Map.of(
                "current",
                    given ->
                        Optional.of(
                            new DatasetVersion(
                                (String) given[0],
                                ratesVersion,
                                null,
                                null,
                                null,
                                null,
                                "",
                                null,
                                null,
                                null,
                                null)),
                "rows", given -> rows(((DatasetVersion) given[0]).dataset()))),
        null,
        port(
            History.class,
            Map.of(
                "read",
                given -> events(given[0]),
                "last",
                given -> events(given[0]).stream().reduce((earlier, later) -> later),
                "append",
                given -> {
                  Event event =
                      new Event(
                          (String) given[0],
                          events(given[0]).size() + 1,
                          (Act) given[1],
                          "",
                          "",
                          null);
                  events(given[0]).add(event);
                  return event;
                })),
        CATALOGUE,
        new Creditor(new Party("", "Authority", "", "", "BE0000000000"), ""),
        null,
        Clock.fixed(today.atTime(12, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
  }

  private List<Map<String, Entry>> rows(String dataset) {
    return dataset.equals("eu-zone-options")
        ? ZONES
        : rates.entrySet().stream()
            .map(
                rate ->
                    Map.of(
                        "year",
                        Entry.typed("" + rate.getKey()),
                        "rate",
                        Entry.typed(rate.getValue())))
            .toList();
  }

  private List<Event> events(Object stream) {
    return streams.computeIfAbsent((String) stream, unused -> new ArrayList<>());
  }

  /** A port with only those methods that accounts use. */
  private static <T> T port(Class<T> type, Map<String, Function<Object[], Object>> methods) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, given) -> methods.get(method.getName()).apply(given)));
  }

  private static Map<String, String> with(Map<String, String> usual, String... more) {
    Map<String, String> typed = new HashMap<>(usual);
    for (int at = 0; at < more.length; at += 2) {
      typed.put(more[at], more[at + 1]);
    }
    return typed;
  }

  private static Map<String, Entry> zone(String zone, String state, String vatRate) {
    return Map.of(
        "zone", Entry.typed(zone), "state", Entry.typed(state), "vatRate", Entry.typed(vatRate));
  }
}
