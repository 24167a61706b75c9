package org.ratedocket.deploy.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Pages take only forms, and the API takes none. The CSRF filter checks nothing but forms: without
 * this, a forged plain-text post would pass it, and a form sent to the API would get a bare 400.
 */
@Singleton
class BodyTypes {
  static final int AFTER_AUTHORISATION = 10;

  private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");
  private static final Pattern FORM =
      Pattern.compile("(application/x-www-form-urlencoded|multipart/form-data)(;.*)?");

  void register(@Observes Filters filters) {
    filters.register(BodyTypes::check, AFTER_AUTHORISATION);
  }

  private static void check(RoutingContext exchange) {
    String type = exchange.request().getHeader("Content-Type");
    boolean form = type != null && FORM.matcher(type).matches();
    boolean api = exchange.normalizedPath().startsWith("/api/");
    if (SAFE.contains(exchange.request().method().name()) || form != api) {
      exchange.next();
      return;
    }
    EarlyProblem.of(415, api ? "formToApi" : "notAForm").send(exchange);
  }
}
