package org.ratedocket.web.notice;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.notice.Inbox;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.time.DeadlinePages;

@Path("/notices")
public class NoticePages {
  @CheckedTemplate(basePath = "notice")
  static class Templates {
    static native TemplateInstance list(
        Inbox.Page page, boolean onlyUnread, int unread, String here, @Nullable String earlier);
  }

  private final Visitor visitor;
  private final Inbox inbox;

  NoticePages(Visitor visitor, Inbox inbox) {
    this.visitor = visitor;
    this.inbox = inbox;
  }

  @GET
  public Response list(
      @RestQuery @Nullable String unread, @RestQuery @Nullable UUID after, UriInfo uri) {
    Caller caller = visitor.caller();
    boolean onlyUnread = Parameters.flag("unread", unread);
    Inbox.Page page = inbox.list(caller, onlyUnread, after, Window.SIZE);
    return Pages.show(
        Templates.list(
            page,
            onlyUnread,
            after == null ? inbox.unread(caller) : 0,
            query(onlyUnread, after),
            page.next() == null ? null : Parameters.after(uri, page.next())));
  }

  /** Opening a notice is what reads it. */
  @POST
  @Path("{id}/open")
  public Response open(@RestPath UUID id) {
    return Pages.goTo(href(inbox.mark(visitor.caller(), id, true).told().notice()));
  }

  @POST
  @Path("{id}/mark")
  public Response mark(
      @RestPath UUID id,
      @RestForm @Nullable String read,
      @RestQuery @Nullable String unread,
      @RestQuery @Nullable UUID after) {
    inbox.mark(visitor.caller(), id, Parameters.flag("read", read));
    return Pages.goTo(
        "/notices" + query(Parameters.flag("unread", unread), after) + "#notice-" + id);
  }

  @POST
  @Path("{id}/read-all")
  public Response readAll(@RestPath UUID id) {
    inbox.markAllRead(visitor.caller(), id);
    return Pages.goTo("/notices");
  }

  static String href(Notice notice) {
    return notice
        .invoice()
        .map(number -> "/invoices/" + number)
        .orElseGet(() -> DeadlinePages.href(notice.topic()));
  }

  private static String query(boolean onlyUnread, @Nullable UUID after) {
    return "?unread=" + onlyUnread + (after == null ? "" : "&after=" + after);
  }
}
