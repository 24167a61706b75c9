package org.ratedocket.web.billing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.billing.HeldFlights;
import org.ratedocket.application.billing.RunDecisions;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Billing runs, from upload to issue. */
@Path("/api/v1/billing-runs")
@Produces(MediaType.APPLICATION_JSON)
public class RunsApi {
  private final Visitor visitor;
  private final RunViews views;
  private final RunStarts starts;
  private final HeldFlights held;
  private final RunDecisions decisions;

  RunsApi(
      Visitor visitor, RunViews views, RunStarts starts, HeldFlights held, RunDecisions decisions) {
    this.visitor = visitor;
    this.views = views;
    this.starts = starts;
    this.held = held;
    this.decisions = decisions;
  }

  @GET
  public ObjectNode list(UriInfo uri) {
    Parameters.only(uri, "after");
    List<RunViews.Listed> found =
        views.list(visitor.caller(), FlightQueries.after(uri, Integer.MAX_VALUE), Window.SIZE + 1);
    return Json.items(
        FlightQueries.page(found),
        each -> RunJson.brief(each.run(), each.billing()),
        FlightQueries.next(uri, found, each -> each.run().number()));
  }

  @POST
  public Response upload(
      @RestQuery @DefaultValue("") String regime,
      @RestQuery @DefaultValue("") String month,
      @RestQuery @DefaultValue("") String name,
      UriInfo uri,
      InputStream body)
      throws IOException {
    Caller caller = visitor.caller();
    starts.regimes(caller);
    Parameters.only(uri, "regime", "month", "name", Parameters.CHOICES);
    try (Spool spool = new Spool()) {
      return created(
          starts.upload(
              caller,
              new RunStarts.Request(
                  regime,
                  month,
                  spool.take(name, body),
                  Parameters.choices(uri.getQueryParameters()))));
    }
  }

  @GET
  @Path("{id}")
  public ObjectNode run(@RestPath UUID id) {
    return RunJson.whole(views.view(visitor.caller(), id));
  }

  @GET
  @Path("{id}/history")
  public ObjectNode history(@RestPath UUID id) {
    return Json.items(views.view(visitor.caller(), id).events(), FilingJson::event, null);
  }

  @GET
  @Path("{id}/file")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response file(@RestPath UUID id) {
    return FlightQueries.file(views.file(visitor.caller(), id));
  }

  @GET
  @Path("{id}/flights")
  public ObjectNode flights(@RestPath UUID id, UriInfo uri) {
    Parameters.only(uri, FlightQueries.NAMES);
    List<RunFlight> found =
        views.flights(
            visitor.caller(),
            id,
            FlightQueries.filter(uri),
            FlightQueries.after(uri, 0),
            Window.SIZE + 1);
    return Json.items(
        FlightQueries.page(found),
        RunJson::flight,
        FlightQueries.next(uri, found, flight -> flight.given().number()));
  }

  @GET
  @Path("{id}/flights.csv")
  @Produces("text/csv")
  public Response csv(@RestPath UUID id, UriInfo uri) {
    Parameters.only(uri, "state", "debtor", "cause", "reference");
    return FlightQueries.csv(views, visitor.caller(), id, FlightQueries.filter(uri));
  }

  @GET
  @Path("{id}/flights/{row}")
  public ObjectNode flight(@RestPath UUID id, @RestPath int row) {
    return RunJson.opened(views.flight(visitor.caller(), id, row));
  }

  @POST
  @Path("{id}/flights/{row}/correct")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode correct(@RestPath UUID id, @RestPath int row, InputStream body)
      throws IOException {
    JsonNode sent = Json.readObject(body, "values", "reasons");
    return RunJson.flight(
        held.correct(
            visitor.caller(), id, row, texts(sent, "values"), Json.textOrEmpty(sent, "reasons")));
  }

  @POST
  @Path("{id}/price-again")
  public ObjectNode priceAgain(@RestPath UUID id) {
    held.priceAgain(visitor.caller(), id);
    return run(id);
  }

  @POST
  @Path("{id}/resume")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode resume(@RestPath UUID id, InputStream body) throws IOException {
    decisions.resume(
        visitor.caller(), id, new Choices(texts(Json.readObject(body, "choices"), "choices")));
    return run(id);
  }

  @POST
  @Path("{id}/cancel")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode cancel(@RestPath UUID id, InputStream body) throws IOException {
    decisions.cancel(
        visitor.caller(), id, Json.textOrEmpty(Json.readObject(body, "reasons"), "reasons"));
    return run(id);
  }

  @POST
  @Path("{id}/issue")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode issue(@RestPath UUID id, InputStream body) throws IOException {
    decisions.issue(
        visitor.caller(), id, Json.whole(Json.readObject(body, "revision"), "revision"));
    return run(id);
  }

  @POST
  @Path("{id}/follow")
  public Response follow(@RestPath UUID id) {
    return created(starts.follow(visitor.caller(), id));
  }

  private Response created(Run run) {
    return Response.status(Response.Status.ACCEPTED)
        .header(HttpHeaders.LOCATION, "/api/v1/billing-runs/" + run.id())
        .entity(run(run.id()))
        .build();
  }

  private static Map<String, String> texts(JsonNode sent, String name) {
    JsonNode object = sent.path(name);
    if (!object.isObject() && !object.isMissingNode()) {
      throw new Refusal(null, Pages.text("runObjectNeeded", name));
    }
    return object.properties().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, member -> Json.text(object, member.getKey())));
  }
}
