package org.ratedocket.web.http;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import jakarta.enterprise.context.RequestScoped;
import java.util.function.Function;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.application.limit.Turnstile;
import org.ratedocket.web.page.Pages;

/**
 * Holds a request to the limits on rate and effort. A visitor is an account, or else an address.
 */
@RequestScoped
public class Gate {
  private final Turnstile turnstile;
  private final Visitor visitor;
  private final HttpServerRequest request;

  Gate(Turnstile turnstile, Visitor visitor, HttpServerRequest request) {
    this.turnstile = turnstile;
    this.visitor = visitor;
    this.request = request;
  }

  public <T> T serve(Function<Budget, T> work) {
    return turnstile.serve(who(), budget -> budget.run(() -> work.apply(budget)));
  }

  public <T> T serveFiling(Function<Budget, T> work) {
    return turnstile.serveFiling(who(), budget -> budget.run(() -> work.apply(budget)));
  }

  /** The limits, as a sentence. */
  public String limits() {
    Turnstile.Limits limits = turnstile.limits();
    return Pages.word(
        "publicLimits",
        Sizes.MOST_MEGABYTES,
        Sizes.MOST_ROWS,
        limits.seconds(),
        limits.perMinute(who()));
  }

  private Turnstile.Guest who() {
    if (visitor.isSignedIn()) {
      return Turnstile.Guest.account(visitor.caller().person().id());
    }
    SocketAddress remote = request.remoteAddress();
    return Turnstile.Guest.at(requireNonNullElse(remote.hostAddress(), remote.host()));
  }
}
