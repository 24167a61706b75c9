package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** An empty database in the stack's PostgreSQL, set up as an operator would. */
final class ScratchDatabase implements AutoCloseable {
  private final String name = "scratch_" + UUID.randomUUID().toString().substring(0, 8);
  private final String url;

  ScratchDatabase() throws SQLException {
    url = stackUrl().replaceFirst("[^/]+$", name);
    asSuperuser("create database " + name + " owner ratedocket_owner");
  }

  /** The variables that name this database and a key folder. */
  Map<String, String> settings(Path keys) {
    return settings(url, keys);
  }

  static Map<String, String> ofStack() throws SQLException {
    return settings(stackUrl(), Stack.data().resolve("keys"));
  }

  static int sealedInStack() throws SQLException {
    try (Connection database = Stack.database()) {
      return Integer.parseInt(ask(database, "select count(*) from version"));
    }
  }

  String ask(String query) throws SQLException {
    try (Connection database =
        DriverManager.getConnection(
            url, "ratedocket_owner", Stack.secret("postgres.ratedocket_owner.password"))) {
      return ask(database, query);
    }
  }

  static String ask(Connection database, String query) throws SQLException {
    try (java.sql.Statement sql = database.createStatement();
        ResultSet rows = sql.executeQuery(query)) {
      assertThat(rows.next()).as(query).isTrue();
      return rows.getString(1);
    }
  }

  @Override
  public void close() throws SQLException {
    asSuperuser("drop database " + name + " with (force)");
  }

  private static Map<String, String> settings(String url, Path keys) {
    return new HashMap<>(
        Map.of(
            "QUARKUS_DATASOURCE_JDBC_URL",
            url,
            "QUARKUS_DATASOURCE_USERNAME",
            "ratedocket",
            "QUARKUS_DATASOURCE_PASSWORD",
            Stack.secret("postgres.ratedocket.password"),
            "QUARKUS_FLYWAY_USERNAME",
            "ratedocket_owner",
            "QUARKUS_FLYWAY_PASSWORD",
            Stack.secret("postgres.ratedocket_owner.password"),
            "RATEDOCKET_KEYS_FOLDER",
            keys.toString()));
  }

  private static String stackUrl() throws SQLException {
    try (Connection database = Stack.database()) {
      return database.getMetaData().getURL();
    }
  }

  private static void asSuperuser(String statement) throws SQLException {
    try (Connection database = Stack.database("postgres", "postgres.superuser.password");
        java.sql.Statement sql = database.createStatement()) {
      sql.execute(statement);
    }
  }
}
