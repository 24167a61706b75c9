package org.ratedocket.deploy.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Says that a body is over the limit, where Quarkus would give an empty answer. */
@Singleton
class LongBodies {
  private static final Set<String> WITH_BODY = Set.of("POST", "PUT", "PATCH");

  static final int USUAL = 25 << 20;

  /** Where a month of flights or a checkpoint is sent. It goes to disk as it arrives. */
  private static final Set<String> TO_DISK =
      Set.of(
          "/billing-runs",
          "/api/v1/billing-runs",
          "/audit/check",
          "/api/v1/audit/checkpoint-checks");

  private final long longest;
  private final BodyRoom room;

  LongBodies(
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize longest,
      BodyRoom room) {
    this.room = room;
    this.longest = longest.asLongValue();
  }

  void register(@Observes Filters filters) {
    filters.register(this::checkAnnounced, BodyTypes.AFTER_AUTHORISATION + 1);
  }

  /** Quarkus notes its one limit for a body of no announced length; this then lowers it. */
  void lower(@Observes Router router) {
    router
        .route()
        .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1)
        .handler(
            exchange -> {
              if (exchange.get(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY) != null) {
                exchange.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit(exchange));
              }
              exchange.next();
            });
  }

  private void checkAnnounced(RoutingContext exchange) {
    String length = exchange.request().getHeader("Content-Length");
    if (length != null && Long.parseLong(length) > limit(exchange)) {
      exchange.response().putHeader("Connection", "close");
      tooLong(exchange).send(exchange);
    } else if (length != null
        && limit(exchange) == USUAL
        && !room.take(exchange, Long.parseLong(length))) {
      BodyRoom.full().send(exchange);
    } else {
      exchange.next();
    }
  }

  /** A body of no announced length is measured by reading it, once the token has been checked. */
  @ServerRequestFilter(priority = Priorities.USER + 1)
  void checkStreamed(ContainerRequestContext request, RoutingContext exchange) throws IOException {
    if (WITH_BODY.contains(request.getMethod())
        && request.getHeaderString("Content-Length") == null
        && exchange.normalizedPath().startsWith("/api/")
        && limit(exchange) == USUAL) {
      exchange.remove(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY);
      byte[] start = request.getEntityStream().readNBytes(BodyRoom.SMALL + 1);
      if (start.length > BodyRoom.SMALL && !room.take(exchange, USUAL)) {
        throw refusal(BodyRoom.full());
      }
      byte[] rest = request.getEntityStream().readNBytes(USUAL + 1 - start.length);
      if (start.length + rest.length > USUAL) {
        throw refusal(tooLong(exchange));
      }
      request.setEntityStream(
          new SequenceInputStream(new ByteArrayInputStream(start), new ByteArrayInputStream(rest)));
    }
  }

  private static WebApplicationException refusal(EarlyProblem problem) {
    return new WebApplicationException(
        Response.status(problem.status())
            .type(EarlyProblem.MEDIA_TYPE)
            .entity(problem.json())
            .build());
  }

  private long limit(RoutingContext exchange) {
    return TO_DISK.contains(exchange.normalizedPath()) ? longest : USUAL;
  }

  private EarlyProblem tooLong(RoutingContext exchange) {
    return EarlyProblem.of(413, "tooLong", limit(exchange) >> 20);
  }
}
