package org.ratedocket.web.draft;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** What the editor's script is told after it has saved by itself. */
final class Autosave {
  private Autosave() {}

  static boolean sent(Posted posted) {
    return posted.value("then").equals("autosave");
  }

  static Response saved(Map<String, String> hidden) {
    ObjectNode answer = Json.object();
    hidden.forEach(answer.putObject("hidden")::put);
    return Response.ok(answer.toString(), MediaType.APPLICATION_JSON_TYPE).build();
  }

  static Response declined(Text why) {
    return Response.status(Response.Status.CONFLICT)
        .type(MediaType.APPLICATION_JSON_TYPE)
        .entity(Json.object().put("message", Pages.say(why)).toString())
        .build();
  }
}
