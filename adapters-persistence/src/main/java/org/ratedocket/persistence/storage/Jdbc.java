package org.ratedocket.persistence.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Plain SQL within the open transaction, for tables that have no entity. */
public final class Jdbc {
  /** Reads the row at which the results stand. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final int ALL_AT_ONCE = 0;
  private static final int BATCH = 5_000;

  private final DataSource database;

  public Jdbc(DataSource database) {
    this.database = database;
  }

  /** A collection among the values becomes an array of text. */
  public <T> List<T> list(Reader<T> reader, String sql, @Nullable Object... values) {
    List<T> all = new ArrayList<>();
    read(reader, all::add, ALL_AT_ONCE, sql, values);
    return all;
  }

  /** For more rows than should be held at once. */
  public <T> void each(
      Reader<T> reader, Consumer<T> taker, String sql, @Nullable Object... values) {
    read(reader, taker, BATCH, sql, values);
  }

  /** Gives the number of rows changed. */
  public int change(String sql, @Nullable Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    } catch (SQLException e) {
      throw Outages.explain(new IllegalStateException(sql, e));
    }
  }

  /** Waits for the name, and holds it until the transaction ends. */
  public void hold(String name) {
    list(row -> true, "select pg_advisory_xact_lock(hashtextextended(?, 0))", name);
  }

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  private <T> void read(
      Reader<T> reader, Consumer<T> taker, int batch, String sql, @Nullable Object[] values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      statement.setFetchSize(batch);
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          taker.accept(reader.read(rows));
        }
      }
    } catch (SQLException e) {
      throw Outages.explain(new IllegalStateException(sql, e));
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int at = 0; at < values.length; at++) {
      Object value = values[at];
      if (value instanceof Instant instant) {
        value = instant.atOffset(ZoneOffset.UTC);
      } else if (value instanceof Collection<?> texts) {
        value = texts.stream().map(Object::toString).toArray(String[]::new);
      }
      statement.setObject(at + 1, value);
    }
  }
}
