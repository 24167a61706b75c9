package org.ratedocket.deploy.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Quarkus REST fails on a URL-encoded form of over 1,000 fields, whatever the settings say. It does
 * take a form that Vert.x has already read, and Vert.x obeys {@code max-form-fields}.
 */
@Singleton
class LongForms {
  private static final String READING = LongForms.class.getName();

  private final BodyHandler reader;

  private final int fields;
  private final long megabytes;

  LongForms(
      @ConfigProperty(name = "quarkus.http.limits.max-form-fields") int fields,
      @ConfigProperty(name = "quarkus.http.limits.max-form-attribute-size") MemorySize field) {
    this.fields = fields;
    this.megabytes = field.asLongValue() >> 20;
    reader = BodyHandler.create(false).setMergeFormAttributes(false).setBodyLimit(LongBodies.USUAL);
  }

  void register(@Observes Filters filters) {
    filters.register(this::read, BodyTypes.AFTER_AUTHORISATION - 1);
  }

  /** Vert.x would refuse with no word of why. */
  void explain(@Observes Router router) {
    router
        .route()
        .order(Integer.MIN_VALUE)
        .failureHandler(
            exchange -> {
              if (exchange.statusCode() != 400 || exchange.get(READING) == null) {
                exchange.next();
              } else if (!exchange.response().ended()) {
                EarlyProblem.of(400, "longForm", fields, megabytes).send(exchange);
              }
            });
  }

  private void read(RoutingContext exchange) {
    String type = exchange.request().getHeader("Content-Type");
    // Quarkus would wait in vain for an empty body that Vert.x had already taken.
    String length = exchange.request().getHeader("Content-Length");
    boolean filled = length != null && !length.equals("0");
    if (filled && type != null && type.startsWith("application/x-www-form-urlencoded")) {
      reader.handle(exchange.put(READING, true));
    } else {
      exchange.next();
    }
  }
}
