package org.ratedocket.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Operators;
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
  private final Operators operators;
  private final boolean demo;

  Frame(
      Visitor visitor,
      Inbox inbox,
      Mailer mailer,
      Operators operators,
      @ConfigProperty(name = "ratedocket.demo") boolean demo) {
    this.visitor = visitor;
    this.inbox = inbox;
    this.mailer = mailer;
    this.operators = operators;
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

  public List<Link> menu() {
    List<Link> menu = new ArrayList<>();
    if (visitor.isSignedIn()) {
      Caller caller = visitor.caller();
      if (caller.company().isPresent()) {
        menu.add(link("whatIsDue", "/due"));
      }
      if (caller.oversees()) {
        menu.add(link("queue", "/queue"));
      }
      if (caller.oversees() || caller.company().isPresent()) {
        menu.addAll(List.of(link("filings", "/filings"), link("menuDeadlines", "/deadlines")));
      }
      if (caller.oversees()) {
        menu.add(link("menuBillingRuns", "/billing-runs"));
      }
      if (caller.oversees() || hasOperator(caller)) {
        menu.add(link("accountList", "/accounts"));
      } else if (caller.has(Role.ADMIN)) {
        menu.add(link("operatorList", "/operators"));
      }
      if (caller.has(Role.AUDITOR)) {
        menu.add(link("menuAudit", "/audit"));
      }
      if (caller.has(Role.ADMIN, Role.AUDITOR)) {
        menu.addAll(
            List.of(link("organisations", "/organisations"), link("regimesTitle", "/regimes")));
      }
      menu.addAll(List.of(link("referenceData", "/reference-data"), link("legalTexts", "/laws")));
    }
    menu.add(link("calculators", "/calculators"));
    return menu;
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
      return inbox.unread(visitor.caller());
    } catch (RuntimeException e) {
      return 0;
    }
  }

  private boolean hasOperator(Caller caller) {
    try {
      return operators.hasAny(caller);
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static Link link(String key, String href) {
    return new Link(Pages.word(key), href);
  }
}
