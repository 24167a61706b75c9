package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Assigning;
import org.ratedocket.application.filing.CaseWork;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;

/** Filings: starting, reading, and each act of their life. */
@Path("/api/v1/filings")
@Produces(MediaType.APPLICATION_JSON)
public class FilingsApi {
  private static final Texts LABELS = Texts.beside(FilingsApi.class);

  private final Visitor visitor;
  private final Docket docket;
  private final Opening opening;
  private final Proceeding proceeding;
  private final CaseWork caseWork;
  private final Assigning assigning;

  FilingsApi(
      Visitor visitor,
      Docket docket,
      Opening opening,
      Proceeding proceeding,
      CaseWork caseWork,
      Assigning assigning) {
    this.visitor = visitor;
    this.docket = docket;
    this.opening = opening;
    this.proceeding = proceeding;
    this.caseWork = caseWork;
    this.assigning = assigning;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  public Response start(InputStream body) throws IOException {
    Caller caller = visitor.caller();
    JsonNode request = Json.readObject(body, "type", "period", "matter", "fromLast");
    return started(
        opening.start(
            caller,
            new Opening.Wanted(
                Json.text(request, "type"),
                Json.text(request, "period"),
                Json.textOrEmpty(request, "matter"),
                ActionJson.flag(request, "fromLast"))));
  }

  @GET
  @Path("{id}")
  public ObjectNode filing(@RestPath UUID id) {
    return FilingJson.filing(docket.filing(visitor.caller(), id));
  }

  @POST
  @Path("{id}/actions/{action}")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response act(@RestPath UUID id, @RestPath("action") String code, InputStream body)
      throws IOException {
    Caller caller = visitor.caller();
    Action action = Proceeding.anyAct(code);
    JsonNode request = Json.readObject(body, ActionJson.members(action));
    if (action == Action.APPEAL) {
      return started(opening.appeal(caller, id));
    } else if (CaseWork.paper(code).isPresent()) {
      return ok(
          caseWork.add(
              caller, id, action, ActionJson.entered(request), ActionJson.attachments(request)));
    }
    Seen seen =
        new Seen(id, Json.whole(request, "revision"), Json.textOrEmpty(request, "referenceStamp"));
    if (action == Action.ASSIGN) {
      return ok(assigning.assign(caller, seen, Json.textOrEmpty(request, "analyst")));
    }
    try {
      return ok(proceeding.act(caller, seen, action, ActionJson.motion(request)));
    } catch (Refusal refusal) {
      Form form = docket.filing(caller, id).type().calculator().form();
      return Failures.problem(ProblemJson.of(refusal, form, Wording.READER));
    }
  }

  @GET
  @Path("{id}/versions/{number}")
  public ObjectNode version(
      @RestPath UUID id, @RestPath int number, @RestQuery @Nullable String explain) {
    return FilingJson.version(
        docket.version(visitor.caller(), id, number), Parameters.flag("explain", explain));
  }

  @GET
  @Path("{id}/versions/{number}/sealed")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response sealed(@RestPath UUID id, @RestPath int number) {
    return Transfers.download(docket.version(visitor.caller(), id, number));
  }

  @GET
  @Path("{id}/history")
  public ObjectNode history(@RestPath UUID id) {
    List<Event> events = docket.history(visitor.caller(), id);
    // Numbered as they are listed, since the authority reads two streams as one.
    return Json.items(
        IntStream.range(0, events.size()).boxed().toList(),
        at -> FilingJson.event(events.get(at)).put("number", at + 1),
        null);
  }

  private static Response ok(FilingView view) {
    return Response.ok(FilingJson.filing(view)).build();
  }

  public static Response started(Opening.Started started) {
    String id = started.filing().id().toString();
    if (!started.isNew()) {
      return Failures.problem(
          ProblemJson.of(409, "Conflict", Wording.READER.say(LABELS.text("alreadyStarted")))
              .put("filing", id));
    }
    return Response.created(URI.create("/api/v1/filings/" + id))
        .entity(FilingJson.filing(started.filing()))
        .build();
  }
}
