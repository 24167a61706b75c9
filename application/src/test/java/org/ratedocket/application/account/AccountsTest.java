package org.ratedocket.application.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.form.Refusal;

/** The terms of payment, with figures worked out by hand. */
class AccountsTest {
  private Bureau bureau = new Bureau("eu-route");

  @ParameterizedTest
  @CsvSource({
    "eu-route, EU-2026-000001, EUR, 2026-12-05, 2027-01-04",
    "dk-route, DK-2026-000001, DKK, 2026-12-07,", // 5 December is a Saturday
    "bq-route, BQ-2026-000001, USD, 2026-12-05,",
    "si-terminal, SI-2026-000001, EUR, 2026-12-05, 2027-01-04"
  })
  void eachRegimeHasItsOwnTerms(
      String regime, String number, String currency, LocalDate due, LocalDate claimsUntil) {
    bureau = new Bureau(regime);
    bureau.today = LocalDate.of(2026, 11, 5);
    Invoice invoice = bureau.invoice("ED=10.00");

    assertThat(invoice)
        .extracting(Invoice::number, Invoice::currency)
        .containsExactly(number, currency);
    assertThat(invoice.conditions())
        .extracting(Invoice.Conditions::due, Invoice.Conditions::claimsUntil)
        .containsExactly(due, claimsUntil);
    assertThat(invoice.canBeContested(LocalDate.of(2027, 1, 4))).isTrue();
    assertThat(invoice.canBeContested(LocalDate.of(2027, 1, 5))).isEqualTo(claimsUntil == null);
    bureau.today = due;
    assertThat(bureau.accounts().overdue(Bureau.APPROVER)).isEmpty();
    bureau.today = due.plusDays(1);
    assertThat(bureau.accounts().overdue(Bureau.APPROVER)).hasSize(1);
  }

  @Test
  void vatAndRevenueFollowTheZonesOfACreditedFlight() {
    Invoice invoice =
        bureau
            .run(
                Map.of(
                    "AAA",
                    List.of(
                        bureau.flight("A1", "LE=100.05", "LF=300.15"),
                        bureau.flight("A2", "GC=50.00", "LE=10.00")),
                    "BBB",
                    List.of(bureau.flight("B1", "LE=0.00"))))
            .get(0);
    // 21 % of 110.05, and 19.6 % of 300.15.
    assertThat(invoice.lines())
        .extracting(line -> line.zone() + " " + line.vat())
        .containsExactly("GC 0.00", "LE 23.11", "LF 58.83");
    assertThat(bureau.postings.all).as("one who owes nothing gets no invoice").hasSize(1);

    assertThat(bureau.credit(invoice, "flight", "A1", "amount", "200").lines())
        .extracting(line -> line.net() + " " + line.vat())
        .containsExactly("50.00 10.50", "150.00 29.40");
    assertThat(
            new Revenues(bureau.books(), null)
                .of(Bureau.APPROVER, bureau.regime, Optional.empty())
                .states())
        .extracting(state -> state.state() + " " + state.net() + " " + state.vat())
        .containsExactly("France 150.15 29.43", "Spain 110.05 12.61");
  }

  @Test
  void aPaymentWithoutReferenceGoesToInterestAndThenToTheOldestInvoice() {
    bureau.invoice("ED=1000.00");
    bureau.today = LocalDate.of(1996, 4, 30);
    Invoice second = bureau.invoice("ED=500.00");
    bureau.billInterest();

    bureau.pay("600.00");
    // 1,000 at 8.69 % for the 30 days of April is 7.14.
    assertThat(open()).containsExactly("407.14", "500.00", "0.00");
    bureau.pay("550.00", "invoices", second.number());
    assertThat(open()).containsExactly("357.14", "0.00", "0.00");
  }

  @Test
  void interestRunsOnEachPartUntilItIsPaidAndNotOnVat() {
    bureau.invoice("LE=1000.00");
    bureau.today = LocalDate.of(1997, 1, 31);
    bureau.pay("242.00", "paidOn", "1996-03-31");
    bureau.pay("484.00", "paidOn", "1996-04-30");

    assertThat(workings(bureau.billInterest().get(0)))
        .containsExactly(
            "400.00, 30 days at 8.69 % a year: 2.86",
            "400.00, 275 days at 8.69 % a year, 31 days at 7.27 % a year: 28.66");
    bureau.today = LocalDate.of(2010, 1, 1);
    assertThatThrownBy(bureau::billInterest).isInstanceOf(Refusal.class);
    assertThat(
            bureau
                .accounts()
                .withInterest(Bureau.APPROVER, bureau.accounts().overdue(Bureau.APPROVER))
                .get(0)
                .interest())
        .isNull();
  }

  @Test
  void danishInterestCountsMonthsBegunFromAWorkingDay() {
    bureau = new Bureau("dk-route");
    bureau.today = LocalDate.of(1989, 6, 8);
    bureau.invoice("EK=48215.60");
    bureau.today = LocalDate.of(1989, 8, 21);

    assertThat(workings(bureau.billInterest().get(0)))
        .containsExactly("48215.60, 2 months begun at 1 % a month: 964.31");
  }

  @Test
  void waivedInterestIsNotBilledAgainAndInterestOnACreditedChargeIsGivenBack() {
    Invoice invoice = bureau.invoice("ED=1000.00");
    bureau.today = LocalDate.of(1996, 4, 30);
    bureau.credit(bureau.billInterest().get(0));
    assertThat(bureau.billInterest()).isEmpty();

    bureau.today = LocalDate.of(1996, 5, 30);
    // 14.28 for 60 days, of which 7.14 were waived.
    assertThat(bureau.billInterest())
        .extracting(note -> note.effect().toString())
        .containsExactly("7.14");
    bureau.credit(invoice);
    assertThat(new InterestBilling(bureau.books()).preview(Bureau.APPROVER, bureau.regime))
        .isEqualTo(new InterestBilling.Preview(1, Cents.ZERO, new BigDecimal("7.14")));
    assertThat(bureau.billInterest())
        .extracting(note -> note.effect().toString())
        .containsExactly("-7.14");
    assertThat(bureau.ledger("AAA").balance()).isZero();
  }

  @Test
  void onlyTheLedgersThatMayHaveInterestToBillAreRead() {
    List<String> read = bureau.postings.ledgersRead;
    Invoice first = invoiceBoth();
    bureau.billInterest();
    read.clear();

    bureau.today = LocalDate.of(1996, 4, 30);
    bureau.pay("1000.00", "paidOn", "1996-03-31", "invoices", first.number());
    bureau.pay("1000.00", "debtor", "BBB");
    assertThat(read).as("payments read none").isEmpty();
    assertThat(billed()).containsExactly("BBB 7.14");
    assertThat(read).as("only the late payer's, once").containsExactly("BBB");

    read.clear();
    bureau.today = LocalDate.of(1997, 6, 1);
    bureau.setRate(1997, "12");
    assertThat(billed()).isEmpty();
    assertThat(read).as("neither an open interest note nor a later rate matters").isEmpty();

    // 1,000 at 10 % for 30 days is 8.22.
    bureau.setRate(1996, "10");
    assertThat(billed()).containsExactly("BBB 1.08");
  }

  @Test
  void whatChangesInterestThatWasSettledIsNotPassedOver() {
    Invoice first = invoiceBoth();
    Payment punctual = bureau.pay("1000.00");
    bureau.billInterest();
    bureau.today = LocalDate.of(1996, 4, 30);
    assertThat(billed()).containsExactly("BBB 7.14");

    bureau.pay("1000.00", "debtor", "BBB", "paidOn", "1996-03-31", "invoices", "EU-1996-000002");
    bureau.reverse(punctual);
    bureau.pay("1000.00");
    assertThat(billed()).containsExactly("AAA 7.14", "BBB -7.14");
    bureau.credit(first);
    assertThat(billed()).containsExactly("AAA -7.14");
  }

  @Test
  void whatIsDoneWhileBillingWaitsForItsLockCounts() {
    invoiceBoth();
    bureau.today = LocalDate.of(1996, 4, 30);
    bureau.postings.rival = () -> bureau.pay("1000.00", "paidOn", "1996-03-31");
    assertThat(billed()).containsExactly("BBB 7.14");
    bureau.postings.rival = () -> bureau.setRate(1996, "10");
    assertThat(billed()).containsExactly("BBB 1.08");
    bureau.today = LocalDate.of(1996, 5, 30);
    bureau.postings.rival = bureau::billInterest;
    assertThat(billed()).as("after another approver's billing").isEmpty();
  }

  @Test
  void aPageOfOverdueDebtsReadsItsLedgersAtOnce() {
    invoiceBoth();
    invoiceBoth();
    bureau.today = LocalDate.of(1996, 4, 30);
    assertThat(
            bureau
                .accounts()
                .withInterest(Bureau.APPROVER, bureau.accounts().overdue(Bureau.APPROVER)))
        .extracting(late -> late.interest().toString())
        .containsExactly("7.14", "7.14", "7.14", "7.14");
    assertThat(bureau.postings.ledgersRead).containsExactly("AAA BBB");
  }

  @Test
  void aPaymentNamesOnlyDocumentsOfItsOwnAccount() {
    Invoice ofAnother = invoiceBoth();
    Payment payment = bureau.pay("1.00", "debtor", "BBB");
    for (String number : List.of(ofAnother.number(), payment.number())) {
      assertThatThrownBy(() -> bureau.pay("1.00", "debtor", "BBB", "invoices", number))
          .hasMessageContaining("notTheirInvoice");
    }
    assertThatThrownBy(() -> bureau.pay("1.00", "debtor", "CCC"))
        .hasMessageContaining("neverInvoiced");
  }

  @Test
  void nationalCurrencyIsConvertedAtTheRateOfItsDay() {
    bureau.invoice("ED=1000.00");

    assertThat(bureau.pay("1000", "currency", "dem", "exchangeRate", "1.89").amount())
        .isEqualTo("529.10");
    assertThat(bureau.pay("10", "currency", "EUR", "exchangeRate", "1.00").exchange()).isNull();
    assertThatThrownBy(() -> bureau.pay("10", "currency", "DEM")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> bureau.pay("10", "exchangeRate", "1.89")).isInstanceOf(Refusal.class);
    assertThat(open()).containsExactly("460.90");
  }

  @Test
  void anAmountThatMayBeInThousandsIsNotGuessed() {
    Invoice invoice = bureau.invoice("ED=9000.00");

    for (String amount : List.of("5.000", "5,000", "5.001")) {
      assertThatThrownBy(() -> bureau.pay(amount)).as(amount).isInstanceOf(Refusal.class);
      assertThatThrownBy(() -> bureau.credit(invoice, "amount", amount))
          .as(amount)
          .isInstanceOf(Refusal.class);
    }
    assertThat(bureau.pay("5.000,50").amount()).isEqualTo("5000.50");
  }

  /** Bills AAA and BBB 1,000 each, and gives AAA's invoice. */
  private Invoice invoiceBoth() {
    return bureau
        .run(
            Map.of(
                "AAA",
                List.of(bureau.flight("A1", "ED=1000.00")),
                "BBB",
                List.of(bureau.flight("B1", "ED=1000.00"))))
        .get(0);
  }

  private List<String> billed() {
    return bureau.billInterest().stream().map(note -> note.debtor() + " " + note.effect()).toList();
  }

  private List<String> open() {
    return bureau.ledger("AAA").debts().stream().map(debt -> debt.open().toString()).toList();
  }

  private static List<String> workings(Invoice note) {
    return note.grounds().interest().accruals().stream()
        .map(
            part ->
                part.charges()
                    + ", "
                    + Wording.ENGLISH
                        .say(part.spells().stream().map(Accrual.Spell::words).toList())
                        .replace('\u00a0', ' ')
                    + ": "
                    + part.interest())
        .toList();
  }
}
