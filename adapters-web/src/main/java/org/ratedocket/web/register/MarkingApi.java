package org.ratedocket.web.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.register.Marking;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** A filing's place in the register, for those who may see the filing. */
@Path("/api/v1/filings")
@Produces(MediaType.APPLICATION_JSON)
public class MarkingApi {
  private final Marking marking;
  private final Visitor visitor;

  MarkingApi(Marking marking, Visitor visitor) {
    this.marking = marking;
    this.visitor = visitor;
  }

  @GET
  @Path("{id}/register")
  public ObjectNode state(@RestPath UUID id) {
    return write(marking.state(visitor.caller(), id));
  }

  @POST
  @Path("{id}/register")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode take(@RestPath UUID id, InputStream body) throws IOException {
    JsonNode json = Json.readObject(body, "step", "reason");
    return write(
        marking.take(
            visitor.caller(),
            id,
            Marking.Step.named(Json.text(json, "step")),
            Json.textOrEmpty(json, "reason")));
  }

  private static ObjectNode write(Marking.State state) {
    ObjectNode node =
        Json.object()
            .put("listed", state.entry().listed())
            .put("public", state.isPublic())
            .put(
                "hiddenUntil",
                state.isSecret() ? String.valueOf(state.entry().hiddenUntil()) : null);
    state.steps().stream().map(Codes::of).forEach(node.putArray("steps")::add);
    node.set("figures", RegisterApi.figures(state.figures()));
    return node.set("history", Json.list(state.events(), FilingJson::event));
  }
}
