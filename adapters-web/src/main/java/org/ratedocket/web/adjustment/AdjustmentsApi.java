package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;

/** Adjustments, the decision and comparisons, for programs. */
@Path("/api/v1/filings")
@Produces(MediaType.APPLICATION_JSON)
public class AdjustmentsApi {
  private final Visitor visitor;
  private final Docket docket;
  private final Adjusting adjusting;
  private final Comparing comparing;

  AdjustmentsApi(Visitor visitor, Docket docket, Adjusting adjusting, Comparing comparing) {
    this.visitor = visitor;
    this.docket = docket;
    this.adjusting = adjusting;
    this.comparing = comparing;
  }

  @GET
  @Path("{id}/adjustments")
  public ObjectNode adjustments(
      @RestPath UUID id,
      @RestQuery @Nullable String result,
      @RestQuery @Nullable String explain,
      UriInfo uri) {
    Parameters.only(uri, "result", "explain");
    return AllowanceJson.view(
        adjusting.read(visitor.caller(), id), result, Parameters.flag("explain", explain));
  }

  @POST
  @Path("{id}/adjustments")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response adjust(@RestPath UUID id, InputStream body) throws IOException {
    Caller caller = visitor.caller();
    JsonNode request = Json.readObject(body, "revision", "reason", "amendments");
    Seen seen = new Seen(id, Json.whole(request, "revision"));
    List<Amendment> amendments = AmendmentJson.read(request.path("amendments"));
    String reason = Json.textOrEmpty(request, "reason");
    try {
      adjusting.adjust(caller, seen, amendments, reason);
    } catch (Refusal refusal) {
      Form form = docket.filing(caller, id).type().calculator().form();
      return Failures.problem(ProblemJson.of(refusal, form, Wording.READER));
    }
    return Response.ok(AllowanceJson.view(adjusting.read(caller, id), null, false)).build();
  }

  @POST
  @Path("{id}/adjustments/{adjustment}/retraction")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode retract(@RestPath UUID id, @RestPath UUID adjustment, InputStream body)
      throws IOException {
    Caller caller = visitor.caller();
    JsonNode request = Json.readObject(body, "revision", "reason");
    adjusting.retract(
        caller,
        new Seen(id, Json.whole(request, "revision")),
        adjustment,
        Json.textOrEmpty(request, "reason"));
    return AllowanceJson.view(adjusting.read(caller, id), null, false);
  }

  @GET
  @Path("{id}/adjustments/workbook")
  @Produces(MediaType.WILDCARD)
  public Response workbook(@RestPath UUID id) {
    return AdjustmentPages.allowed(adjusting.read(visitor.caller(), id)).workbook();
  }

  @GET
  @Path("{id}/decision")
  public ObjectNode decision(@RestPath UUID id, @RestQuery @Nullable String explain) {
    return AllowanceJson.decision(
        docket.decision(visitor.caller(), id), Parameters.flag("explain", explain));
  }

  @GET
  @Path("{id}/decision/sealed")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response sealed(@RestPath UUID id) {
    return AdjustmentPages.download(docket.decision(visitor.caller(), id));
  }

  @GET
  @Path("{id}/comparison")
  public ObjectNode comparison(
      @RestPath UUID id,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @RestQuery @DefaultValue("") String threshold,
      UriInfo uri) {
    Parameters.only(uri, "from", "to", "threshold");
    Caller caller = visitor.caller();
    FilingView view = docket.filing(caller, id);
    String later = requireNonNullElse(to, Comparing.usualTo(view));
    Rational large = Comparing.threshold(threshold);
    return ComparisonJson.write(
        comparing
            .compare(caller, id, requireNonNullElse(from, Comparing.usualFrom(view, later)), later)
            .orElseThrow(Comparing::noPrevious),
        large);
  }
}
