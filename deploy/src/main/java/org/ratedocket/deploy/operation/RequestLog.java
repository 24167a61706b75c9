package org.ratedocket.deploy.operation;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Gives each request an id, which its answer and its log lines carry. */
@Singleton
class RequestLog {
  private static final String HEADER = "X-Request-Id";
  private static final int BEFORE_ALL = 1_000;
  private static final Pattern USABLE = Pattern.compile("[\\w-]{8,64}");
  private static final Logger LOG = Logger.getLogger("org.ratedocket.requests");

  private final boolean production;

  RequestLog(@ConfigProperty(name = "ratedocket.production") boolean production) {
    this.production = production;
  }

  void register(@Observes Filters filters) {
    filters.register(this::begin, BEFORE_ALL);
  }

  private void begin(RoutingContext exchange) {
    String given = exchange.request().getHeader(HEADER);
    String id =
        given != null && USABLE.matcher(given).matches() ? given : UUID.randomUUID().toString();
    MDC.put("requestId", id);
    exchange.response().putHeader(HEADER, id);
    if (exchange.request().isSSL() || "https".equals(exchange.request().scheme())) {
      exchange
          .response()
          .putHeader("Strict-Transport-Security", "max-age=31536000; includeSubDomains");
    }
    if (production && !exchange.normalizedPath().startsWith("/q/")) {
      long start = System.nanoTime();
      exchange.addEndHandler(ended -> log(exchange, id, start));
    }
    exchange.next();
  }

  /** With no query, header or body: those hold sign-in codes, tokens and companies' figures. */
  private static void log(RoutingContext exchange, String id, long start) {
    MDC.put("requestId", id);
    if (exchange.user() instanceof QuarkusHttpUser user
        && user.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token) {
      MDC.put("user", token.getSubject());
    }
    LOG.infof(
        "%s %s %d %d ms",
        exchange.request().method(),
        exchange.request().path(),
        exchange.response().getStatusCode(),
        (System.nanoTime() - start) / 1_000_000);
  }
}
