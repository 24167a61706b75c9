package org.ratedocket.web.page;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.notice.Inbox;
import org.ratedocket.application.notice.Mailer;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.web.http.Visitor;

/** What the header and footer of every page show. */
@Named
@RequestScoped
public class Frame {
  private final Visitor visitor;
  private final Inbox inbox;
  private final Mailer mailer;
  private final Outage outage;
  private final RoutingContext exchange;

  private final boolean demo;

  Frame(
      Visitor visitor,
      Inbox inbox,
      Mailer mailer,
      Outage outage,
      RoutingContext exchange,
      @ConfigProperty(name = "ratedocket.demo") boolean demo) {
    this.visitor = visitor;
    this.inbox = inbox;
    this.mailer = mailer;
    this.outage = outage;
    this.exchange = exchange;

    this.demo = demo;
  }

  public boolean demo() {
    return demo;
  }

  public int mostUploadBytes() {
    return Upload.MOST_BYTES;
  }

  /** Null before signing in. */
  public @Nullable String person() {
    return visitor.isSignedIn() ? visitor.caller().person().name() : null;
  }

  /** A request that was refused before the CSRF filter saw it has none. */
  public boolean hasFormToken() {
    return exchange.get("csrf_token") != null;
  }

  /** Null for those who get no notices. */
  public @Nullable Link notices() {
    if (!visitor.isSignedIn()
        || !visitor.caller().has(Role.FILER, Role.SIGNATORY, Role.ANALYST, Role.APPROVER)) {
      return null;
    }
    return new Link(Pages.word("menuNotices", unread(), Inbox.MOST_COUNTED), "/notices");
  }

  /** So that an administrator need not look for it. */
  public boolean mailIsOff() {
    return visitor.isSignedIn() && visitor.caller().has(Role.ADMIN) && mailer.server().isEmpty();
  }

  /** An error page has this header too, and must show even when the database is what failed. */
  private int unread() {
    try {
      return outage.isMet() ? 0 : inbox.unread(visitor.caller());
    } catch (RuntimeException e) {
      return 0;
    }
  }
}
