package org.ratedocket.web.account;

import static java.util.stream.Collectors.joining;
import static org.ratedocket.web.account.Screen.heads;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Credits;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

@Path("/invoices")
public class InvoicePages {
  private final Visitor visitor;
  private final Accounts accounts;
  private final Credits credits;

  InvoicePages(Visitor visitor, Accounts accounts, Credits credits) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.credits = credits;
  }

  @GET
  public Response list(@RestQuery @DefaultValue("1") String page, @RestQuery @Nullable String run) {
    List<Invoice> all = accounts.invoices(visitor.caller(), Optional.ofNullable(run));
    // The pager keeps no query, so one run's invoices are shown whole.
    Window window = run == null ? window(page, all.size()) : new Window(0, all.size(), all.size());
    return AccountPages.section(Pages.word("invoiceList"))
        .paged(
            Pages.word("invoiceLatestFirst"),
            heads("invoiceNumber", "invoiceItem", "accountDebtor", "invoiceDate", "accountAmount"),
            window.of(all),
            invoice ->
                List.of(
                    Papers.number(invoice),
                    Papers.what(invoice),
                    invoice.buyer().name(),
                    invoice.day(),
                    Screen.money(invoice.effect(), invoice.currency())),
            window,
            "/invoices")
        .orElse(Pages.word("invoiceNone"))
        .show(Complaints.NONE);
  }

  @GET
  @Path("{number}")
  public Response invoice(@RestPath String number, @RestQuery @DefaultValue("1") String page) {
    Accounts.Issued issued = issued(number);
    Invoice invoice = issued.invoice();
    String here = "/invoices/" + number;
    Screen screen =
        Papers.invoice(issued)
            .link(
                Pages.word("accountStatement"), Papers.account(invoice.regime(), invoice.debtor()))
            .link(Pages.word("invoicePdf"), here + "/pdf")
            .link(Pages.word("invoiceUbl"), here + "/ubl");
    if (invoice.kind() == Invoice.Kind.INVOICE) {
      screen.link(Pages.word("invoiceCsv"), here + "/flights.csv");
    }
    issued
        .account()
        .ledger()
        .debt(number)
        .ifPresent(
            debt -> {
              if (visitor.caller().has(Role.APPROVER)) {
                screen.link(Pages.word("invoiceCredit"), here + "/credit");
              }
              List<List<Object>> settled = new ArrayList<>();
              debt.credits()
                  .forEach(
                      note -> settled.add(List.of(Papers.number(note), note.day(), note.total())));
              debt.paid()
                  .forEach(
                      part ->
                          settled.add(
                              List.of(
                                  Screen.to(part.payment(), "/payments/" + part.payment()),
                                  part.day(),
                                  part.amount())));
              screen
                  .fact(
                      Pages.word("accountOpen"),
                      Screen.money(debt.open(), invoice.currency()).text())
                  .table(
                      Pages.word("invoiceSettledBy"),
                      heads("invoiceNumber", "invoiceDate", "accountAmount"),
                      settled,
                      row -> row);
            });
    Window window = window(page, invoice.flights());
    return screen
        .paged(
            Pages.word("invoiceFlights"),
            heads("invoiceFlight", "invoiceDate", "invoiceRoute", "invoiceZones", "invoiceNet"),
            accounts.flights(issued, window.from(), Window.SIZE),
            flight ->
                List.of(
                    Screen.to(
                        flight.reference(),
                        "/billing-runs/" + invoice.run() + "/flights/" + flight.row()),
                    flight.day(),
                    Stream.of("from", "to")
                        .flatMap(end -> Stream.ofNullable(flight.values().get(end)))
                        .collect(joining(" – ")),
                    flight.charges().stream().map(Charge::zone).toList(),
                    flight.amount()),
            window,
            here)
        .show(Complaints.NONE);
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

  @GET
  @Path("{number}/credit")
  public Response creditForm(@RestPath String number) {
    return form(number, Map.of()).show(Complaints.NONE);
  }

  @POST
  @Path("{number}/credit")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response credit(@RestPath String number, MultivaluedMap<String, String> form) {
    Map<String, String> typed = Screen.typed(Credits.TABLE, form);
    return Screen.after(
        () -> "/invoices/" + credits.issue(visitor.caller(), number, typed).number(),
        () -> form(number, typed));
  }

  static Window window(String page, int total) {
    return Window.page(Parameters.number("page", page, 1, Integer.MAX_VALUE), total);
  }

  private Screen form(String number, Map<String, String> typed) {
    Invoice invoice = issued(number).invoice();
    Screen screen =
        Screen.titled(Pages.word("invoiceCreditOn", number))
            .link(number, "/invoices/" + number)
            .fact(Pages.word("accountDebtor"), invoice.buyer().name())
            .fact(Pages.word("invoiceNet"), Screen.money(invoice.net(), invoice.currency()).text());
    screen
        .forms()
        .add(
            Screen.Asking.of(
                Pages.word("invoiceCredit"),
                "/invoices/" + number + "/credit",
                Credits.TABLE,
                typed));
    return screen;
  }

  private Accounts.Issued issued(String number) {
    return accounts.invoice(visitor.caller(), number);
  }
}
