package org.ratedocket.deploy.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Quarkus REST fails on a URL-encoded form of over 1,000 fields, whatever the settings say. It does
 * take a form that Vert.x has already read, and Vert.x obeys {@code max-form-fields}.
 */
@Singleton
class LongForms {
  private final BodyHandler reader;

  LongForms() {
    reader = BodyHandler.create(false).setMergeFormAttributes(false).setBodyLimit(LongBodies.USUAL);
  }

  void register(@Observes Filters filters) {
    filters.register(this::read, BodyTypes.AFTER_AUTHORISATION - 1);
  }

  private void read(RoutingContext exchange) {
    String type = exchange.request().getHeader("Content-Type");
    // Quarkus would wait in vain for an empty body that Vert.x had already taken.
    String length = exchange.request().getHeader("Content-Length");
    boolean filled = length != null && !length.equals("0");
    if (filled && type != null && type.startsWith("application/x-www-form-urlencoded")) {
      reader.handle(exchange);
    } else {
      exchange.next();
    }
  }
}
