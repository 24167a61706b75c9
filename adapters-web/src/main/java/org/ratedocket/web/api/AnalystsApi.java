package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.ratedocket.application.filing.Assigning;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** Those to whom a filing can be assigned. */
@Path("/api/v1/analysts")
@Produces(MediaType.APPLICATION_JSON)
public class AnalystsApi {
  private final Visitor visitor;
  private final Assigning assigning;

  AnalystsApi(Visitor visitor, Assigning assigning) {
    this.visitor = visitor;
    this.assigning = assigning;
  }

  @GET
  public ObjectNode analysts() {
    return Json.items(
        assigning.analysts(visitor.caller()), member -> FilingJson.person(member.person()), null);
  }
}
