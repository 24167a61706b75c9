package org.ratedocket.web.dashboard;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.dashboard.Agenda;
import org.ratedocket.application.dashboard.Awaited;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A company's first page: what waits on it, what is due, and what the authority has decided. */
@Path("/due")
public class DuePages {
  /** Something that waits on the company. */
  public record Task(Awaited awaited) {
    private static final int LONGEST = 240;

    public String what() {
      return Pages.word("task." + Codes.of(awaited.kind()));
    }

    public String verb() {
      return Pages.word("taskVerb." + Codes.of(awaited.kind()));
    }

    public Card card() {
      return new Card(awaited.filing());
    }

    public String href() {
      return awaited.paper() == null ? card().href() : card().at("papers#paper-" + awaited.paper());
    }

    public String day() {
      return awaited.day() == null ? "" : Card.endOfDay(awaited.filing().type(), awaited.day());
    }

    /** The start of what the authority wrote. */
    public String excerpt() {
      String text =
          awaited.party().isEmpty()
              ? awaited.text()
              : Pages.word("borneBy", awaited.party(), awaited.text());
      return text.codePointCount(0, text.length()) <= LONGEST
          ? text
          : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
    }
  }

  /** The latest of some filings, and the address of them all if there are more. */
  public record Latest(String title, List<Card> cards, @Nullable String more) {}

  @CheckedTemplate(basePath = "dashboard")
  static class Templates {
    static native TemplateInstance due(
        @Nullable Organisation company,
        String code,
        List<Task> tasks,
        Arrears arrears,
        List<DueRow> rows,
        boolean mayStart,
        List<Link> anyTime,
        List<Latest> latest);
  }

  private static final int RECENT = 5;

  private final Visitor visitor;
  private final Transactions transactions;
  private final Lists lists;
  private final Agenda agenda;
  private final Registry registry;
  private final Opening opening;
  private final Accounts accounts;

  DuePages(
      Visitor visitor,
      Transactions transactions,
      Lists lists,
      Agenda agenda,
      Registry registry,
      Opening opening,
      Accounts accounts) {
    this.visitor = visitor;
    this.transactions = transactions;
    this.lists = lists;
    this.agenda = agenda;
    this.registry = registry;
    this.opening = opening;
    this.accounts = accounts;
  }

  @GET
  public Response due() {
    // Its many short readings share a transaction, and so read the company once.
    return Pages.show(transactions.run(() -> page(visitor.caller())));
  }

  private TemplateInstance page(Caller caller) {
    String code = caller.company().orElseThrow(NotFoundException::new);
    boolean mayStart = caller.has(Role.FILER);
    // Each draft is shown once: under its deadline if it has one, and else as a task.
    List<Lists.Due> due =
        lists.due(caller).stream().filter(each -> each.deadline() != null).toList();
    Set<UUID> dated =
        due.stream()
            .flatMap(each -> Stream.ofNullable(each.draft()))
            .map(FilingView::id)
            .collect(Collectors.toSet());
    List<Task> tasks =
        agenda.awaited(caller).stream()
            .filter(each -> !dated.contains(each.filing().id()))
            .map(Task::new)
            .toList();
    List<Latest> latest =
        Stream.of(
                latest(
                    "withTheAuthority",
                    Search.of(code, Status::isWithAuthority).latestFirst(Search.Key.SUBMITTED)),
                latest(
                    "yourDecisions",
                    Search.of(code, Status::isDecided).latestFirst(Search.Key.DECIDED)),
                latest(
                    "publishedToYou",
                    Search.of(Subject.AUTHORITY, Status::isApproved)
                        .latestFirst(Search.Key.DECIDED)),
                latest(
                    "outForComments",
                    Search.of(Subject.AUTHORITY, status -> status == Status.IN_REVIEW)
                        .latestFirst(Search.Key.SUBMITTED)))
            .filter(part -> !part.cards().isEmpty())
            .toList();
    return Templates.due(
        registry.own(caller).orElse(null),
        code,
        tasks,
        new Arrears(accounts.ownOverdue(caller)),
        due.stream().map(DueRow::new).toList(),
        mayStart,
        mayStart
            ? DueRow.starts(
                opening.startable(caller).stream().filter(type -> !type.procedure().byAuthority()))
            : List.of(),
        latest);
  }

  private Latest latest(String title, Search search) {
    Lists.Page page = lists.search(visitor.caller(), search, null, RECENT);
    ListAddress all =
        new ListAddress(
                "/filings",
                Map.of("status", search.statuses().stream().sorted().map(Codes::of).toList()))
            .with("organisation", requireNonNull(search.organisation()))
            .with("sort", search.order().code());
    return new Latest(
        Pages.word(title),
        page.items().stream().map(Card::new).toList(),
        page.next() == null ? null : all.href());
  }
}
