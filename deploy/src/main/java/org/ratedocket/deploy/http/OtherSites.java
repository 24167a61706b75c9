package org.ratedocket.deploy.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Refuses a form that the browser says was posted from elsewhere. The CSRF token alone would not
 * stop a neighbouring host, which can set the cookie that the token is compared with.
 */
@Singleton
class OtherSites {
  private static final Set<String> ELSEWHERE = Set.of("cross-site", "same-site");

  void register(@Observes Filters filters) {
    filters.register(OtherSites::check, BodyTypes.AFTER_AUTHORISATION + 3);
  }

  private static void check(RoutingContext exchange) {
    if (exchange.request().method().equals(HttpMethod.POST)
        && ELSEWHERE.contains(String.valueOf(exchange.request().getHeader("Sec-Fetch-Site")))) {
      EarlyProblem.of(403, "otherSite").send(exchange);
    } else {
      exchange.next();
    }
  }
}
