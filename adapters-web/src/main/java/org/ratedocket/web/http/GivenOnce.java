package org.ratedocket.web.http;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.UriInfo;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** Refuses two values for one name, since a proxy and the app might each heed another. */
class GivenOnce {
  private static final Texts LABELS = Texts.beside(GivenOnce.class);

  /** The names that take a list. */
  private static final Set<String> IN_ADDRESSES = Set.of("status");

  private static final Set<String> IN_FORMS = Set.of("file", "part", "row", "types");

  @WithFormRead
  @ServerRequestFilter(priority = Priorities.USER + 2)
  void guard(UriInfo uri, HttpServerRequest request) {
    if (request.uri().indexOf('&') >= 0) {
      uri.getQueryParameters()
          .forEach(
              (name, values) -> {
                if (values.size() > 1 && !IN_ADDRESSES.contains(name)) {
                  requireOne(name, values.stream());
                }
              });
    }
    SentForm.current()
        .forEach(
            (name, values) -> {
              if (values.size() > 1 && !IN_FORMS.contains(name)) {
                requireOne(
                    name,
                    values.stream().map(value -> value.isFileItem() ? value : value.getValue()));
              }
            });
  }

  private static void requireOne(String name, Stream<?> values) {
    if (values.distinct().count() > 1) {
      throw new Refusal(null, LABELS.text("givenTwice", name));
    }
  }
}
