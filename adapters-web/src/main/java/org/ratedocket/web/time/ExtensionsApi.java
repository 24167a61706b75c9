package org.ratedocket.web.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.time.Extension;
import org.ratedocket.application.time.Extensions;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** Extensions of the deadline for filing. */
@Path("/api/v1/extensions")
@Produces(MediaType.APPLICATION_JSON)
public class ExtensionsApi {
  private final Visitor visitor;
  private final Extensions extensions;

  ExtensionsApi(Visitor visitor, Extensions extensions) {
    this.visitor = visitor;
    this.extensions = extensions;
  }

  @GET
  public ObjectNode list(UriInfo uri) {
    Parameters.only(uri);
    return Json.items(extensions.list(visitor.caller()), ExtensionsApi::write, null);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode grant(InputStream body) throws IOException {
    JsonNode sent = Json.readObject(body, "organisation", "type", "period", "until", "reasons");
    Extensions.Request request =
        new Extensions.Request(
            Json.text(sent, "organisation"),
            Json.text(sent, "type"),
            Json.text(sent, "period"),
            Json.text(sent, "until"),
            Json.textOrEmpty(sent, "reasons"));
    return write(extensions.grant(visitor.caller(), request));
  }

  private static ObjectNode write(Extensions.Granted granted) {
    Extension extension = granted.extension();
    ObjectNode node =
        Json.object()
            .put("organisation", extension.subject().organisation())
            .put("type", extension.subject().type())
            .put("period", extension.subject().period().code())
            .put("from", extension.from().toString())
            .put("until", extension.until().toString())
            .put("zone", granted.type().zone().getId())
            .put("reasons", extension.reasons())
            .put("at", extension.at().toString());
    node.putObject("by").put("id", extension.by().id()).put("name", extension.by().name());
    return node;
  }
}
