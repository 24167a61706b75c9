package org.ratedocket.domain.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of one table, by column. For one thread. */
final class Cells {
  private static final int SLOTS = 256;

  private final List<Map<String, Entry>> rows;
  private final Map<String, Column> columns = new HashMap<>();

  /** Spares the map, which a formula would ask some thirty times for each row. */
  private final @Nullable Column[] recent = new Column[SLOTS];

  Cells(List<Map<String, Entry>> rows) {
    this.rows = rows;
  }

  @SuppressWarnings("ReferenceEquality") // An equal name finds the same column in the map.
  Column column(Field<?> field) {
    String name = field.name();
    Column column = recent[name.hashCode() & (SLOTS - 1)];
    return column != null && column.name == name ? column : find(name);
  }

  /** Counted from 1, and from the whole table if rows were taken out. */
  int number(int row) {
    return NumberedRows.number(rows, row);
  }

  private Column find(String name) {
    Column column = columns.computeIfAbsent(name, any -> Column.of(rows, name));
    recent[name.hashCode() & (SLOTS - 1)] = column;
    return column;
  }
}
