package org.ratedocket.domain.form;

import java.util.ArrayList;
import java.util.List;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Text;

/** One row of an input table. */
public final class Row extends Values {
  private final Table table;

  Row(Table table, Cells cells, int index) {
    super(cells, index);
    this.table = table;
  }

  /** Counted from 1. */
  public int number() {
    return cells.number(index);
  }

  public Place place() {
    return new Place(table.name(), number(), null);
  }

  @Override
  public Place place(Field<?> column) {
    return new Place(table.name(), number(), column.name());
  }

  /** What tells this row from the others, for use in labels: "Diesel, April 2023". */
  public Object title() {
    List<Object> naming = shown(table.namedBy());
    return naming.isEmpty() ? Labels.FORM.text("row", number()) : naming;
  }

  @Override
  Text label(Field<?> column) {
    return Labels.FORM.text("ofRow", table.isSeries() ? table.label() : column.label(), title());
  }

  /** The same for rows whose values are equal, such as 5 and 5.00. */
  List<String> spelt(List<Field<?>> columns) {
    List<String> texts = new ArrayList<>(columns.size());
    for (Field<?> column : columns) {
      texts.add(has(column) || column.fallback() != null ? spelt(column) : "");
    }
    return texts;
  }

  private <T> String spelt(Field<T> column) {
    try {
      return column.kind().write(read(column));
    } catch (Refusal unreadable) {
      return text(column);
    }
  }

  List<Object> shown(List<Field<?>> columns) {
    return columns.stream().filter(this::has).map(column -> column.shown(text(column))).toList();
  }
}
