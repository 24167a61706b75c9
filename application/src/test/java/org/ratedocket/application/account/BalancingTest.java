package org.ratedocket.application.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;

/**
 * After any sequence of runs, credits, payments and interest, every account balances to the cent.
 */
class BalancingTest {
  private static final List<String> DEBTORS = List.of("AAA", "BBB", "CCC");
  private static final List<String> ZONES = List.of("ED", "GC", "LE", "LF");

  /** What each debtor owes before VAT and interest, kept by the test from what it entered. */
  private final Map<String, BigDecimal> owed = new HashMap<>();

  private Bureau bureau;
  private Random random;

  @ParameterizedTest
  @ValueSource(strings = {"eu-route", "dk-route", "bq-route", "si-terminal"})
  void everyAccountBalances(String regime) {
    for (int seed = 0; seed < 20; seed++) {
      bureau = new Bureau(regime);
      random = new Random(seed);
      owed.clear();
      run();
      for (int step = 0; step < 50; step++) {
        bureau.today = bureau.today.plusDays(random.nextInt(25));
        step();
        check("seed " + seed + ", step " + step);
      }
      billInterest();
      assertThat(billInterest()).as("interest billed again, seed %d", seed).isEmpty();

      // With every invoice credited in full, neither VAT nor interest is left.
      for (String debtor : DEBTORS) {
        bureau.ledger(debtor).debts().stream()
            .filter(
                debt -> debt.invoice().kind() == Invoice.Kind.INVOICE && debt.net().signum() > 0)
            .forEach(debt -> bureau.credit(debt.invoice()));
        billInterest();
        Ledger ledger = bureau.ledger(debtor);
        assertThat(ledger.balance())
            .as("seed %d", seed)
            .isEqualTo(Cents.sum(ledger.payments(), Payment::effect));
      }
    }
  }

  private void step() {
    String debtor = any(DEBTORS);
    Ledger ledger = bureau.ledger(debtor);
    Debt debt = any(ledger.debts());
    switch (random.nextInt(9)) {
      case 0 -> run();
      case 1, 2, 3 -> {
        BigDecimal amount = amount(1_500_000);
        bureau.pay(
            amount.toString(),
            "debtor",
            debtor,
            "paidOn",
            bureau.today.minusDays(random.nextInt(20)).toString(),
            "invoices",
            random.nextBoolean() ? debt.invoice().number() : "");
        owed.merge(debtor, amount.negate(), BigDecimal::add);
      }
      case 4, 5 -> credit(debt.invoice());
      case 6 -> billInterest();
      case 7 -> bureau.setRate(1996 + random.nextInt(3), Integer.toString(5 + random.nextInt(5)));
      default ->
          ledger.payments().stream()
              .filter(ledger::stands)
              .findAny()
              .ifPresent(
                  payment -> owed.merge(debtor, bureau.reverse(payment).amount(), BigDecimal::add));
    }
  }

  private void run() {
    Map<String, List<BilledFlight>> flights = new HashMap<>();
    for (String debtor : DEBTORS) {
      flights.put(
          debtor,
          Stream.of("F1", "F2")
              .map(
                  flight ->
                      bureau.flight(
                          flight,
                          ZONES.stream()
                              .skip(random.nextInt(ZONES.size()))
                              .map(zone -> zone + "=" + amount(100_000))
                              .toArray(String[]::new)))
              .toList());
      owed.merge(debtor, Cents.sum(flights.get(debtor), BilledFlight::amount), BigDecimal::add);
    }
    bureau.run(flights);
  }

  private void credit(Invoice document) {
    BigDecimal amount = amount(document.net().unscaledValue().intValue() / 2 + 1);
    boolean invoice = document.kind() == Invoice.Kind.INVOICE;
    int before = bureau.postings.all.size();
    try {
      bureau.credit(
          document,
          "amount",
          amount.toString(),
          "flight",
          invoice ? any(List.of("", "F1", "F2")) : "");
      owed.merge(document.debtor(), invoice ? amount.negate() : Cents.ZERO, BigDecimal::add);
    } catch (Refusal | Declined moreThanIsLeft) {
      assertThat(bureau.postings.all).hasSize(before);
    }
  }

  private List<Invoice> billInterest() {
    if (bureau.books().terms(bureau.regime).interest() == null) {
      return List.of();
    }
    BigDecimal unbilled = bureau.unbilled();
    List<Invoice> notes = bureau.billInterest();
    assertThat(Cents.sum(notes, Invoice::effect))
        .as("no account is passed over")
        .isEqualTo(unbilled);
    return notes;
  }

  private void check(String at) {
    for (Accounts.Summary listed : bureau.accounts().list(Bureau.APPROVER)) {
      String debtor = listed.balance().debtor().code();
      Ledger ledger = bureau.ledger(debtor);
      BigDecimal open = Cents.sum(ledger.debts(), Debt::open);
      BigDecimal vatAndInterest =
          Cents.sum(
              ledger.debts(),
              debt ->
                  debt.invoice()
                      .total()
                      .subtract(debt.credited())
                      .subtract(
                          debt.invoice().kind() == Invoice.Kind.INVOICE ? debt.net() : Cents.ZERO));

      assertThat(ledger.balance())
          .as(at)
          .isEqualTo(owed.get(debtor).add(vatAndInterest))
          .isEqualTo(open.subtract(ledger.unallocated()));
      assertThat(listed.balance()).as(at).isEqualTo(ledger.summary());
      assertThat(ledger.debts())
          .as(at)
          .allMatch(
              debt ->
                  debt.open().signum() >= 0
                      && debt.invoice().lines().stream()
                          .allMatch(line -> debt.left(line).signum() >= 0));
      assertThat(open.signum() * ledger.unallocated().signum())
          .as("money waits only while nothing is open, %s", at)
          .isZero();
    }
  }

  private BigDecimal amount(int mostCents) {
    return BigDecimal.valueOf(1L + random.nextInt(mostCents), 2);
  }

  private <T> T any(List<T> among) {
    return among.get(random.nextInt(among.size()));
  }
}
