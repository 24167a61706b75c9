package org.ratedocket.web.dashboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.RollCall;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** The authority's work: its queue, its own determinations, and who has not filed. */
@Path("/")
public class QueuePages {
  /** One part of the queue; {@code size} counts the rows of all pages. */
  public record Tray(String title, long size, List<QueueRow> rows) {}

  /** A number at the top of the queue, and where to see what it counts. */
  public record Count(long number, String label, String href, boolean alarming) {}

  /** A filing that is missing. */
  public record MissingRow(RollCall.Missing missing) {
    public String title() {
      return Pages.word("typeAndPeriod", missing.type().title(), missing.period().shown());
    }

    public String deadline() {
      return Card.endOfDay(missing.type(), missing.deadline());
    }

    public String extension() {
      return new ListAddress("/extensions/new", Map.of())
          .with("organisation", missing.company().id())
          .with("type", missing.type().id())
          .with("period", missing.period().code())
          .href();
    }
  }

  @CheckedTemplate(basePath = "dashboard")
  static class Templates {
    static native TemplateInstance queue(Sheet sheet, List<Count> counts, List<Tray> trays);

    static native TemplateInstance determinations(
        List<DueRow> rows, boolean mayStart, List<Link> anyTime, List<Card> recent);

    static native TemplateInstance notFiled(Sheet sheet, List<MissingRow> rows, boolean mayExtend);
  }

  private static final int RECENT = 10;

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;
  private final Caseload caseload;
  private final RollCall rollCall;
  private final Registry registry;
  private final Opening opening;

  QueuePages(
      Visitor visitor,
      Catalogue catalogue,
      Lists lists,
      Caseload caseload,
      RollCall rollCall,
      Registry registry,
      Opening opening) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
    this.caseload = caseload;
    this.rollCall = rollCall;
    this.registry = registry;
    this.opening = opening;
  }

  @GET
  @Path("queue")
  public Response queue(UriInfo uri) {
    Caller caller = visitor.caller();
    Map<Caseload.Tray, List<Caseload.OpenCase>> byTray = new EnumMap<>(Caseload.Tray.class);
    for (Caseload.OpenCase open : caseload.queue(caller)) {
      byTray.computeIfAbsent(open.tray(), first -> new ArrayList<>()).add(open);
    }
    List<Caseload.OpenCase> queue = new ArrayList<>();
    byTray.values().forEach(queue::addAll);
    Window window = Window.page(new SearchParameters(uri).page(), queue.size());
    List<QueueRow> rows =
        caseload.shown(caller, window.of(queue)).stream().map(QueueRow::new).toList();
    List<Tray> trays = new ArrayList<>();
    for (var tray : byTray.entrySet()) {
      List<QueueRow> held =
          rows.stream().filter(row -> row.queued().tray() == tray.getKey()).toList();
      if (!held.isEmpty()) {
        trays.add(new Tray(held.get(0).tray(), tray.getValue().size(), held));
      }
    }
    Sheet sheet =
        new Sheet(new ListAddress("/queue", Map.of()), List.of(), Complaints.NONE, window);
    return Pages.show(Templates.queue(sheet, counts(caller, queue), trays));
  }

  @GET
  @Path("determinations")
  public Response determinations() {
    Caller caller = visitor.caller();
    List<DueRow> rows = lists.determinationsDue(caller).stream().map(DueRow::new).toList();
    boolean mayStart = caller.has(Role.ANALYST);
    Search sealed =
        Search.of(Subject.AUTHORITY, status -> status.isWithAuthority() || status.isDecided())
            .latestFirst(Search.Key.SUBMITTED);
    return Pages.show(
        Templates.determinations(
            rows,
            mayStart,
            mayStart
                ? DueRow.starts(
                    opening.startable(caller).stream()
                        .filter(type -> type.procedure().byAuthority()))
                : List.of(),
            lists.slice(caller, sealed, 0, RECENT).stream().map(Card::new).toList()));
  }

  @GET
  @Path("not-filed")
  public Response notFiled(UriInfo uri) {
    Caller caller = visitor.caller();
    SearchParameters given = new SearchParameters(uri);
    Filter.Form form = new Filter.Form(given);
    return Sheet.show(
        ListAddress.of(uri),
        List.of(
            form.companies(registry.list(caller)),
            form.types(rollCall.types().stream()),
            form.period()),
        sheet -> {
          List<RollCall.Missing> missing = rollCall.missing(caller, given.search(catalogue));
          Window window = Window.page(given.page(), missing.size());
          return Templates.notFiled(
              sheet.at(window),
              window.of(missing).stream().map(MissingRow::new).toList(),
              caller.has(Role.ANALYST, Role.APPROVER));
        },
        sheet -> Templates.notFiled(sheet, List.of(), false));
  }

  private List<Count> counts(Caller caller, List<Caseload.OpenCase> queue) {
    long overdue = queue.stream().filter(Caseload.OpenCase::overdue).count();
    long undetermined = lists.determinationsDue(caller).stream().filter(Lists.Due::overdue).count();
    long missing =
        rollCall.missing(caller, Search.of(null, status -> true)).stream()
            .filter(RollCall.Missing::overdue)
            .count();
    return List.of(
        new Count(queue.size(), Pages.word("countOpen", queue.size()), "#trays", false),
        new Count(overdue, Pages.word("countOverdue"), "#trays", overdue > 0),
        new Count(
            undetermined,
            Pages.word("countUndetermined", undetermined),
            "/determinations",
            undetermined > 0),
        new Count(missing, Pages.word("countMissing", missing), "/not-filed", missing > 0));
  }
}
