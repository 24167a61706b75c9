package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** Lists the filings that the caller may see. */
@Path("/api/v1/filings")
@Produces(MediaType.APPLICATION_JSON)
public class FilingSearchApi {
  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Lists lists;

  FilingSearchApi(Visitor visitor, Catalogue catalogue, Lists lists) {
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.lists = lists;
  }

  @GET
  public ObjectNode list(@RestQuery @DefaultValue("50") String limit, UriInfo uri) {
    SearchParameters given = SearchParameters.only(uri, SearchParameters.FILTERS, "limit", "after");
    Lists.Page page =
        lists.search(
            visitor.caller(),
            given.search(catalogue),
            given.after(),
            Parameters.number("limit", limit, 1, Lists.LONGEST_PAGE));
    return Json.items(
        page.items(),
        FilingJson::filing,
        page.next() == null ? null : Parameters.after(uri, page.next()));
  }
}
