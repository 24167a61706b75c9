package org.ratedocket.web.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.DatasetView;
import org.ratedocket.application.reference.ReferenceData;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** The authority's datasets, their versions, and imports into them. */
@Path("/api/v1/reference-data")
@Produces(MediaType.APPLICATION_JSON)
public class ReferenceDataApi {
  private static final int MOST_ROWS = 10_000;

  private final Visitor visitor;
  private final ReferenceData data;
  private final DatasetImports imports;

  ReferenceDataApi(Visitor visitor, ReferenceData data, DatasetImports imports) {
    this.visitor = visitor;
    this.data = data;
    this.imports = imports;
  }

  @GET
  public ObjectNode list() {
    return Json.items(
        data.list(), listed -> ReferenceJson.dataset(listed.dataset(), listed.current()), null);
  }

  @GET
  @Path("{dataset}")
  public ObjectNode dataset(@RestPath String dataset) {
    DatasetView view = data.current(dataset);
    return ReferenceJson.whole(view, data.drawnBy(view.dataset()));
  }

  @GET
  @Path("{dataset}/history")
  public ObjectNode history(@RestPath String dataset) {
    return Json.items(data.history(dataset), FilingJson::event, null);
  }

  @GET
  @Path("{dataset}/versions")
  public ObjectNode versions(@RestPath String dataset) {
    return Json.items(data.current(dataset).versions(), ReferenceJson::version, null);
  }

  @GET
  @Path("{dataset}/versions/{number}")
  public ObjectNode version(@RestPath String dataset, @RestPath int number) {
    return ReferenceJson.version(requireNonNull(data.version(dataset, number).version()));
  }

  @GET
  @Path("{dataset}/versions/{number}/changes")
  public ObjectNode changes(@RestPath String dataset, @RestPath int number) {
    return ReferenceJson.changes(data.changes(data.version(dataset, number)));
  }

  @GET
  @Path("{dataset}/versions/{number}/rows")
  public ObjectNode rows(
      @RestPath String dataset,
      @RestPath int number,
      @RestQuery @DefaultValue("0") String offset,
      @RestQuery @DefaultValue("1000") String limit,
      UriInfo uri) {
    Parameters.only(uri, "offset", "limit");
    List<Map<String, Entry>> rows = data.version(dataset, number).rows();
    int size = Parameters.number("limit", limit, 1, MOST_ROWS);
    int from = Math.min(rows.size(), Parameters.number("offset", offset, 0, Integer.MAX_VALUE));
    int to = Math.min(rows.size(), from + size);
    String next =
        to == rows.size() ? null : href(dataset, number) + "/rows?offset=" + to + "&limit=" + size;
    return Json.items(rows.subList(from, to), ReferenceJson::row, next);
  }

  @GET
  @Path("{dataset}/versions/{number}/file")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response file(@RestPath String dataset, @RestPath int number) {
    return Transfers.download(data.file(visitor.caller(), dataset, number));
  }

  @GET
  @Path("{dataset}/versions/{number}/affected-filings")
  public ObjectNode affected(@RestPath String dataset, @RestPath int number) {
    return Json.items(
        data.affected(visitor.caller(), data.version(dataset, number)),
        ReferenceJson::affected,
        null);
  }

  @POST
  @Path("{dataset}/import-previews")
  public ObjectNode preview(@RestPath String dataset, UriInfo uri, InputStream body)
      throws IOException {
    Parameters.only(uri, "name", "mode", Parameters.CHOICES);
    return ReferenceJson.preview(imports.preview(visitor.caller(), request(dataset, uri, body)));
  }

  @POST
  @Path("{dataset}/imports")
  public Response confirm(
      @RestPath String dataset, @RestQuery @Nullable String version, UriInfo uri, InputStream body)
      throws IOException {
    Parameters.only(uri, "name", "mode", "version", Parameters.CHOICES);
    DatasetImports.Request request = request(dataset, uri, body);
    DatasetVersion made =
        imports.confirm(
            visitor.caller(), Parameters.number("version", version, 0, Integer.MAX_VALUE), request);
    return Response.created(URI.create(href(dataset, made.number())))
        .entity(ReferenceJson.version(made))
        .build();
  }

  private DatasetImports.Request request(String dataset, UriInfo uri, InputStream body)
      throws IOException {
    imports.require(visitor.caller(), dataset);
    MultivaluedMap<String, String> query = uri.getQueryParameters();
    return new DatasetImports.Request(
        dataset,
        DraftsApi.file(uri, body),
        Parameters.importMode(query.getFirst("mode")),
        Parameters.choices(query));
  }

  private static String href(String dataset, int number) {
    return "/api/v1/reference-data/" + dataset + "/versions/" + number;
  }
}
