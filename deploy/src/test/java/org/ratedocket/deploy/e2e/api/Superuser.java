package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ratedocket.deploy.e2e.Stack;

/** The database's superuser, whom no trigger stops. Closing puts back every row that was kept. */
final class Superuser implements AutoCloseable {
  private final Connection database = Stack.database("postgres", "postgres.superuser.password");
  private final Statement sql = database.createStatement();
  private final List<String> repairs = new ArrayList<>();

  Superuser() throws SQLException {
    sql.execute("set session_replication_role = replica");
  }

  /** Copies the rows that are about to be harmed. */
  Superuser keep(String table, String where) throws SQLException {
    String copy = "kept" + repairs.size();
    String columns =
        ask(
            "select string_agg(quote_ident(attname), ', ') from pg_attribute where attrelid = '%s'::regclass"
                    .formatted(table)
                + " and attnum > 0 and not attisdropped and attgenerated = ''");
    sql.execute(
        "create temporary table %s as select %s from %s where %s"
            .formatted(copy, columns, table, where));
    repairs.add(
        "delete from %1$s where %2$s; insert into %1$s (%3$s) select * from %4$s"
            .formatted(table, where, columns, copy));
    return this;
  }

  void alter(String change, String undoing) throws SQLException {
    sql.execute("alter table " + change);
    repairs.add("alter table " + undoing);
  }

  void update(String table, String change, String where) throws SQLException {
    keep(table, where).run("update " + table + " set " + change + " where " + where);
  }

  void delete(String table, String where) throws SQLException {
    keep(table, where).run("delete from " + table + " where " + where);
  }

  /** Must change something, or the test would prove nothing. */
  void run(String change) throws SQLException {
    assertThat(sql.executeUpdate(change)).as(change).isPositive();
  }

  String ask(String query) throws SQLException {
    try (ResultSet rows = sql.executeQuery(query)) {
      assertThat(rows.next()).as(query).isTrue();
      return rows.getString(1);
    }
  }

  /** SQL for the SHA-256 of a text. */
  static String hash(String expression) {
    return "encode(sha256(convert_to(" + expression + ", 'UTF8')), 'hex')";
  }

  @Override
  public void close() throws SQLException {
    try (database) {
      Collections.reverse(repairs);
      sql.execute(String.join("; ", repairs));
    }
  }
}
