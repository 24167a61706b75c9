package org.ratedocket.deploy.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.persistence.storage.Backlog;

/** What waits in the background, and who may read {@code /q/metrics}. */
@Singleton
class Metrics {
  private static final int BEFORE_AUTHENTICATION = 300;

  private final boolean open;
  private final Optional<String> token;

  Metrics(
      @ConfigProperty(name = "ratedocket.metrics.open") boolean open,
      @ConfigProperty(name = "ratedocket.metrics.token") Optional<String> token) {
    this.open = open;
    this.token = token;
  }

  void measure(@Observes StartupEvent event, MeterRegistry registry, DataSource database) {
    Backlog backlog = new Backlog(database);
    Gauge.builder("ratedocket.mail.waiting", backlog::mails)
        .description("Mails not yet sent")
        .register(registry);
    Gauge.builder("ratedocket.jobs.waiting", backlog::jobs)
        .description("Parts of billing runs not yet done")
        .register(registry);
  }

  void register(@Observes Filters filters) {
    filters.register(this::guard, BEFORE_AUTHENTICATION);
  }

  private void guard(RoutingContext exchange) {
    byte[] given = String.valueOf(exchange.request().getHeader("Authorization")).getBytes(UTF_8);
    if (!exchange.normalizedPath().startsWith("/q/metrics")
        || open
        || token
            .filter(wanted -> MessageDigest.isEqual(("Bearer " + wanted).getBytes(UTF_8), given))
            .isPresent()) {
      exchange.next();
    } else {
      exchange.response().setStatusCode(401).putHeader("WWW-Authenticate", "Bearer").end();
    }
  }
}
