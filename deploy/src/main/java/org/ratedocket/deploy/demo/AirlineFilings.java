package org.ratedocket.deploy.demo;

import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Entries;

/** The demo airline's fleet declarations, and a claim under each regime. */
record AirlineFilings(Books books, Archive archive) {
  private static final Caller FILER = Story.caller(AIRLINE_FILER);
  private static final LocalDate DECLARED = LocalDate.of(2026, 9, 14);

  void declareFleets() {
    decide(taken(declaration("dk-route", DECLARED)), Verdict.APPROVE, "fleetSound");
    decide(taken(declaration("si-terminal", DECLARED)), Verdict.APPROVE, "fleetSound");
    declaration("bq-route", DECLARED.plusMonths(3));
  }

  void claim(Function<String, Invoice> invoices, String reasons) {
    Invoice route = invoices.apply("eu-route");
    BigDecimal half =
        flights(route, 2).get(1).amount().divide(BigDecimal.valueOf(2), 2, RoundingMode.UP);
    decide(
        taken(claim(route, 2, 4, reasons))
            .adjust(
                ANALYST,
                Amendment.set(new Place("contested", 2, "amount"), half.toPlainString()),
                "divertedOnly"),
        Verdict.APPROVE,
        "cancelledFlight");
    decide(
        taken(claim(invoices.apply("dk-route"), 1, 6, reasons)), Verdict.REJECT, "flightWasMade");
    decide(
        taken(claim(invoices.apply("bq-route"), 1, 7, reasons)),
        Verdict.APPROVE,
        "cancelledFlight");
    claim(invoices.apply("si-terminal"), 1, 39, reasons);
  }

  private Story declaration(String regime, LocalDate day) {
    return story(day, filings -> filings.declare(FILER, "XAL", regime)).submit(AIRLINE_SIGNATORY);
  }

  private Story claim(Invoice invoice, int flights, int daysLater, String reasons) {
    return story(
            invoice.day().plusDays(daysLater),
            filings -> filings.claim(FILER, invoice.number(), List.of()))
        .with(Claim.adding(Entries.NONE, flights(invoice, flights)))
        .set("reasons", reasons)
        .submit(AIRLINE_SIGNATORY);
  }

  private List<Claim.Item> flights(Invoice invoice, int first) {
    return books.flights().page(invoice.run(), invoice.debtor(), 0, first).stream()
        .map(flight -> new Claim.Item(flight.reference(), flight.day(), flight.amount()))
        .toList();
  }

  private Story story(LocalDate day, Function<OperatorFilings, Opening.Started> start) {
    return new Story(
        archive,
        books.catalogue(),
        AIRLINE_FILER,
        day,
        clock -> start.apply(new OperatorFilings(books.at(clock), archive)));
  }

  private static Story taken(Story submitted) {
    return submitted.then(ANALYST, Action.TAKE);
  }

  private static void decide(Story story, Verdict verdict, String reasons) {
    story
        .rule(ANALYST, Action.PROPOSE, verdict, reasons)
        .rule(APPROVER, Action.DECIDE, verdict, reasons);
  }
}
