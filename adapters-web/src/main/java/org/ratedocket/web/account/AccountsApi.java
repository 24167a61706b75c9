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
import java.time.Year;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Payments;
import org.ratedocket.application.account.Revenues;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/**
 * Statements, payments, interest and revenue. Codes are in capitals, so none is a word of a route.
 */
@Path("/api/v1/accounts")
@Produces(MediaType.APPLICATION_JSON)
public class AccountsApi {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2299;

  private final Visitor visitor;
  private final Accounts accounts;
  private final Payments payments;
  private final InterestBilling interest;
  private final Revenues revenues;

  AccountsApi(
      Visitor visitor,
      Accounts accounts,
      Payments payments,
      InterestBilling interest,
      Revenues revenues) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.payments = payments;
    this.interest = interest;
    this.revenues = revenues;
  }

  @GET
  public ObjectNode list(UriInfo uri) {
    Parameters.only(uri);
    return Json.items(accounts.list(visitor.caller()), AccountJson::account, null);
  }

  @GET
  @Path("overdue")
  public ObjectNode overdue(UriInfo uri, @RestQuery @DefaultValue("1") String page) {
    Parameters.only(uri, "page");
    List<Accounts.Late> all = accounts.overdue(visitor.caller());
    Paging paging = Paging.of(page, all.size(), "", "");
    return Json.items(
        accounts.withInterest(visitor.caller(), paging.window().of(all)),
        late ->
            AccountJson.debt(late.debt())
                .put("daysLate", late.days())
                .put("unbilledInterest", AccountJson.text(late.interest())),
        paging.next(uri));
  }

  @GET
  @Path("{regime}/revenue")
  public ObjectNode revenue(
      UriInfo uri, @RestPath String regime, @RestQuery @Nullable String year) {
    Parameters.only(uri, "year");
    return AccountJson.revenue(revenues.of(visitor.caller(), regime, year(year)));
  }

  @POST
  @Path("{regime}/payments")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode pay(@RestPath String regime, InputStream body) throws IOException {
    return AccountJson.payment(
        payments.enter(
            visitor.caller(),
            regime,
            AccountJson.typed(AccountJson.read(body, Payments.TABLE), Payments.TABLE)));
  }

  @POST
  @Path("{regime}/payments/import")
  public ObjectNode load(UriInfo uri, @RestPath String regime, InputStream body)
      throws IOException {
    Payments.Loaded loaded =
        payments.load(
            visitor.caller(),
            regime,
            OperatorsApi.upload(uri, body),
            Parameters.choices(uri.getQueryParameters()));
    return Json.items(loaded.entered(), AccountJson::payment, null)
        .put("enteredBefore", loaded.known());
  }

  @POST
  @Path("{regime}/interest")
  public ObjectNode billInterest(@RestPath String regime) {
    return Json.items(interest.bill(visitor.caller(), regime), AccountJson::invoice, null);
  }

  @GET
  @Path("{regime}/{debtor}")
  public ObjectNode statement(@RestPath String regime, @RestPath String debtor) {
    return AccountJson.statement(accounts.get(visitor.caller(), regime, debtor));
  }

  @GET
  @Path("{regime}/{debtor}/pdf")
  @Produces("application/pdf")
  public Response pdf(@RestPath String regime, @RestPath String debtor) {
    return Downloads.statement(accounts.get(visitor.caller(), regime, debtor));
  }

  @GET
  @Path("{regime}/{debtor}/history")
  public ObjectNode history(@RestPath String regime, @RestPath String debtor) {
    return Json.items(accounts.history(visitor.caller(), regime, debtor), FilingJson::event, null);
  }

  static Optional<Year> year(@Nullable String text) {
    return Optional.ofNullable(text)
        .map(given -> Year.of(Parameters.number("year", given, FIRST_YEAR, LAST_YEAR)));
  }
}
