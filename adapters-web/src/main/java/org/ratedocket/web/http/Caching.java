package org.ratedocket.web.http;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.ratedocket.web.page.UnsentPages;

/** Keeps answers out of shared caches, and private ones off the browser's disk too. */
class Caching {
  /**
   * The public's browsers may keep a page, so that Back returns to a calculation that was posted.
   */
  @ServerResponseFilter
  void forbid(ContainerResponseContext response, RoutingContext exchange) {
    boolean signedIn =
        exchange.user() instanceof QuarkusHttpUser user
            && !user.getSecurityIdentity().isAnonymous();
    boolean secret = signedIn || exchange.normalizedPath().equals(UnsentPages.ADDRESS);
    response
        .getHeaders()
        .putSingle(HttpHeaders.CACHE_CONTROL, secret ? "no-store" : "private, no-cache");
    response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
  }
}
