package org.ratedocket.web.dashboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Every filing that the visitor may see. */
@Path("/filings")
public class SearchPages {
  @CheckedTemplate(basePath = "dashboard")
  static class Templates {
    static native TemplateInstance list(Sheet sheet, List<Card> cards, boolean ofAll);
  }

  private static final List<String> ORDERS =
      List.of(
          "-submitted",
          "submitted",
          "-decided",
          "-period",
          "period",
          "company",
          "type",
          "status",
          "reference",
          "-reference");

  /** Rows are counted this far from the start of the page, as a full count would read them all. */
  private static final int COUNTED_AHEAD = 1_000;

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;
  private final Registry registry;
  private final Outcomes outcomes;

  SearchPages(
      Visitor visitor, Catalogue catalogue, Lists lists, Registry registry, Outcomes outcomes) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
    this.registry = registry;
    this.outcomes = outcomes;
  }

  @GET
  public Response list(UriInfo uri) {
    Caller caller = visitor.caller();
    SearchParameters given = new SearchParameters(uri);
    Optional<String> order = given.given("sort");
    return Sheet.show(
        ListAddress.of(uri).with("sort", order.orElse(ORDERS.get(0))),
        filters(caller, new Filter.Form(given)),
        sheet -> {
          Search search = given.search(catalogue);
          Search sorted = order.isPresent() ? search : search.latestFirst(Search.Key.SUBMITTED);
          int most =
              (int)
                  Math.min(
                      Integer.MAX_VALUE - 1, (given.page() - 1L) * Window.SIZE + COUNTED_AHEAD);
          // A first page that is not full needs no count.
          List<FilingView> first =
              given.page() == 1 ? lists.slice(caller, sorted, 0, Window.SIZE) : null;
          int counted =
              first != null && first.size() < Window.SIZE
                  ? first.size()
                  : lists.count(caller, sorted, most + 1);
          Window window = Window.page(given.page(), Math.min(counted, most));
          List<Card> cards =
              (first != null ? first : lists.slice(caller, sorted, window.from(), Window.SIZE))
                  .stream().map(Card::new).toList();
          return Templates.list(
              sheet.at(window).withMore(counted > most), cards, caller.oversees());
        },
        sheet -> Templates.list(sheet, List.of(), caller.oversees()));
  }

  private List<Filter> filters(Caller caller, Filter.Form form) {
    List<Organisation> companies = registry.list(caller);
    List<Filter> filters = new ArrayList<>(List.of(form.box("q", Pages.word("searchFilings"))));
    Term.Option authority = new Term.Option(Subject.AUTHORITY, Pages.word("authorityItself"));
    filters.add(form.companies(companies, authority));
    filters.add(
        form.types(caller.oversees() ? catalogue.filingTypes().stream() : typesOf(companies)));
    filters.add(form.choice("status", Pages.word("status"), statuses(caller)));
    filters.add(form.period());
    if (caller.oversees()) {
      filters.add(
          form.choice(
              "analyst",
              Pages.word("analyst"),
              outcomes.analysts(caller).stream()
                  .map(person -> new Term.Option(person.id(), person.name()))));
    }
    filters.add(
        form.choice(
            "late",
            Pages.word("timeliness"),
            Stream.of(
                new Term.Option("true", Pages.word("late")),
                new Term.Option("false", Pages.word("notLate")))));
    filters.add(
        form.choice(
            "sort",
            Pages.word("sortBy"),
            ORDERS.stream().map(code -> new Term.Option(code, Pages.word("sortedBy." + code)))));
    return filters;
  }

  /** Those of the company's regimes, and appeals. */
  private Stream<FilingType> typesOf(List<Organisation> companies) {
    return Stream.concat(
        catalogue.regimes().stream()
            .filter(regime -> companies.stream().anyMatch(company -> company.isUnder(regime)))
            .flatMap(regime -> regime.filingTypes().stream()),
        Stream.of(Appeal.TYPE));
  }

  private static Stream<Term.Option> statuses(Caller caller) {
    boolean drafts = caller.company().isPresent() || caller.has(Role.ANALYST, Role.APPROVER);
    return Stream.of(Status.values())
        .filter(status -> caller.oversees() || status.asCompanySees() == status)
        .filter(status -> drafts || (status != Status.DRAFT && status != Status.DISCARDED))
        .map(status -> new Term.Option(Codes.of(status), Pages.say(status.label())));
  }
}
