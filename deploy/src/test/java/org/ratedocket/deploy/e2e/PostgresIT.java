package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The local database is durable and closed to those without its passwords. */
class PostgresIT {
  @ParameterizedTest
  @ValueSource(strings = {"postgres", "ratedocket", "ratedocket_owner", "keycloak"})
  void refusesAWrongOrMissingPassword(String role) {
    assertThatThrownBy(() -> connect(role, role, "wrong"))
        .hasMessageContaining("password authentication failed");
    assertThatThrownBy(() -> connect(role, role, null)).hasMessageContaining("SCRAM");
  }

  @Test
  void keepsTheAppOutOfKeycloaksDatabase() {
    assertThatThrownBy(
            () -> connect("keycloak", "ratedocket", Stack.secret("postgres.ratedocket.password")))
        .hasMessageContaining("permission denied");
  }

  @ParameterizedTest
  @CsvSource({
    "show fsync, on",
    "show synchronous_commit, on",
    "show full_page_writes, on",
    "show unix_socket_directories, ''",
    "select count(*) from pg_hba_file_rules where auth_method <> 'scram-sha-256', 0",
    "select count(*) from pg_roles where rolsuper, 1"
  })
  void isSetUpSafely(String question, String answer) throws SQLException {
    try (Connection connection =
            connect("postgres", "postgres", Stack.secret("postgres.superuser.password"));
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(question)) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.getString(1)).isEqualTo(answer);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"secrets.properties", "postgres", "keys", "logs", "runtime"})
  void onlyTheOwnerReadsTheDataFolder(String name) throws IOException {
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(Stack.data().resolve(name))))
        .endsWith("------");
  }

  /** Each change is rolled back, so a missing guard would not harm the stack. */
  @Test
  void theAppsRoleCanOnlyReadAndAddToWhatIsSealed() throws SQLException {
    try (Connection app = Stack.database("ratedocket", "postgres.ratedocket.password");
        Statement sql = app.createStatement()) {
      Map<String, String> sealed = new TreeMap<>();
      try (ResultSet rows =
          sql.executeQuery(
              "select tgrelid::regclass, attname from pg_trigger join pg_attribute on attrelid = tgrelid and attnum = 1 where tgname = 'sealed'")) {
        while (rows.next()) {
          sealed.put(rows.getString(1), rows.getString(2));
        }
      }
      assertThat(sealed)
          .containsKeys(
              "event",
              "version",
              "document",
              "dataset_version",
              "law_version",
              "receipt",
              "checkpoint",
              "checkpoint_end");
      app.setAutoCommit(false);
      for (var table : sealed.entrySet()) {
        for (String change :
            List.of(
                "update %1$s set %2$s = %2$s",
                "delete from %s",
                "truncate %s cascade",
                "drop table %s cascade",
                "drop trigger sealed on %s",
                "alter table %s disable trigger sealed",
                "create or replace trigger sealed before insert on %s execute function refuse_change()",
                "drop function refuse_change cascade",
                "set session_replication_role = replica",
                "set role ratedocket_owner",
                "create table another ()",
                "delete from flyway_schema_history")) {
          String attempt = change.formatted(table.getKey(), table.getValue());
          assertThatThrownBy(() -> sql.execute(attempt), attempt)
              .hasMessageFindingMatch("permission denied|must be owner");
          app.rollback();
        }
      }
    }
  }

  private static Connection connect(String database, String role, String password)
      throws SQLException {
    try (Connection app = Stack.database()) {
      String url = app.getMetaData().getURL().replaceFirst("[^/]+$", database);
      return DriverManager.getConnection(url, role, password);
    }
  }
}
