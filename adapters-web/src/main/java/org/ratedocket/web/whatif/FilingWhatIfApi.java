package org.ratedocket.web.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.whatif.Basis;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** What-if on a filing, for whoever may see it. */
@Path("/api/v1/filings")
@Consumes(MediaType.APPLICATION_JSON)
public class FilingWhatIfApi {
  private final Docket docket;
  private final Visitor visitor;
  private final Gate gate;

  FilingWhatIfApi(Docket docket, Visitor visitor, Gate gate) {
    this.docket = docket;
    this.visitor = visitor;
    this.gate = gate;
  }

  @POST
  @Path("{id}/what-if")
  public Response ask(@RestPath UUID id, @RestQuery @Nullable String explain, InputStream body)
      throws IOException {
    JsonNode json = read(body);
    Origin origin = origin(id, json);
    return gate.serveFiling(
        budget -> WhatIfApi.answer(origin, json, Parameters.flag("explain", explain), budget));
  }

  @POST
  @Path("{id}/what-if/workbook")
  public Response workbook(@RestPath UUID id, InputStream body) throws IOException {
    JsonNode json = read(body);
    Origin origin = origin(id, json);
    return gate.serveFiling(budget -> WhatIfApi.workbook(origin, json, budget));
  }

  private static JsonNode read(InputStream body) throws IOException {
    return Json.readObject(body, Origin.BASIS, "changes", "rank", "solve");
  }

  private Origin origin(UUID id, JsonNode json) {
    return Origin.of(Basis.of(docket, visitor.caller(), id, Json.textOrEmpty(json, Origin.BASIS)));
  }
}
