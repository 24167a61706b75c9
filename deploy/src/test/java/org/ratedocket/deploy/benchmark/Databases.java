package org.ratedocket.deploy.benchmark;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import org.ratedocket.deploy.e2e.Stack;

/**
 * Databases that take turns under the app's name, so that one running app is measured on two sizes.
 * Nobody may use the app during a change.
 */
final class Databases implements AutoCloseable {
  /** The app starts and ends on the first. */
  enum Which {
    WHOLE,
    TENTH,
    WARM_UP
  }

  /** The app tests a connection that has been idle for a second before it uses it. */
  private static final Duration UNTIL_TESTED = Duration.ofMillis(1_500);

  private final Connection server;
  private Which inUse = Which.WHOLE;

  Databases() throws SQLException {
    try (Connection app = Stack.database()) {
      server =
          DriverManager.getConnection(
              app.getMetaData().getURL().replaceFirst("[^/]+$", "postgres"),
              "postgres",
              Stack.secret("postgres.superuser.password"));
    }
  }

  boolean has(Which which) throws SQLException {
    return !Original.rows(server, "select from pg_database where datname = lower('" + which + "')")
        .isEmpty();
  }

  /** Of the one that is in use. */
  void copyAs(Which which) throws SQLException, InterruptedException {
    alone("create database " + which + " template ratedocket owner ratedocket_owner");
  }

  /** Whether that was a change. */
  boolean use(Which which) throws SQLException, InterruptedException {
    if (which == inUse) {
      return false;
    }
    alone(
        "alter database ratedocket rename to %1$s; alter database %2$s rename to ratedocket; alter database %1$s allow_connections true"
            .formatted(inUse, which));
    inUse = which;
    return true;
  }

  private void alone(String statement) throws SQLException, InterruptedException {
    try (var sql = server.createStatement()) {
      sql.execute("alter database ratedocket allow_connections false");
      sql.execute(
          "select pg_terminate_backend(pid) from pg_stat_activity where datname = 'ratedocket'");
      sql.execute(statement);
      sql.execute("alter database ratedocket allow_connections true");
    }
    Thread.sleep(UNTIL_TESTED.toMillis());
  }

  @Override
  public void close() throws SQLException {
    server.close();
  }
}
