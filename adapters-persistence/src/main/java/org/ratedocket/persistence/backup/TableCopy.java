package org.ratedocket.persistence.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyInputStream;

/**
 * The app's tables as text, by COPY. It needs no PostgreSQL program, and a copy fits any server
 * that the migrations run on. The role must own the tables.
 */
public record TableCopy(String url, String owner, String password) {
  private static final String HISTORY = "flyway_schema_history";

  /**
   * What a copy holds.
   *
   * @param migration the last that had been applied
   * @param tables each with its stored columns
   * @param sequences the last number that each has given
   */
  public record Contents(
      String migration, Map<String, List<String>> tables, Map<String, Long> sequences) {}

  /** Takes each table's rows. */
  @FunctionalInterface
  public interface Sink {
    void table(String name, InputStream rows) throws IOException;
  }

  /** Gives a table's rows. */
  @FunctionalInterface
  public interface Source {
    InputStream table(String name) throws IOException;
  }

  public boolean isEmpty() throws SQLException {
    try (Connection database = connect()) {
      return pairs(
              database, "select tablename, '' from pg_tables where schemaname = current_schema")
          .isEmpty();
    }
  }

  /** All as of one moment, while the app goes on. */
  public Contents save(Sink sink) throws SQLException, IOException {
    try (Connection database = connect()) {
      database.setAutoCommit(false);
      database.setReadOnly(true);
      database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      String migration =
          pairs(
                  database,
                  "select version, '' from "
                      + HISTORY
                      + " where version is not null order by string_to_array(version, '.')::int[] desc limit 1")
              .get(0)
              .getKey();
      Map<String, List<String>> tables = tables(database);
      for (var table : tables.entrySet()) {
        try (InputStream rows =
            new PGCopyInputStream(
                database.unwrap(PGConnection.class), copy(table) + " to stdout")) {
          sink.table(table.getKey(), rows);
        }
      }
      Map<String, Long> sequences = new TreeMap<>();
      pairs(
              database,
              "select sequencename, last_value from pg_sequences where schemaname = current_schema and last_value is not null")
          .forEach(sequence -> sequences.put(sequence.getKey(), Long.valueOf(sequence.getValue())));
      return new Contents(migration, tables, sequences);
    }
  }

  /** Whether this release has the migrations that the copy needs. */
  public boolean canRestore(Contents contents) {
    return Stream.of(flyway().load().info().all())
        .anyMatch(known -> contents.migration().equals(String.valueOf(known.getVersion())));
  }

  /**
   * Into an empty database, which stays empty if this fails. The app migrates on when it starts.
   */
  public void restore(Contents contents, Source source, String appRole)
      throws SQLException, IOException {
    if (!isEmpty()) {
      throw new IllegalStateException("The database has tables");
    }
    Flyway flyway =
        flyway()
            .placeholders(Map.of("appRole", appRole))
            .target(contents.migration())
            .cleanDisabled(false)
            .load();
    try (Connection database = connect()) {
      flyway.migrate();
      database.setAutoCommit(false);
      load(database, contents, source);
      database.commit();
    } catch (SQLException | IOException | RuntimeException e) {
      flyway.clean();
      throw e;
    }
  }

  /** Foreign keys are checked at the end, so that the order of the tables does not matter. */
  private static void load(Connection database, Contents contents, Source source)
      throws SQLException, IOException {
    var keys =
        pairs(
            database,
            """
        select format('alter table %s drop constraint %I', conrelid::regclass, conname),
          format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        from pg_constraint where contype = 'f' and connamespace = current_schema::regnamespace""");
    try (Statement sql = database.createStatement()) {
      for (var key : keys) {
        sql.execute(key.getKey());
      }
      for (var table : contents.tables().entrySet()) {
        String name = quoted(table.getKey());
        sql.execute("alter table " + name + " disable trigger user; truncate " + name);
        try (InputStream rows = source.table(table.getKey())) {
          database
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn(copy(table) + " from stdin", rows);
        }
        sql.execute("alter table " + name + " enable trigger user; analyze " + name);
      }
      for (var key : keys) {
        sql.execute(key.getValue());
      }
      for (var sequence : contents.sequences().entrySet()) {
        sql.execute(
            "select setval('%s', %d)"
                .formatted(quoted(sequence.getKey()).replace("'", "''"), sequence.getValue()));
      }
    }
  }

  private static Map<String, List<String>> tables(Connection database) throws SQLException {
    Map<String, List<String>> tables = new TreeMap<>();
    pairs(
            database,
            """
        select relname, attname from pg_class c join pg_attribute on attrelid = c.oid
        where relnamespace = current_schema::regnamespace and relkind = 'r'
          and attnum > 0 and not attisdropped and attgenerated = '' order by attnum""")
        .forEach(
            column ->
                tables
                    .computeIfAbsent(column.getKey(), any -> new ArrayList<>())
                    .add(column.getValue()));
    tables.remove(HISTORY);
    return tables;
  }

  private static String copy(Map.Entry<String, List<String>> table) {
    return "copy "
        + quoted(table.getKey())
        + table.getValue().stream()
            .map(TableCopy::quoted)
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static List<Map.Entry<String, String>> pairs(Connection database, String query)
      throws SQLException {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    try (Statement sql = database.createStatement();
        ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        pairs.add(Map.entry(rows.getString(1), rows.getString(2)));
      }
    }
    return pairs;
  }

  private FluentConfiguration flyway() {
    return Flyway.configure().dataSource(url, owner, password);
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection(url, owner, password);
  }

  /** Without the password. */
  @Override
  public String toString() {
    return owner;
  }
}
