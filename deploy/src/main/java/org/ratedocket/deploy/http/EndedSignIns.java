package org.ratedocket.deploy.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.web.page.SignOutPages;
import org.ratedocket.web.page.UnsentPages;

/**
 * A redirect to Keycloak would drop what a form had posted. Instead the browser is asked to post it
 * to a page that hands it back.
 */
@Singleton
class EndedSignIns {
  private static final int BEFORE_AUTHENTICATION = 250;

  private final String keycloak;

  EndedSignIns(@ConfigProperty(name = "ratedocket.keycloak.url") String keycloak) {
    this.keycloak = keycloak;
  }

  void register(@Observes Filters filters) {
    filters.register(this::watch, BEFORE_AUTHENTICATION);
  }

  private void watch(RoutingContext exchange) {
    if (exchange.request().method().equals(HttpMethod.POST)) {
      exchange.addHeadersEndHandler(unused -> divert(exchange));
    }
    exchange.next();
  }

  private void divert(RoutingContext exchange) {
    String location = exchange.response().headers().get("Location");
    if (location == null
        || !location.startsWith(keycloak + "/realms/")
        || !location.contains("/openid-connect/auth?")) {
      return;
    }
    if (exchange.normalizedPath().equals(SignOutPages.ADDRESS)) {
      exchange.response().setStatusCode(303).putHeader("Location", "/");
    } else {
      exchange
          .response()
          .setStatusCode(307)
          .putHeader(
              "Location",
              UnsentPages.ADDRESS + "?to=" + URLEncoder.encode(exchange.request().uri(), UTF_8));
    }
  }
}
