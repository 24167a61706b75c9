package org.ratedocket.web.notice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.ratedocket.application.notice.Mail;
import org.ratedocket.application.notice.MailRoom;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** The outbox, for the administrator. */
@Path("/api/v1/mail")
@Produces(MediaType.APPLICATION_JSON)
public class MailApi {
  private final Visitor visitor;
  private final MailRoom room;

  MailApi(Visitor visitor, MailRoom room) {
    this.visitor = visitor;
    this.room = room;
  }

  @GET
  public ObjectNode standing() {
    MailRoom.Standing standing = room.standing(visitor.caller());
    ObjectNode node =
        Json.object().put("configured", standing.server() != null).put("server", standing.server());
    ObjectNode counts = node.putObject("counts");
    Stream.of(Mail.State.values())
        .forEach(state -> counts.put(Codes.of(state), standing.count(state)));
    return node.set("latest", Json.list(standing.mail(), MailApi::write));
  }

  @POST
  @Path("retry")
  public ObjectNode retry() {
    return Json.object().put("retried", room.retry(visitor.caller()));
  }

  private static ObjectNode write(Mail mail) {
    return Json.object()
        .put("id", mail.id().toString())
        .put("to", mail.address())
        .put("state", Codes.of(mail.state()))
        .put("attempts", mail.attempts())
        .put("queuedAt", mail.queuedAt().toString())
        .put("at", mail.at().toString())
        .put("failure", mail.failure());
  }
}
