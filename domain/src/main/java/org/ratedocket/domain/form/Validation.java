package org.ratedocket.domain.form;

import java.util.List;
import java.util.stream.IntStream;

/** Holds entries to what the declaration says of each value, key and reference. */
record Validation(Inputs inputs, Faults faults) {
  /** The columns of a table that have a fault, and whether two of its rows may share a key. */
  private record Suspects(List<Field<?>> columns, boolean keys) {}

  void check(List<Item> items) {
    for (Item item : items) {
      if (item instanceof Field<?> field && !inputs.entries().tables().containsKey(item.name())) {
        check(inputs, field);
      } else if (item instanceof Table table
          && !inputs.entries().fields().containsKey(item.name())) {
        faults.collect(() -> check(table, inputs.rows(table)));
      }
    }
  }

  private void check(Table table, List<Row> rows) {
    // Going down a column is quick. Faults are then listed row by row, as people mend them.
    Suspects suspects = inputs.once(table, Suspects.class, all -> suspects(table, all));
    List<Field<?>> faulty = suspects.columns();
    RowIndex keys = suspects.keys() ? new RowIndex(rows, table.key()) : null;
    for (int i = 0; (keys != null || !faulty.isEmpty()) && i < rows.size(); i++) {
      Row row = rows.get(i);
      faulty.forEach(column -> check(row, column));
      Row first = keys == null ? null : keys.earlier(i);
      if (first != null && !row.spelt(table.key()).stream().allMatch(String::isEmpty)) {
        faults.add(
            row.place(table.key().get(0)),
            Labels.FORM.text("duplicate", row.shown(table.key()), first.number()));
      }
    }
    table.references().forEach(reference -> faults.collect(() -> check(reference, rows)));
  }

  private Suspects suspects(Table table, List<Row> rows) {
    RowIndex keys = isKnownUnique(table) ? null : new RowIndex(rows, table.key());
    return new Suspects(
        table.columns().stream()
            .filter(column -> !isSound(column, inputs.cells(table).column(column), rows.size()))
            .toList(),
        keys != null && IntStream.range(0, rows.size()).anyMatch(row -> keys.earlier(row) != null));
  }

  private static boolean isSound(Field<?> field, Column column, int rows) {
    boolean needed = field.required() && field.fallback() == null;
    try {
      for (int row = 0; row < rows; row++) {
        if (column.read(row, field.kind()) == null && needed) {
          return false;
        }
      }
      return true;
    } catch (Unreadable e) {
      return false;
    }
  }

  /** Only words are sure to differ when their texts do: 5 is also 5.00. */
  private boolean isKnownUnique(Table table) {
    return table.key().isEmpty()
        || (inputs.entries().rows(table.name()) instanceof PackedTable packed
            && table.key().stream()
                .allMatch(
                    column -> column.kind() instanceof Kind.Words && column.fallback() == null)
            && packed.isUniqueBy(table.key().stream().map(Field::name).toList()));
  }

  private void check(Table.Reference reference, List<Row> rows) {
    Table target = reference.target();
    List<Row> targets = inputs.rows(target);
    RowIndex keys = new RowIndex(rows.isEmpty() ? List.of() : targets, target.key());
    List<Field<?>> column = List.of(reference.column());
    for (Row row : rows) {
      if (row.has(reference.column()) && !keys.has(row.spelt(column))) {
        faults.add(
            row.place(reference.column()),
            Labels.FORM.text("noSuchRow", row.shown(column), target.label()));
      }
    }
  }

  private void check(Values values, Field<?> field) {
    if (field.required() || values.has(field)) {
      faults.collect(() -> values.read(field));
    }
  }
}
