package org.ratedocket.web.dashboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.dashboard.Statistics;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Claimed against allowed, and the time to a decision. */
@Path("/")
public class OutcomePages {
  /** One company's decisions of one type, by the latest of them. */
  public record SeriesRow(Statistics.Tally tally, Claim latest) {
    public String href() {
      return new ListAddress("/claimed-and-allowed", Map.of())
          .with("organisation", tally.organisation())
          .with("type", tally.type())
          .href();
    }

    public String type() {
      return Pages.say(latest.card().view().type().title());
    }
  }

  /** A series over time. */
  public record Course(SeriesRow series, List<ClaimChart> charts, List<Claim> claims) {}

  @CheckedTemplate(basePath = "dashboard")
  static class Templates {
    static native TemplateInstance claimed(
        Sheet sheet, @Nullable Course course, List<SeriesRow> rows);

    static native TemplateInstance pace(Sheet sheet, List<Outcomes.Pace> paces);
  }

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;
  private final Outcomes outcomes;
  private final Registry registry;

  OutcomePages(
      Visitor visitor, Catalogue catalogue, Lists lists, Outcomes outcomes, Registry registry) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
    this.outcomes = outcomes;
    this.registry = registry;
  }

  /** One series is paged through; of several, the first is drawn above the list of them all. */
  @GET
  @Path("claimed-and-allowed")
  public Response claimed(UriInfo uri) {
    Caller caller = visitor.caller();
    SearchParameters given = new SearchParameters(uri);
    Filter.Form form = new Filter.Form(given);
    Stream<FilingType> types =
        catalogue.filingTypes().stream()
            .filter(
                type ->
                    type.ending() == FilingType.Ending.DECIDED && !type.procedure().byAuthority());
    return Sheet.show(
        ListAddress.of(uri),
        List.of(form.companies(registry.list(caller)), form.types(types)),
        sheet -> {
          Search search = given.search(catalogue);
          List<Statistics.Tally> tallies =
              outcomes.tallies(caller, search.organisation(), search.type());
          boolean one = tallies.size() == 1;
          Window window =
              Window.page(given.page(), one ? tallies.get(0).decided() : tallies.size());
          List<SeriesRow> rows =
              outcomes.series(caller, one ? tallies : window.of(tallies)).stream()
                  .map(
                      series -> new SeriesRow(series.tally(), new Claim(new Card(series.latest()))))
                  .toList();
          Course course = rows.isEmpty() ? null : course(rows.get(0), one ? window.from() : 0);
          return Templates.claimed(sheet.at(window), course, one ? List.of() : rows);
        },
        sheet -> Templates.claimed(sheet, null, List.of()));
  }

  @GET
  @Path("time-to-decision")
  public Response pace(UriInfo uri) {
    Caller caller = visitor.caller();
    SearchParameters given = new SearchParameters(uri);
    Filter.Form form = new Filter.Form(given);
    return Sheet.show(
        ListAddress.of(uri),
        List.of(form.companies(registry.list(caller)), form.period()),
        sheet -> Templates.pace(sheet, outcomes.paces(caller, given.search(catalogue))),
        sheet -> Templates.pace(sheet, List.of()));
  }

  private Course course(SeriesRow series, int skipped) {
    Search search = Outcomes.claims(series.tally().organisation(), series.tally().type());
    List<Claim> claims =
        lists.slice(visitor.caller(), search, skipped, Window.SIZE).stream()
            .map(Card::new)
            .map(Claim::new)
            .toList();
    return new Course(series, ClaimChart.of(claims), claims);
  }
}
