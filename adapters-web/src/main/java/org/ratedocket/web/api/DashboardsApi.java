package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Agenda;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.dashboard.RollCall;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** What waits on a company or on the authority, and how the authority's work has gone. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class DashboardsApi {
  private static final List<String> FILTERS = List.of("organisation", "type");

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;
  private final Agenda agenda;
  private final Caseload caseload;
  private final RollCall rollCall;
  private final Outcomes outcomes;

  DashboardsApi(
      Visitor visitor,
      Catalogue catalogue,
      Lists lists,
      Agenda agenda,
      Caseload caseload,
      RollCall rollCall,
      Outcomes outcomes) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
    this.agenda = agenda;
    this.caseload = caseload;
    this.rollCall = rollCall;
    this.outcomes = outcomes;
  }

  @GET
  @Path("due")
  public ObjectNode due() {
    return Json.items(lists.due(visitor.caller()), FilingJson::due, null);
  }

  @GET
  @Path("awaited")
  public ObjectNode awaited() {
    return Json.items(agenda.awaited(visitor.caller()), DashboardJson::awaited, null);
  }

  @GET
  @Path("queue")
  public ObjectNode queue(UriInfo uri) {
    Caller caller = visitor.caller();
    Parameters.only(uri, "page", "limit");
    return NumberedPages.of(
        uri, caseload.queue(caller), part -> caseload.shown(caller, part), DashboardJson::queued);
  }

  @GET
  @Path("determinations")
  public ObjectNode determinations() {
    return Json.items(lists.determinationsDue(visitor.caller()), FilingJson::due, null);
  }

  @GET
  @Path("not-filed")
  public ObjectNode notFiled(UriInfo uri) {
    Search search =
        SearchParameters.only(uri, FILTERS, "period", "page", "limit").search(catalogue);
    return NumberedPages.of(
        uri, rollCall.missing(visitor.caller(), search), part -> part, DashboardJson::missing);
  }

  @GET
  @Path("claimed-and-allowed")
  public ObjectNode claimed(UriInfo uri) {
    Caller caller = visitor.caller();
    Search search = SearchParameters.only(uri, FILTERS, "page", "limit").search(catalogue);
    return NumberedPages.of(
        uri,
        outcomes.tallies(caller, search.organisation(), search.type()),
        part -> outcomes.series(caller, part),
        DashboardJson::series);
  }

  @GET
  @Path("time-to-decision")
  public ObjectNode pace(UriInfo uri) {
    Search search = SearchParameters.only(uri, FILTERS, "period").search(catalogue);
    return Json.items(outcomes.paces(visitor.caller(), search), DashboardJson::pace, null);
  }
}
