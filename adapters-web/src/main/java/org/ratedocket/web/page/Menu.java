package org.ratedocket.web.page;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Operators;
import org.ratedocket.web.http.Visitor;

/** The sections that the visitor may open, and the one that they are in. */
@Named
@RequestScoped
public class Menu {
  public record Item(String text, String href, boolean current) {}

  /** Pages whose address does not start with their section's. */
  private static final Map<String, String> SECTION_OF =
      Map.ofEntries(
          Map.entry("/determinations", "/queue"),
          Map.entry("/not-filed", "/queue"),
          Map.entry("/claimed-and-allowed", "/queue"),
          Map.entry("/time-to-decision", "/queue"),
          Map.entry("/extensions", "/deadlines"),
          Map.entry("/calendars", "/deadlines"),
          Map.entry("/invoices", "/accounts"),
          Map.entry("/payments", "/accounts"),
          Map.entry("/operators", "/accounts"));

  private final Visitor visitor;
  private final Operators operators;
  private final Outage outage;
  private final HttpServerRequest request;
  private @Nullable List<Item> work;

  Menu(Visitor visitor, Operators operators, Outage outage, HttpServerRequest request) {
    this.visitor = visitor;
    this.operators = operators;
    this.outage = outage;
    this.request = request;
  }

  /** What their roles are for. A page asks for it more than once. */
  public List<Item> work() {
    if (work == null) {
      work = visitor.isSignedIn() ? workOf(visitor.caller()) : List.of();
    }
    return work;
  }

  /** What there is to look up, whatever the role. */
  public List<Item> library() {
    List<Item> items = new ArrayList<>();
    if (visitor.isSignedIn()) {
      items.addAll(List.of(item("referenceData", "/reference-data"), item("legalTexts", "/laws")));
    }
    items.addAll(List.of(item("calculators", "/calculators"), item("menuRegister", "/register")));
    return items;
  }

  private List<Item> workOf(Caller caller) {
    List<Item> items = new ArrayList<>();
    if (caller.company().isPresent()) {
      items.add(item("whatIsDue", "/due"));
    }
    if (caller.oversees()) {
      items.add(item("queue", "/queue"));
    }
    if (caller.oversees() || caller.company().isPresent()) {
      items.addAll(List.of(item("filings", "/filings"), item("menuDeadlines", "/deadlines")));
    }
    if (caller.oversees()) {
      items.add(item("menuBillingRuns", "/billing-runs"));
    }
    boolean accounts = caller.oversees() || hasOperator(caller);
    if (accounts) {
      items.add(item("accountList", "/accounts"));
    }
    if (caller.oversees()) {
      items.add(item("whatIf", "/what-if"));
    }
    if (caller.has(Role.AUDITOR)) {
      items.add(item("menuAudit", "/audit"));
    }
    if (caller.has(Role.ADMIN, Role.AUDITOR)) {
      items.addAll(
          List.of(item("organisations", "/organisations"), item("regimesTitle", "/regimes")));
    }
    if (caller.has(Role.ADMIN)) {
      if (!accounts) {
        items.add(item("operatorList", "/operators"));
      }
      items.add(item("menuOutbox", "/mail"));
    }
    return items;
  }

  /** An error page has this menu too, and must show even when the database is what failed. */
  private boolean hasOperator(Caller caller) {
    try {
      return !outage.isMet() && operators.hasAny(caller);
    } catch (RuntimeException e) {
      return false;
    }
  }

  private Item item(String key, String href) {
    String top = request.path().replaceFirst("(?<=.)/.*", "");
    return new Item(Pages.word(key), href, href.equals(top) || href.equals(SECTION_OF.get(top)));
  }
}
