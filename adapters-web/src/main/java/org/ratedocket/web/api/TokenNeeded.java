package org.ratedocket.web.api;

import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.core.UriInfo;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.ratedocket.web.http.Visitor;

/** Closes the API to calls with no token. An HTTP permission would do that with an empty answer. */
class TokenNeeded {
  private static final Pattern GUARDED =
      Pattern.compile(
          "/api/(?!v1/(calculations(/what-if)?(/workbook)?$|register(/|$)|calculators(/|$)|keys(/|$))).*",
          Pattern.DOTALL);

  private final Visitor visitor;

  TokenNeeded(Visitor visitor) {
    this.visitor = visitor;
  }

  @ServerRequestFilter(preMatching = true)
  void guard(UriInfo uri) {
    if (GUARDED.matcher(uri.getPath()).matches() && !visitor.isSignedIn()) {
      throw new NotAuthorizedException("Bearer");
    }
  }
}
