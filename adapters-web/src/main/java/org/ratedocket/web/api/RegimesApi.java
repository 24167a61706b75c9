package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** Which regimes are on. */
@Path("/api/v1/regimes")
@Produces(MediaType.APPLICATION_JSON)
public class RegimesApi {
  private final Visitor visitor;
  private final Switchboard switchboard;

  RegimesApi(Visitor visitor, Switchboard switchboard) {
    this.visitor = visitor;
    this.switchboard = switchboard;
  }

  @GET
  public ObjectNode list() {
    return Json.items(switchboard.settings(), RegimesApi::write, null);
  }

  @PUT
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode set(@RestPath String id, InputStream body) throws IOException {
    JsonNode on = Json.readObject(body, "on").path("on");
    if (!on.isBoolean()) {
      throw new Refusal(Place.of("on"), Texts.beside(Parameters.class).text("flagNeeded", "on"));
    }
    switchboard.set(visitor.caller(), id, on.asBoolean());
    return write(
        switchboard.settings().stream()
            .filter(setting -> setting.regime().id().equals(id))
            .findFirst()
            .orElseThrow());
  }

  @GET
  @Path("history")
  public ObjectNode history() {
    return Json.items(switchboard.history(visitor.caller()), FilingJson::event, null);
  }

  private static ObjectNode write(Switchboard.Setting setting) {
    Regime regime = setting.regime();
    ObjectNode node =
        Json.object()
            .put("id", regime.id())
            .put("title", Pages.say(regime.title()))
            .put("country", regime.country())
            .put("on", setting.on());
    regime.filingTypes().stream().map(FilingType::id).forEach(node.putArray("filingTypes")::add);
    return node;
  }
}
