package org.ratedocket.web.notice;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.notice.Mail;
import org.ratedocket.application.notice.MailRoom;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;

@Path("/mail")
public class MailPages {
  @CheckedTemplate(basePath = "notice")
  static class Templates {
    static native TemplateInstance mail(
        MailRoom.Standing standing, List<Mail.State> states, boolean failures, String done);
  }

  private final Visitor visitor;
  private final MailRoom room;

  MailPages(Visitor visitor, MailRoom room) {
    this.visitor = visitor;
    this.room = room;
  }

  @GET
  public Response show(@RestQuery @Nullable String retried) {
    MailRoom.Standing standing = room.standing(visitor.caller());
    return Pages.show(
        Templates.mail(
            standing,
            List.of(Mail.State.values()),
            standing.mail().stream().anyMatch(mail -> mail.failure() != null),
            Parameters.flag("retried", retried) ? Pages.word("mailRetried") : ""));
  }

  @POST
  @Path("retry")
  public Response retry() {
    room.retry(visitor.caller());
    return Pages.goTo("/mail?retried=true");
  }
}
