package org.ratedocket.web.account;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.web.page.Pages;

/** What the templates ask of documents and accounts. */
@TemplateExtension
final class AccountTags {
  /** How far a debt is settled, as a coloured tag. */
  public record Standing(String text, String colour) {}

  private AccountTags() {}

  static String money(BigDecimal amount, String currency) {
    return Wording.withUnit(Pages.say(amount), currency);
  }

  static String href(Posting posting) {
    return (posting instanceof Payment ? "/payments/" : "/invoices/") + posting.number();
  }

  static String accountHref(Posting posting) {
    return "/accounts/" + posting.regime() + "/" + posting.debtor();
  }

  static String href(Accounts.Account account) {
    return "/accounts/" + account.regime().id() + "/" + account.debtor().code();
  }

  static String href(Balance balance) {
    return "/accounts/" + balance.regime() + "/" + balance.debtor().code();
  }

  /**
   * Sealed in English. It is put into the reader's language for as long as the regime cites the
   * same.
   */
  static String law(Accounts.Issued issued) {
    Citation citation = issued.account().regime().paymentTerms().orElseThrow().citation();
    String sealed = issued.invoice().conditions().law();
    return sealed.equals(Wording.ENGLISH.say(citation)) ? Pages.say(citation) : sealed;
  }

  /** Why a note was issued, unless its reckoning of interest says so. */
  static String why(Invoice note) {
    String claim = note.grounds().claim();
    return claim == null ? note.grounds().reasons() : Pages.word("invoiceOnClaim", claim);
  }

  static String title(Invoice invoice) {
    return Pages.say(invoice.kind().label()) + " " + invoice.number();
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

  static String item(Invoice.Line line) {
    if (line.zone().isEmpty()) {
      return Pages.word("invoiceInterest");
    }
    return line.state().isEmpty()
        ? Pages.word("invoiceZone", line.zone())
        : Pages.word("invoiceZoneOf", line.zone(), line.state());
  }

  static Standing standing(Debt debt, LocalDate today) {
    if (debt.isOverdue(today)) {
      return new Standing(Pages.word("accountOverdue"), "red");
    } else if (debt.open().signum() > 0) {
      return new Standing(Pages.word("accountOpen"), "blue");
    }
    return debt.paid().isEmpty()
        ? new Standing(Pages.word("accountCredited"), "grey")
        : new Standing(Pages.word("accountPaid"), "green");
  }

  /** All but the name, on several lines. */
  static String particulars(Party party) {
    return Stream.of(
            party.address(),
            countryName(party),
            party.vatNumber().isEmpty() ? "" : Pages.word("invoiceVatNumber", party.vatNumber()))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  static String countryName(Party party) {
    return Wording.READER.country(party.country());
  }

  static String route(BilledFlight flight) {
    return Stream.of("from", "to")
        .flatMap(end -> Stream.ofNullable(flight.values().get(end)))
        .collect(joining(" – "));
  }

  static String aircraft(BilledFlight flight) {
    return flight.values().getOrDefault("aircraftType", "");
  }

  static String zones(BilledFlight flight) {
    return flight.charges().stream().map(Charge::zone).collect(joining(", "));
  }
}
