package org.ratedocket.domain.form;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Text;

/** The inputs of one calculation. */
public final class Inputs extends Values {
  private final Entries entries;
  private final Map<String, Cells> tables = new HashMap<>();

  Inputs(Entries entries) {
    super(new Cells(List.of(entries.fields())), 0);
    this.entries = entries;
  }

  /** The rows, in the order given. An optional table that was left out has none. */
  public List<Row> rows(Table table) {
    List<Map<String, Entry>> rows = entries.rows(table.name());
    if (rows.isEmpty() && table.presence() == Table.Presence.NEEDS_ROWS) {
      throw new Refusal(table.place(), Labels.FORM.text("missingRows"));
    } else if (table.required() && !entries.has(table.name())) {
      throw new Refusal(table.place(), Labels.FORM.text("missingTable"));
    }
    Cells ofTable = cells(table);
    int size = rows.size();
    // A view, so that a long table's rows exist only while they are used.
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(table, ofTable, Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Whether the table has any rows. */
  public boolean has(Table table) {
    return !entries.rows(table.name()).isEmpty();
  }

  /** The rows by the value of a column, in the order in which each value first appears. */
  public <K> Map<K, List<Row>> rowsBy(Table table, Field<K> column) {
    return rows(table).stream()
        .collect(
            Collectors.groupingBy(row -> row.get(column), LinkedHashMap::new, Collectors.toList()));
  }

  /** For looking rows up in a table that may be too long for {@link #rowsBy}. */
  public RowIndex index(Table table, Field<String> column) {
    return new RowIndex(rows(table), List.of(column));
  }

  /**
   * What follows from one table's rows alone. If they are {@link SharedRows}, it is kept for other
   * calculations, on any thread, and so must not hold a row or a figure.
   */
  public <T> T once(Table table, Class<T> type, Function<List<Row>, T> work) {
    return entries.rows(table.name()) instanceof SharedRows shared
        ? shared.once(type, () -> work.apply(rows(table)))
        : work.apply(rows(table));
  }

  public Figure sum(Table table, Field<Figure> column) {
    return Figures.sum(column.unit().orElseThrow(), rows(table), row -> row.get(column));
  }

  public Series series(Table table) {
    return Series.of(table, rows(table));
  }

  @Override
  public Place place(Field<?> field) {
    return field.place();
  }

  @Override
  Text label(Field<?> field) {
    return field.label();
  }

  Entries entries() {
    return entries;
  }

  Cells cells(Table table) {
    return tables.computeIfAbsent(table.name(), name -> new Cells(entries.rows(name)));
  }
}
