package org.ratedocket.web.filing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Every filing that the visitor may see. */
@Path("/filings")
public class SearchPages {
  /** One drop-down that narrows the list. */
  public record Filter(String name, String label, String chosen, List<Term.Option> options) {}

  @CheckedTemplate(basePath = "filing")
  static class Templates {
    static native TemplateInstance list(
        List<Card> cards, List<Filter> filters, boolean ofAll, @Nullable String next);
  }

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;
  private final Registry registry;

  SearchPages(Visitor visitor, Catalogue catalogue, Lists lists, Registry registry) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
    this.registry = registry;
  }

  @GET
  public Response list(UriInfo uri) {
    Caller caller = visitor.caller();
    Lists.Search search = Parameters.search(uri, catalogue);
    Lists.Page page = lists.search(caller, search, Window.SIZE);
    List<Filter> filters = new ArrayList<>();
    if (caller.oversees()) {
      List<Term.Option> companies =
          registry.list(caller).stream()
              .map(company -> new Term.Option(company.id(), company.name()))
              .toList();
      filters.add(
          new Filter(
              "organisation",
              Pages.word("company"),
              requireNonNullElse(search.organisation(), ""),
              companies));
    }
    filters.add(
        new Filter(
            "type",
            Pages.word("filingType"),
            requireNonNullElse(search.type(), ""),
            types(registry.list(caller))));
    filters.add(
        new Filter(
            "status",
            Pages.word("status"),
            search.statuses().stream().map(Codes::of).collect(joining()),
            statuses(caller)));
    String next = page.next() == null ? null : Parameters.after(uri, page.next());
    return Pages.show(
        Templates.list(
            page.items().stream().map(Card::new).toList(), filters, caller.oversees(), next));
  }

  private List<Term.Option> types(List<Organisation> companies) {
    return catalogue.filingTypes().stream()
        .filter(
            type ->
                companies.stream().anyMatch(company -> company.enrolments().containsKey(type.id())))
        .map(type -> new Term.Option(type.id(), Pages.say(type.title())))
        .toList();
  }

  private static List<Term.Option> statuses(Caller caller) {
    return Stream.of(Status.values())
        .filter(
            status ->
                caller.oversees()
                    ? status != Status.DRAFT && status != Status.DISCARDED
                    : status.asCompanySees() == status)
        .map(status -> new Term.Option(Codes.of(status), Pages.say(status.label())))
        .toList();
  }
}
