package org.ratedocket.web.notice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.notice.Inbox;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.application.notice.Told;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** The caller's own notices. */
@Path("/api/v1/notices")
@Produces(MediaType.APPLICATION_JSON)
public class NoticesApi {
  private static final int LONGEST_PAGE = 200;

  private final Visitor visitor;
  private final Inbox inbox;

  NoticesApi(Visitor visitor, Inbox inbox) {
    this.visitor = visitor;
    this.inbox = inbox;
  }

  @GET
  public ObjectNode list(
      @RestQuery @Nullable String unread,
      @RestQuery @Nullable UUID after,
      @RestQuery @DefaultValue("50") String limit,
      UriInfo uri) {
    Parameters.only(uri, "unread", "after", "limit");
    Caller caller = visitor.caller();
    Inbox.Page page =
        inbox.list(
            caller,
            Parameters.flag("unread", unread),
            after,
            Parameters.number("limit", limit, 1, LONGEST_PAGE));
    return Json.items(
            page.items(),
            NoticesApi::write,
            page.next() == null ? null : Parameters.after(uri, page.next()))
        .put("unread", inbox.unread(caller));
  }

  @PUT
  @Path("{id}/read")
  public ObjectNode read(@RestPath UUID id) {
    return write(inbox.mark(visitor.caller(), id, true));
  }

  @DELETE
  @Path("{id}/read")
  public ObjectNode unread(@RestPath UUID id) {
    return write(inbox.mark(visitor.caller(), id, false));
  }

  @POST
  @Path("{id}/read-all")
  public ObjectNode readAll(@RestPath UUID id) {
    return Json.object().put("unread", inbox.markAllRead(visitor.caller(), id));
  }

  private static ObjectNode write(Inbox.Item item) {
    Told told = item.told();
    Notice notice = told.notice();
    Subject subject = notice.topic().subject();
    ObjectNode node =
        Json.object()
            .put("id", notice.id().toString())
            .put("kind", notice.kind())
            .put("headline", Pages.say(told.headline()))
            .put("about", Pages.say(told.about()))
            .put("type", subject.type())
            .put("organisation", subject.organisation())
            .put("period", subject.period().code())
            .put("filing", Objects.toString(notice.topic().filing(), null))
            .put("invoice", notice.invoice().orElse(null))
            .put("at", notice.at().toString())
            .put("day", Objects.toString(notice.day(), null))
            .put("text", notice.words())
            .put("read", item.read());
    if (notice.by() != null) {
      node.putObject("by").put("id", notice.by().id()).put("name", notice.by().name());
    }
    return node;
  }
}
