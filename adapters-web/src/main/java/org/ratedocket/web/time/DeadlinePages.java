package org.ratedocket.web.time;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.time.Deadline;
import org.ratedocket.application.time.Deadlines;
import org.ratedocket.application.time.Topic;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

@Path("/")
public class DeadlinePages {
  /** A deadline with where it is dealt with. */
  public record Row(Deadline deadline, @Nullable String href) {}

  /** What the pager needs. */
  public record Paged(String href, Window window) {}

  @CheckedTemplate(basePath = "time")
  static class Templates {
    static native TemplateInstance deadlines(List<Row> rows, Paged paged, boolean staff);
  }

  private final Visitor visitor;
  private final Deadlines deadlines;
  private final Clock clock;

  DeadlinePages(Visitor visitor, Deadlines deadlines, Clock clock) {
    this.visitor = visitor;
    this.deadlines = deadlines;
    this.clock = clock;
  }

  /** Where a deadline or a notice is dealt with. */
  public static String href(Topic topic) {
    if (topic.filing() != null) {
      return "/filings/" + topic.filing();
    }
    return topic.subject().isDetermination() ? "/deadlines" : "/due";
  }

  @GET
  @Path("deadlines")
  public Response list(UriInfo uri) {
    Caller caller = visitor.caller();
    List<Deadline> all = deadlines.of(caller);
    Window window = Window.page(new SearchParameters(uri).page(), all.size());
    List<Row> rows =
        window.of(all).stream()
            .map(
                deadline ->
                    new Row(
                        deadline,
                        deadline.topic().filing() == null ? null : href(deadline.topic())))
            .toList();
    return Pages.show(
        Templates.deadlines(rows, new Paged("/deadlines", window), caller.oversees()));
  }

  @GET
  @Path("deadlines.ics")
  public Response download(UriInfo uri) {
    return ICalendar.download(deadlines.of(visitor.caller()), uri.getBaseUri(), clock.instant());
  }
}
