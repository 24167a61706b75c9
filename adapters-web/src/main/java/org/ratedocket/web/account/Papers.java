package org.ratedocket.web.account;

import static java.util.stream.Collectors.joining;
import static org.ratedocket.web.account.Screen.heads;
import static org.ratedocket.web.account.Screen.money;
import static org.ratedocket.web.account.Screen.to;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;

/** Invoices and statements as they are both shown and printed. */
final class Papers {
  private Papers() {}

  /** Only what was sealed, so that it prints the same for ever. */
  static Screen invoice(Accounts.Issued issued) {
    Invoice invoice = issued.invoice();
    String currency = invoice.currency();
    Invoice.Conditions conditions = invoice.conditions();
    Screen screen =
        Screen.titled(Pages.say(invoice.kind().label()) + " " + invoice.number())
            .fact(Pages.word("invoiceFrom"), party(invoice.seller()))
            .fact(Pages.word("invoiceTo"), party(invoice.buyer()))
            .fact(
                Pages.word("invoiceFor"),
                Pages.word("invoiceSubject", issued.account().regime().title(), invoice.month()))
            .fact(Pages.word("invoiceDate"), invoice.day());
    Optional.ofNullable(invoice.concerns())
        .ifPresent(
            number ->
                screen
                    .facts()
                    .add(
                        new Screen.Fact(
                            Pages.word("invoiceConcerns"), number, "/invoices/" + number)));
    screen
        .fact(Pages.word("invoiceReasons"), invoice.reasons())
        .fact(Pages.word("invoiceTotal"), money(invoice.total(), currency).text());
    Optional.ofNullable(conditions.due())
        .ifPresent(
            due ->
                screen.fact(
                    Pages.word("invoiceDue"),
                    Pages.word("invoiceDueUnder", due, conditions.law())));
    screen
        .fact(Pages.word("invoicePayTo"), conditions.payTo())
        .fact(Pages.word("invoiceClaimsUntil"), conditions.claimsUntil());
    List<List<Object>> rows = new ArrayList<>();
    for (Invoice.Line line : invoice.lines()) {
      rows.add(
          List.of(
              item(line),
              count(line.flights()),
              line.net(),
              Optional.ofNullable(line.vatRate()).<Object>map(rate -> money(rate, "%")).orElse(""),
              line.vat(),
              line.net().add(line.vat())));
    }
    rows.add(
        List.of(
            Pages.word("invoiceTotal"),
            count(invoice.flights()),
            invoice.net(),
            "",
            invoice.vat(),
            invoice.total()));
    screen
        .table(
            Pages.word("invoiceAmountsIn", currency),
            heads(
                "invoiceItem",
                "invoiceFlights",
                "invoiceNet",
                "invoiceVatRate",
                "invoiceVat",
                "invoiceTotal"),
            rows,
            row -> row)
        .table(
            Pages.word("invoiceCreditedFlights"),
            heads("invoiceFlight", "invoiceDate", "invoiceNet"),
            invoice.credited(),
            flight -> List.of(flight.reference(), flight.day(), flight.amount()));
    if (conditions.due() != null) {
      screen.notes().add(Pages.word("invoiceQuoteNumber", invoice.number()));
    }
    screen.notes().add(Pages.word("invoiceSeal", issued.sha256()));
    return screen;
  }

  static Screen statement(Accounts.Account account) {
    String currency = account.currency();
    Ledger ledger = account.ledger();
    return Screen.titled(Pages.word("accountStatementOf", account.debtor().name()))
        .fact(Pages.word("accountDebtor"), party(account.debtor()))
        .fact(Pages.word("accountRegime"), account.regime().title())
        .fact(Pages.word("invoiceDate"), account.today())
        .fact(Pages.word("accountBalance"), money(ledger.balance(), currency).text())
        .fact(Pages.word("accountOverdue"), money(account.overdue(), currency).text())
        .fact(
            Pages.word("accountUnallocated"),
            ledger.unallocated().signum() == 0
                ? null
                : money(ledger.unallocated(), currency).text())
        .table(
            Pages.word("accountOpenIn", currency),
            heads(
                "invoiceNumber",
                "invoiceDue",
                "invoiceTotal",
                "accountCredited",
                "accountPaid",
                "accountOpen"),
            ledger.debts().stream().filter(debt -> debt.open().signum() > 0).toList(),
            debt ->
                List.of(
                    number(debt.invoice()),
                    debt.due(),
                    debt.invoice().total(),
                    debt.credited(),
                    debt.received(),
                    debt.open()))
        .table(
            Pages.word("accountMovementsIn", currency),
            heads("invoiceDate", "invoiceNumber", "invoiceItem", "accountAmount", "accountBalance"),
            account.statement(),
            movement ->
                List.of(
                    movement.posting().day(),
                    number(movement.posting()),
                    what(movement.posting()),
                    movement.posting().effect(),
                    movement.balance()));
  }

  static String item(Invoice.Line line) {
    if (line.zone().isEmpty()) {
      return Pages.word("invoiceInterest");
    }
    return line.state().isEmpty()
        ? Pages.word("invoiceZone", line.zone())
        : Pages.word("invoiceZoneOf", line.zone(), line.state());
  }

  static Grid.Cell number(Posting posting) {
    return to(
        posting.number(),
        (posting instanceof Payment ? "/payments/" : "/invoices/") + posting.number());
  }

  static String account(String regime, String debtor) {
    return "/accounts/" + regime + "/" + debtor;
  }

  static String what(Posting posting) {
    if (posting instanceof Invoice invoice) {
      return Pages.word("invoiceSubject", invoice.kind().label(), invoice.month());
    }
    Payment payment = (Payment) posting;
    String reversed = payment.reverses();
    Payment.Exchange exchange = payment.exchange();
    if (reversed != null) {
      return Pages.word("paymentReversalOf", reversed);
    }
    return exchange == null
        ? Pages.word("paymentReceived")
        : Pages.word("paymentExchanged", exchange.amount(), exchange.currency(), exchange.rate());
  }

  private static Object count(int flights) {
    return flights == 0 ? "" : BigDecimal.valueOf(flights);
  }

  private static String party(Party party) {
    return Stream.of(
            party.name(),
            party.address(),
            Pages.WORDING.country(party.country()),
            party.vatNumber().isEmpty() ? "" : Pages.word("invoiceVatNumber", party.vatNumber()))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }
}
