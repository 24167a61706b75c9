package org.ratedocket.deploy.benchmark;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import org.ratedocket.deploy.e2e.Stack;

/**
 * A second database that can change places with the app's, so that one running app is measured on
 * two sizes in turn. Nobody may use the app during a change.
 */
final class SpareDatabase implements AutoCloseable {
  /** The app tests a connection that has been idle for a second before it uses it. */
  private static final Duration UNTIL_TESTED = Duration.ofMillis(1_500);

  private final Connection server;

  SpareDatabase() throws SQLException {
    try (Connection app = Stack.database()) {
      server =
          DriverManager.getConnection(
              app.getMetaData().getURL().replaceFirst("[^/]+$", "postgres"),
              "postgres",
              Stack.secret("postgres.superuser.password"));
    }
  }

  boolean exists() throws SQLException {
    return !Original.rows(server, "select datname from pg_database where datname = 'spare'")
        .isEmpty();
  }

  /** As a copy of the app's. */
  void make() throws SQLException, InterruptedException {
    alone("create database spare template ratedocket owner ratedocket_owner");
  }

  void changePlaces() throws SQLException, InterruptedException {
    alone(
        "alter database ratedocket rename to leaving; alter database spare rename to ratedocket; alter database leaving rename to spare");
  }

  private void alone(String statement) throws SQLException, InterruptedException {
    try (var sql = server.createStatement()) {
      sql.execute("alter database ratedocket allow_connections false");
      sql.execute(
          "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = 'ratedocket'");
      sql.execute(statement);
      sql.execute(
          "alter database ratedocket allow_connections true; alter database spare allow_connections true");
    }
    Thread.sleep(UNTIL_TESTED.toMillis());
  }

  @Override
  public void close() throws SQLException {
    server.close();
  }
}
