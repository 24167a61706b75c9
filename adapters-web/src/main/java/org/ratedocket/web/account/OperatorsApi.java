package org.ratedocket.web.account;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.account.FleetWeights;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.web.api.FilingsApi;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** The register of operators. */
@Path("/api/v1/operators")
@Produces(MediaType.APPLICATION_JSON)
public class OperatorsApi {
  private final Visitor visitor;
  private final Operators operators;
  private final FleetWeights fleets;
  private final OperatorFilings filings;

  OperatorsApi(Visitor visitor, Operators operators, FleetWeights fleets, OperatorFilings filings) {
    this.fleets = fleets;
    this.visitor = visitor;
    this.operators = operators;
    this.filings = filings;
  }

  @GET
  public ObjectNode list(UriInfo uri) {
    Parameters.only(uri);
    return Json.items(operators.list(visitor.caller()), AccountJson::operator, null);
  }

  @GET
  @Path("{code}")
  public ObjectNode get(@RestPath String code) {
    return AccountJson.operator(operators.get(visitor.caller(), code));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode save(InputStream body) throws IOException {
    JsonNode sent = AccountJson.read(body, Operators.TABLE, "revision");
    return AccountJson.operator(
        operators.save(
            visitor.caller(),
            AccountJson.typed(sent, Operators.TABLE),
            sent.has("revision") ? Json.whole(sent, "revision") : 0));
  }

  @POST
  @Path("import")
  public ObjectNode load(UriInfo uri, InputStream body) throws IOException {
    return Json.items(
        operators.load(
            visitor.caller(), upload(uri, body), Parameters.choices(uri.getQueryParameters())),
        AccountJson::operator,
        null);
  }

  @POST
  @Path("{code}/fleet")
  public ObjectNode fleet(UriInfo uri, @RestPath String code, InputStream body) throws IOException {
    return AccountJson.operator(
        fleets.load(
            visitor.caller(),
            code,
            upload(uri, body),
            Parameters.choices(uri.getQueryParameters())));
  }

  @POST
  @Path("{code}/declarations")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response declare(@RestPath String code, InputStream body) throws IOException {
    return FilingsApi.started(
        filings.declare(
            visitor.caller(), code, Json.text(Json.readObject(body, "regime"), "regime")));
  }

  static Upload upload(UriInfo uri, InputStream body) throws IOException {
    Parameters.only(uri, "name", Parameters.CHOICES);
    return new Upload(
        requireNonNullElse(uri.getQueryParameters().getFirst("name"), ""),
        body.readNBytes(Upload.MOST_BYTES + 1));
  }
}
