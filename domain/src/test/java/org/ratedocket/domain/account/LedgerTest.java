package org.ratedocket.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;

class LedgerTest {
  private static final LocalDate START = LocalDate.of(1996, 3, 1);
  private static final Party PARTY = new Party("AAA", "A", "", "DE", "");
  private static final Map<Year, Figure> RATES =
      IntStream.range(1998, 2010)
          .boxed()
          .collect(
              Collectors.toMap(
                  Year::of, year -> Figure.constant(Rational.of("7.5"), Unit.PERCENT)));

  private final List<Posting> postings = new ArrayList<>();
  private PaymentTerms terms = terms("eu-route");

  @Test
  void aPaymentWithoutReferenceGoesToInterestAndThenToTheOldestInvoice() {
    Invoice first = invoice(START, "1000.00", null);
    Invoice second = invoice(START.plusDays(31), "500.00", null);
    billInterest(LocalDate.of(1996, 4, 30));
    pay(LocalDate.of(1996, 4, 30), "600.00");

    // 1,000 at 8.69 % for the 30 days of April is 7.14.
    assertThat(open()).containsExactly("407.14", "500.00", "0.00");
    pay(LocalDate.of(1996, 4, 30), "550.00", second.number());
    assertThat(open()).containsExactly("357.14", "0.00", "0.00");
    assertThat(debt(first).paid()).hasSize(2);
  }

  @Test
  void interestRunsOnEachPartUntilItIsPaidAndNotOnVat() {
    Invoice invoice = invoice(START, "1000.00", "25");
    pay(LocalDate.of(1996, 3, 31), "250.00");
    pay(LocalDate.of(1996, 4, 30), "500.00");

    // 400 x 8.69 % x 30/365; then 400 x (8.69 % x 275 + 7.27 % x 31)/365.
    assertThat(debt(invoice).accruals(terms, Map.of(), LocalDate.of(1997, 1, 31)))
        .extracting(part -> part.interest().toString())
        .containsExactly("2.86", "28.66");
    assertThatThrownBy(() -> debt(invoice).accruals(terms, Map.of(), LocalDate.of(1998, 1, 1)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void danishInterestCountsMonthsBegunFromAWorkingDay() {
    terms = terms("dk-route");
    Invoice invoice = invoice(LocalDate.of(1989, 6, 8), "48215.60", null);

    assertThat(debt(invoice).due()).isEqualTo("1989-07-10");
    assertThat(debt(invoice).accruals(terms, Map.of(), LocalDate.of(1989, 8, 21)))
        .extracting(part -> part.interest().toString())
        .containsExactly("964.31");
  }

  @Test
  void sharesAddUpAndTheOddCentsGoToTheLargestRemainders() {
    assertThat(
            Cents.share(
                new BigDecimal("100.00"),
                Stream.of("1", "3", "3", "0").map(BigDecimal::new).toList()))
        .extracting(BigDecimal::toString)
        .containsExactly("14.28", "42.86", "42.86", "0.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-route", "dk-route", "bq-route", "si-terminal"})
  void everyAccountBalancesAfterAnySequence(String regime) {
    terms = terms(regime);
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      postings.clear();
      LocalDate day = START;
      long cents = 0;
      for (int step = 0; step < 40; step++) {
        day = day.plusDays(random.nextInt(25));
        cents += step(random, day);
        Ledger ledger = new Ledger(postings);
        String at = "seed " + seed + ", step " + step;
        BigDecimal open = Cents.sum(ledger.debts(), Debt::open);
        assertThat(ledger.balance())
            .as(at)
            .isEqualTo(BigDecimal.valueOf(cents, 2))
            .isEqualTo(open.subtract(ledger.unallocated()));
        assertThat(ledger.debts()).as(at).allMatch(debt -> debt.open().signum() >= 0);
        assertThat(open.signum() * ledger.unallocated().signum()).as(at).isZero();
        assertThat(Cents.sum(ledger.debts(), Debt::received).add(ledger.unallocated()))
            .as(at)
            .isEqualTo(
                Cents.sum(
                    ledger.payments().stream().filter(ledger::stands).toList(), Payment::amount));
      }
      billInterest(day);
      assertThat(billInterest(day)).as("interest billed again, seed %d", seed).isZero();
      // With every invoice credited in full, neither VAT nor interest is left.
      for (Debt debt : invoices()) {
        credit(debt, debt.left(debt.invoice().lines().get(0)), day);
      }
      billInterest(day);
      Ledger ledger = new Ledger(postings);
      assertThat(ledger.balance())
          .as("seed %d", seed)
          .isEqualTo(Cents.sum(ledger.payments(), Payment::effect));
    }
  }

  /** Gives the cents by which the debt should grow. */
  private long step(Random random, LocalDate day) {
    BigDecimal amount = BigDecimal.valueOf(1 + random.nextInt(500_000), 2);
    List<Debt> invoices = invoices();
    int act = invoices.isEmpty() ? 0 : random.nextInt(8);
    if (act < 2) {
      return cents(
          invoice(
                  day,
                  amount.toString(),
                  terms.vat() != null && random.nextBoolean() ? "19.6" : null)
              .total());
    }
    Debt debt = invoices.get(random.nextInt(invoices.size()));
    if (act < 5) {
      pay(
          day.minusDays(random.nextInt(20)),
          amount.toString(),
          act == 2 ? new String[] {debt.invoice().number()} : new String[0]);
      return -cents(amount);
    } else if (act == 5) {
      return -credit(debt, amount.min(debt.left(debt.invoice().lines().get(0))), day);
    } else if (act == 6) {
      return billInterest(day);
    }
    Ledger ledger = new Ledger(postings);
    Optional<Payment> wrong = ledger.payments().stream().filter(ledger::stands).findFirst();
    wrong.ifPresent(payment -> postings.add(payment.reversal(number(), day)));
    return wrong.map(payment -> cents(payment.amount())).orElse(0L);
  }

  private long billInterest(LocalDate day) {
    Ledger ledger = new Ledger(postings);
    long cents = 0;
    for (Debt debt : ledger.debts()) {
      BigDecimal unbilled = ledger.unbilledInterest(debt, debt.accruals(terms, RATES, day));
      cents += cents(unbilled);
      if (unbilled.signum() > 0) {
        postings.add(
            debt.invoice()
                .note(
                    number(),
                    Invoice.Kind.INTEREST_NOTE,
                    day,
                    conditions(day),
                    List.of(Invoice.Line.ofInterest(unbilled)),
                    List.of(),
                    ""));
      }
      ledger
          .refunds(debt, unbilled.negate())
          .forEach((note, amount) -> credit(ledger.debt(note).orElseThrow(), amount, day));
    }
    return cents;
  }

  private long credit(Debt debt, BigDecimal net, LocalDate day) {
    Invoice.Line line = debt.credit(debt.invoice().lines().get(0), 0, net, terms);
    postings.add(
        debt.invoice()
            .note(
                number(),
                Invoice.Kind.CREDIT_NOTE,
                day,
                Invoice.Conditions.NONE,
                List.of(line),
                List.of(),
                ""));
    return cents(net.add(line.vat()));
  }

  private Invoice invoice(LocalDate day, String net, String vatRate) {
    Invoice.Line line =
        terms.line(
            "ED", "", 1, new BigDecimal(net), vatRate == null ? null : new BigDecimal(vatRate));
    Invoice invoice =
        new Invoice(
            number(),
            Invoice.Kind.INVOICE,
            "",
            PARTY,
            PARTY,
            day,
            YearMonth.from(day),
            new UUID(0, 0),
            null,
            "EUR",
            conditions(day),
            List.of(line),
            1,
            List.of(),
            "");
    postings.add(invoice);
    return invoice;
  }

  private void pay(LocalDate day, String amount, String... invoices) {
    postings.add(
        new Payment(
            number(), "", "AAA", day, new BigDecimal(amount), null, List.of(invoices), "", null));
  }

  private Invoice.Conditions conditions(LocalDate day) {
    return new Invoice.Conditions(terms.dueOn().apply(day), null, "", "");
  }

  private List<Debt> invoices() {
    return new Ledger(postings)
        .debts().stream().filter(debt -> debt.invoice().kind() == Invoice.Kind.INVOICE).toList();
  }

  private Debt debt(Invoice invoice) {
    return new Ledger(postings).debt(invoice.number()).orElseThrow();
  }

  private List<String> open() {
    return new Ledger(postings).debts().stream().map(debt -> debt.open().toString()).toList();
  }

  private String number() {
    return "N" + postings.size();
  }

  private static long cents(BigDecimal amount) {
    return amount.movePointRight(2).longValueExact();
  }

  private static PaymentTerms terms(String id) {
    return ServiceLoader.load(Regime.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(regime -> regime.id().equals(id))
        .findFirst()
        .orElseThrow()
        .paymentTerms()
        .orElseThrow();
  }
}
