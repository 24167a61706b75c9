package org.ratedocket.web.audit;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.audit.EventIndex;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.application.audit.Retrospect;
import org.ratedocket.application.audit.Topic;
import org.ratedocket.application.audit.Topics;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.history.Act;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** Auditors search the history, export it, and see a filing as it stood. */
@Path("/audit")
public class HistoryPages {
  /** A list to choose from. */
  public record Filter(String name, String label, String chosen, List<Term.Option> options) {}

  /** An event in words; {@code act} is null if it was altered. */
  public record Line(
      String what, String kind, Topic topic, int number, @Nullable Act act, List<String> gist) {
    static Line of(HistorySearch.Found found) {
      Act act = found.act();
      return new Line(
          act == null ? "" : Topics.actionLabel(act.name()),
          Topics.kindLabel(found.topic().kind()),
          found.topic(),
          found.recorded().number(),
          act,
          found.gist());
    }
  }

  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance events(
        SearchQuery query,
        List<Filter> filters,
        List<Line> lines,
        @Nullable String next,
        Complaints complaints);

    static native TemplateInstance stood(
        Card card, Retrospect.Stood stood, LocalDate day, Complaints complaints);
  }

  private final Visitor visitor;
  private final HistorySearch history;
  private final Retrospect retrospect;

  HistoryPages(Visitor visitor, HistorySearch history, Retrospect retrospect) {
    this.visitor = visitor;
    this.history = history;
    this.retrospect = retrospect;
  }

  @GET
  public Response search(UriInfo uri) {
    SearchQuery query = new SearchQuery(uri);
    EventIndex.Choices choices = history.choices(visitor.caller());
    List<Filter> filters =
        List.of(
            filter(
                query,
                "kind",
                "auditKind",
                choices.kinds().stream()
                    .map(kind -> new Term.Option(kind, Topics.kindLabel(kind)))),
            filter(
                query,
                "action",
                "auditAct",
                choices.actions().stream()
                    .map(action -> new Term.Option(action, Topics.actionLabel(action)))),
            filter(
                query,
                "person",
                "auditPerson",
                choices.people().stream()
                    .map(person -> new Term.Option(person.id(), person.name()))));
    try {
      HistorySearch.Page page =
          history.page(visitor.caller(), query.search("after"), query.after());
      return Pages.show(
          Templates.events(
              query,
              filters,
              page.events().stream().map(Line::of).toList(),
              query.next(page),
              Complaints.NONE));
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(
          complaints.status(), Templates.events(query, filters, List.of(), null, complaints));
    }
  }

  @GET
  @Path("export")
  public Response export(UriInfo uri) {
    return Exports.of(history, visitor.caller(), new SearchQuery(uri));
  }

  @GET
  @Path("filings/{id}")
  public Response filing(@RestPath UUID id, UriInfo uri) {
    try {
      return stood(id, SearchQuery.day("at", new SearchQuery(uri).given("at")), Complaints.NONE);
    } catch (Refusal refusal) {
      return stood(id, null, Complaints.of(refusal));
    }
  }

  private Response stood(UUID id, @Nullable LocalDate day, Complaints complaints) {
    Retrospect.Stood stood = retrospect.on(visitor.caller(), id, day);
    return Pages.show(
        complaints.status(),
        Templates.stood(
            new Card(stood.view()),
            stood,
            requireNonNullElse(day, stood.view().today()),
            complaints));
  }

  private static Filter filter(
      SearchQuery query, String name, String key, Stream<Term.Option> options) {
    return new Filter(
        name,
        Pages.word(key),
        query.given(name),
        options.sorted(Comparator.comparing(Term.Option::label)).toList());
  }
}
