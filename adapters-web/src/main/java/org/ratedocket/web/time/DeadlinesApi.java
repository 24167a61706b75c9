package org.ratedocket.web.time;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.Objects;
import org.ratedocket.application.time.Deadline;
import org.ratedocket.application.time.Deadlines;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.api.NumberedPages;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** A company's deadlines, or for staff the authority's. */
@Path("/api/v1")
public class DeadlinesApi {
  private final Visitor visitor;
  private final Deadlines deadlines;
  private final Clock clock;

  DeadlinesApi(Visitor visitor, Deadlines deadlines, Clock clock) {
    this.visitor = visitor;
    this.deadlines = deadlines;
    this.clock = clock;
  }

  @GET
  @Path("deadlines")
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode list(UriInfo uri) {
    Parameters.only(uri, "page", "limit");
    return NumberedPages.of(uri, deadlines.of(visitor.caller()), part -> part, DeadlinesApi::write);
  }

  @GET
  @Path("deadlines.ics")
  public Response download(UriInfo uri) {
    Parameters.only(uri);
    return ICalendar.download(deadlines.of(visitor.caller()), uri.getBaseUri(), clock.instant());
  }

  private static ObjectNode write(Deadline deadline) {
    Subject subject = deadline.topic().subject();
    return Json.object()
        .put("id", deadline.id().toString())
        .put("kind", Codes.of(deadline.kind()))
        .put("label", Pages.say(deadline.label()))
        .put("about", Pages.say(deadline.about()))
        .put("type", subject.type())
        .put("organisation", subject.organisation())
        .put("period", subject.period().code())
        .put("filing", Objects.toString(deadline.topic().filing(), null))
        .put("day", deadline.day().toString())
        .put("zone", deadline.topic().zone().getId())
        .put("passed", deadline.passed());
  }
}
