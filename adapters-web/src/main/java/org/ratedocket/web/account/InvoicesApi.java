package org.ratedocket.web.account;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Credits;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.web.api.FilingsApi;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Window;

/** Invoices, credit notes and interest notes. */
@Path("/api/v1/invoices")
@Produces(MediaType.APPLICATION_JSON)
public class InvoicesApi {
  private final Visitor visitor;
  private final Accounts accounts;
  private final Credits credits;
  private final OperatorFilings filings;

  InvoicesApi(Visitor visitor, Accounts accounts, Credits credits, OperatorFilings filings) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.credits = credits;
    this.filings = filings;
  }

  @GET
  public ObjectNode list(
      UriInfo uri,
      @RestQuery @Nullable UUID run,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @DefaultValue("1") String page) {
    Parameters.only(uri, "run", "q", "page");
    Paging paging = Paging.of(page, accounts.count(visitor.caller(), run, q), "", q);
    return Json.items(
        accounts.invoices(visitor.caller(), run, q, paging.window().from(), Window.SIZE),
        AccountJson::invoice,
        paging.next(uri));
  }

  @GET
  @Path("{number}")
  public ObjectNode get(@RestPath String number) {
    Accounts.Issued issued = issued(number);
    return AccountJson.invoice(issued.invoice()).put("sha256", issued.sha256());
  }

  @GET
  @Path("{number}/pdf")
  @Produces("application/pdf")
  public Response pdf(@RestPath String number) {
    return Downloads.pdf(issued(number));
  }

  @GET
  @Path("{number}/ubl")
  @Produces(MediaType.APPLICATION_XML)
  public Response ubl(@RestPath String number) {
    return Downloads.ubl(issued(number));
  }

  @GET
  @Path("{number}/flights.csv")
  @Produces("text/csv")
  public Response flights(@RestPath String number) {
    return Downloads.flights(accounts, issued(number));
  }

  @POST
  @Path("{number}/credit")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode credit(@RestPath String number, InputStream body) throws IOException {
    return AccountJson.invoice(
        credits.issue(
            visitor.caller(),
            number,
            AccountJson.typed(AccountJson.read(body, Credits.TABLE), Credits.TABLE)));
  }

  @POST
  @Path("{number}/claims")
  public Response claim(@RestPath String number) {
    return FilingsApi.started(filings.claim(visitor.caller(), number, List.of()));
  }

  private Accounts.Issued issued(String number) {
    return accounts.invoice(visitor.caller(), number);
  }
}
