package org.ratedocket.persistence.storage;

import io.agroal.api.AgroalDataSource;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Closes the pool's connections when PostgreSQL falls silent, which frees the requests that wait on
 * them. It asks on a connection of its own, so neither a slow query nor a full pool alarms it.
 */
@Singleton
class DatabaseWatch {
  private static final int PATIENCE_SECONDS = 5;
  private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final PGSimpleDataSource server = new PGSimpleDataSource();
  private final AgroalDataSource pool;
  private @Nullable Connection line;

  DatabaseWatch(
      AgroalDataSource pool,
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
      @ConfigProperty(name = "quarkus.datasource.username") String user,
      @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
    this.pool = pool;
    server.setUrl(url);
    server.setUser(user);
    password.ifPresent(server::setPassword);
    server.setLoginTimeout(PATIENCE_SECONDS);
    server.setSocketTimeout(2 * PATIENCE_SECONDS);
  }

  void start(@Observes StartupEvent event) {
    Future<?> unused = timer.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }

  private void look() {
    Connection before = line;
    try {
      if (before == null || !before.isValid(PATIENCE_SECONDS)) {
        line = null;
        if (before != null) {
          before.close();
        }
        line = server.getConnection();
      }
    } catch (SQLException e) {
      // A server that turns a newcomer away may still be serving the others.
      if (before != null && String.valueOf(e.getSQLState()).startsWith("08")) {
        LOG.warn("The database does not answer, so its connections are closed: " + e.getMessage());
        pool.flush(AgroalDataSource.FlushMode.ALL);
      }
    }
  }
}
