package org.ratedocket.web.dossier;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.replay.Difference;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.replay.Replays;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** The replay, a page of filings at a time. */
@Path("/api/v1/audit")
public class ReplayApi {
  private final Visitor visitor;
  private final Replays replays;

  ReplayApi(Visitor visitor, Replays replays) {
    this.visitor = visitor;
    this.replays = replays;
  }

  @GET
  @Path("replay")
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode replay(
      @RestQuery @Nullable String after, @RestQuery @Nullable String reference, UriInfo uri) {
    Parameters.only(uri, reference == null ? "after" : "reference");
    Replays.Batch batch =
        reference == null
            ? replays.after(visitor.caller(), requireNonNullElse(after, ""))
            : replays.only(visitor.caller(), reference);
    return Json.items(
        batch.replays(),
        ReplayApi::json,
        batch.next() == null ? null : "/api/v1/audit/replay?after=" + batch.next());
  }

  private static ObjectNode json(Replayed replayed) {
    ObjectNode json =
        Json.object()
            .put("filing", replayed.filing().toString())
            .put("reference", replayed.reference())
            .put("version", replayed.version())
            .put("part", Codes.of(replayed.part()))
            .put("agreement", Codes.of(replayed.agreement()))
            .put("sealedRevision", replayed.sealedRevision())
            .put("revision", replayed.revision());
    replayed.notes().forEach(json.putArray("notes")::add);
    return json.set("differences", Json.list(replayed.differences(), ReplayApi::json));
  }

  private static ObjectNode json(Difference difference) {
    return Json.object()
        .put("kind", Codes.of(difference.kind()))
        .put("id", difference.id())
        .put("label", difference.label())
        .<ObjectNode>set("sealed", json(difference.sealed()))
        .set("replayed", json(difference.replayed()));
  }

  private static @Nullable ObjectNode json(Difference.@Nullable Value value) {
    return value == null
        ? null
        : Json.object()
            .put("value", value.value())
            .put("unit", value.unit())
            .put("shown", value.shown());
  }
}
