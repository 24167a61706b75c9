package org.ratedocket.web.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.audit.Retrospect;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** The whole history, for auditors. */
@Path("/api/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
public class AuditApi {
  private final Visitor visitor;
  private final HistorySearch history;
  private final Retrospect retrospect;
  private final Checkpoints checkpoints;
  private final Inspection inspection;

  AuditApi(
      Visitor visitor,
      HistorySearch history,
      Retrospect retrospect,
      Checkpoints checkpoints,
      Inspection inspection) {
    this.visitor = visitor;
    this.history = history;
    this.retrospect = retrospect;
    this.checkpoints = checkpoints;
    this.inspection = inspection;
  }

  @GET
  @Path("events")
  public ObjectNode events(UriInfo uri) {
    SearchQuery query = new SearchQuery(uri);
    HistorySearch.Page page = history.page(visitor.caller(), query.search("after"), query.after());
    return Json.items(page.events(), AuditJson::found, query.next(page));
  }

  @GET
  @Path("export")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response export(UriInfo uri) {
    return Exports.of(history, visitor.caller(), new SearchQuery(uri));
  }

  @GET
  @Path("filings/{id}")
  public ObjectNode filing(@RestPath UUID id, UriInfo uri) {
    Parameters.only(uri, "at");
    String at = new SearchQuery(uri).given("at");
    return AuditJson.stood(
        at.contains("T")
            ? retrospect.at(visitor.caller(), id, moment(at))
            : retrospect.on(visitor.caller(), id, SearchQuery.day("at", at)));
  }

  @GET
  @Path("checkpoints")
  public ObjectNode checkpoints() {
    return Json.items(checkpoints.list(visitor.caller()), AuditJson::checkpoint, null);
  }

  @POST
  @Path("checkpoints")
  public ObjectNode makeCheckpoint() {
    return AuditJson.checkpoint(checkpoints.make(visitor.caller()));
  }

  @GET
  @Path("checkpoints/{number}")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response checkpoint(@RestPath int number) throws IOException {
    return CheckpointFiles.download(checkpoints, visitor.caller(), number);
  }

  @POST
  @Path("checks")
  public ObjectNode check() {
    return AuditJson.findings(inspection.begin(visitor.caller()).run());
  }

  /** Apart from the plain check, so that an empty file is refused and not taken for none. */
  @POST
  @Path("checkpoint-checks")
  public ObjectNode checkAgainst(InputStream body) throws IOException {
    return AuditJson.findings(CheckpointFiles.check(inspection, visitor.caller(), body).run());
  }

  private static Instant moment(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new Refusal(Place.of("at"), Pages.text("auditBadMoment", text));
    }
  }
}
