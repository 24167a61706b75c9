package org.ratedocket.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Credits;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Invoices and notes, and the two ways to correct one: a credit note, and a claim. */
@Path("/invoices")
public class InvoicePages {
  private static final Set<String> OF_A_FLIGHT = Set.of("flight", "flownOn");

  /** A flight of an invoice, with what has been credited for it. */
  public record Flown(BilledFlight flight, BigDecimal credited) {
    public boolean hasChargeLeft() {
      return flight.amount().compareTo(credited) > 0;
    }
  }

  /**
   * All that a document's page shows.
   *
   * @param debt null for a credit note
   */
  public record Shown(
      Accounts.Issued issued,
      @Nullable Debt debt,
      List<Debt> interestNotes,
      List<Card> claims,
      List<Flown> flights,
      Paging paging,
      boolean mayCredit,
      boolean mayClaim) {}

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance invoices(
        List<Invoice> invoices, Paging paging, @Nullable UUID run);

    static native TemplateInstance invoice(Shown shown, Invoice invoice, Complaints complaints);
  }

  private final Visitor visitor;
  private final Accounts accounts;
  private final Credits credits;
  private final OperatorFilings filings;

  InvoicePages(Visitor visitor, Accounts accounts, Credits credits, OperatorFilings filings) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.credits = credits;
    this.filings = filings;
  }

  @GET
  public Response list(
      @RestQuery @DefaultValue("1") String page,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @Nullable UUID run) {
    Caller caller = visitor.caller();
    Paging paging = Paging.of(page, accounts.count(caller, run, q), "/invoices", q).ofRun(run);
    return Pages.show(
        Templates.invoices(
            accounts.invoices(caller, run, q, paging.window().from(), Window.SIZE), paging, run));
  }

  @GET
  @Path("{number}")
  public Response invoice(
      @RestPath String number,
      @RestQuery @DefaultValue("1") String page,
      @RestQuery @DefaultValue("") String q) {
    return page(number, page, q.strip(), Complaints.NONE);
  }

  @GET
  @Path("{number}/pdf")
  public Response pdf(@RestPath String number) {
    return Downloads.pdf(issued(number));
  }

  @GET
  @Path("{number}/ubl")
  public Response ubl(@RestPath String number) {
    return Downloads.ubl(issued(number));
  }

  @GET
  @Path("{number}/flights.csv")
  public Response flights(@RestPath String number) {
    return Downloads.flights(accounts, issued(number));
  }

  @POST
  @Path("{number}/claims")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response claim(@RestPath String number, @RestForm List<String> row) {
    List<Integer> rows =
        row.stream().map(text -> Parameters.number("row", text, 0, Integer.MAX_VALUE)).toList();
    return Asking.after(
        () -> Card.href(filings.claim(visitor.caller(), number, rows).filing().id()),
        complaints -> page(number, "1", "", complaints));
  }

  @GET
  @Path("{number}/credit")
  public Response creditForm(@RestPath String number, UriInfo uri) {
    Credits.requireApprover(visitor.caller());
    return form(number, Asking.typed(Credits.TABLE, uri.getQueryParameters()))
        .show(Complaints.NONE);
  }

  @POST
  @Path("{number}/credit")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response credit(@RestPath String number, MultivaluedMap<String, String> form) {
    Map<String, String> typed = Asking.typed(Credits.TABLE, form);
    return Asking.after(
        () -> AccountTags.href(credits.issue(visitor.caller(), number, typed)),
        complaints -> form(number, typed).show(complaints));
  }

  private Response page(String number, String page, String words, Complaints complaints) {
    Caller caller = visitor.caller();
    Accounts.Issued issued = issued(number);
    Invoice invoice = issued.invoice();
    Ledger ledger = issued.account().ledger();
    Optional<Debt> debt = ledger.debt(number);
    Paging paging =
        Paging.of(page, words.isEmpty() ? invoice.flights() : 0, AccountTags.href(invoice), words);
    List<BilledFlight> flights =
        words.isEmpty()
            ? accounts.flights(issued, paging.window().from(), Window.SIZE)
            : accounts.flights(issued, words);
    Map<Integer, List<BigDecimal>> credited = debt.map(Debt::creditsByFlight).orElse(Map.of());
    boolean correctable = debt.filter(known -> known.net().signum() > 0).isPresent();
    Shown shown =
        new Shown(
            issued,
            debt.orElse(null),
            debt.map(ledger::interestNotes).orElse(List.of()),
            filings.claims(caller, invoice).stream().map(Card::new).toList(),
            flights.stream()
                .map(
                    flight ->
                        new Flown(
                            flight,
                            Cents.sum(
                                credited.getOrDefault(flight.row(), List.of()), amount -> amount)))
                .toList(),
            paging,
            correctable && May.of(caller).issue(),
            correctable
                && May.of(caller).file()
                && invoice.canBeContested(issued.account().today()));
    return Pages.show(complaints.status(), Templates.invoice(shown, invoice, complaints));
  }

  private Asking form(String number, Map<String, String> typed) {
    Accounts.Issued issued = issued(number);
    Invoice invoice = issued.invoice();
    BigDecimal left = issued.account().ledger().debt(number).map(Debt::net).orElse(Cents.ZERO);
    boolean ofInterest = invoice.kind() == Invoice.Kind.INTEREST_NOTE;
    return new Asking(
        Pages.word("invoiceCredit"),
        new Link(AccountTags.title(invoice), AccountTags.href(invoice)),
        Pages.word(
                "invoiceCreditLead",
                invoice.buyer().name(),
                AccountTags.money(left, invoice.currency()))
            + (ofInterest ? " " + Pages.word("invoiceWaiveLead") : ""),
        AccountTags.href(invoice) + "/credit",
        Asking.boxes(Credits.TABLE, typed).stream()
            .filter(box -> !ofInterest || !OF_A_FLIGHT.contains(box.id()))
            .toList());
  }

  private Accounts.Issued issued(String number) {
    return accounts.invoice(visitor.caller(), number);
  }
}
