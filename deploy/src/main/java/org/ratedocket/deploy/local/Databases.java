package org.ratedocket.deploy.local;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.ratedocket.deploy.local.Secrets.Secret;

/** The app's and Keycloak's databases, each open only to its own roles. */
record Databases(Ports ports, Secrets secrets) {
  static final String APP = "ratedocket";

  /** Owns the app's tables and runs its migrations, which give {@link #APP} its rights. */
  static final String OWNER = "ratedocket_owner";

  static final String KEYCLOAK = "keycloak";

  private static final String UNFINISHED = "being set up";

  boolean answer() {
    try {
      asSuperuser().close();
      return true;
    } catch (SQLException e) {
      if ("28P01".equals(e.getSQLState())) {
        throw new StackFailure("postgres.password");
      }
      return false;
    }
  }

  void create() throws SQLException {
    // Keycloak cannot always resume an interrupted first start, and nobody has used it yet.
    if (realmNote().equals(UNFINISHED)) {
      execute("drop database " + KEYCLOAK + " with (force)");
    }
    createRole(OWNER, Secret.OWNER_DATABASE);
    createRole(APP, Secret.APP_DATABASE);
    createRole(KEYCLOAK, Secret.KEYCLOAK_DATABASE);
    create(APP, OWNER);
    execute("grant connect on database " + APP + " to " + APP);
    if (create(KEYCLOAK, KEYCLOAK)) {
      noteRealm(UNFINISHED);
    }
  }

  /** Which realm Keycloak's database holds. Kept on the database, so the two cannot part. */
  String realmNote() throws SQLException {
    return query(
        "select coalesce(shobj_description(oid, 'pg_database'), '') from pg_database"
            + " where datname = "
            + literal(KEYCLOAK));
  }

  void noteRealm(String note) throws SQLException {
    execute("comment on database " + KEYCLOAK + " is " + literal(note));
  }

  private void createRole(String name, Secret password) throws SQLException {
    if (query("select rolname from pg_roles where rolname = " + literal(name)).isEmpty()) {
      execute("create role " + name + " login password " + literal(secrets.get(password)));
    }
  }

  private boolean create(String name, String owner) throws SQLException {
    boolean missing =
        query("select datname from pg_database where datname = " + literal(name)).isEmpty();
    if (missing) {
      execute("create database " + name + " owner " + owner);
    }
    execute("revoke all on database " + name + " from public");
    return missing;
  }

  private String query(String sql) throws SQLException {
    try (Connection connection = asSuperuser();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.next() ? rows.getString(1) : "";
    }
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = asSuperuser();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  Connection asSuperuser() throws SQLException {
    return DriverManager.getConnection(
        ports.jdbcUrl("postgres"), "postgres", secrets.get(Secret.POSTGRES));
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
