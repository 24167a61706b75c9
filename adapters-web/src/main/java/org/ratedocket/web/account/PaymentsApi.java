package org.ratedocket.web.account;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Payments;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** Single payments, by their number. */
@Path("/api/v1/payments")
@Produces(MediaType.APPLICATION_JSON)
public class PaymentsApi {
  private final Visitor visitor;
  private final Accounts accounts;
  private final Payments payments;

  PaymentsApi(Visitor visitor, Accounts accounts, Payments payments) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.payments = payments;
  }

  @GET
  @Path("{number}")
  public ObjectNode get(@RestPath String number) {
    return AccountJson.payment(accounts.payment(visitor.caller(), number));
  }

  @POST
  @Path("{number}/reverse")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode reverse(@RestPath String number, InputStream body) throws IOException {
    return AccountJson.payment(
        payments.reverse(
            visitor.caller(),
            number,
            Json.textOrEmpty(Json.readObject(body, "reasons"), "reasons")));
  }
}
