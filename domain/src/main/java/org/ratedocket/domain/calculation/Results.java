package org.ratedocket.domain.calculation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.figure.UnitMismatch;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** Values that a formula has set down: its single results, or one row of a result table. */
public sealed class Results permits Worksheet, BulkRow {
  private final Item[] declared;
  private final List<Field<?>> naming;
  private final @Nullable Object[] values;
  private boolean complete;

  Results(Item[] declared, List<Field<?>> naming) {
    this.declared = declared;
    this.naming = naming;
    this.values = new Object[declared.length];
  }

  /**
   * Sets a figure down under its field's label and the provision that defines it.
   *
   * @return the named figure, to calculate on with
   */
  public Figure put(Field<Figure> field, Figure figure, Citation citation, Reading... readings) {
    Unit unit = ((Amount) field.kind()).unit();
    if (!unit.equals(figure.unit())) {
      throw new UnitMismatch("give " + field.name() + " in both", unit, figure.unit());
    }
    Figure named = named(field, figure, citation, readings);
    set(field, named);
    return named;
  }

  /** Sets down anything but a figure. In a row, set the columns that name it first. */
  public <T> Results put(Field<T> field, T value) {
    if (field.kind() instanceof Amount) {
      throw new IllegalArgumentException(field.name() + " is a figure, and needs a citation");
    }
    set(field, requireNonNull(value));
    return this;
  }

  public <T> Optional<T> find(Field<T> field) {
    @SuppressWarnings("unchecked") // Values are only ever put under a field of their type.
    T value = (T) value(field.name());
    return Optional.ofNullable(value);
  }

  /** The figures among these values. */
  public Stream<Figure> figures() {
    return Arrays.stream(values).filter(Figure.class::isInstance).map(Figure.class::cast);
  }

  /** A row's value in its stored spelling, by the column's position; null if it has none. */
  public @Nullable String written(int column) {
    Object value = values[column];
    @SuppressWarnings("unchecked") // As in find.
    Field<Object> field = (Field<Object>) declared[column];
    return value == null ? null : field.kind().write(value);
  }

  /** The value of the result with this name; null if it has none. */
  public @Nullable Object value(String name) {
    for (int i = 0; i < declared.length; i++) {
      if (values[i] != null && declared[i].name().equals(name)) {
        return values[i];
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // Nearly always the very item, and equals goes deep.
  int position(Item item) {
    for (int i = 0; i < declared.length; i++) {
      if (declared[i] == item) {
        return i;
      }
    }
    int position = Arrays.asList(declared).indexOf(item);
    if (position < 0) {
      throw new IllegalArgumentException(item.name() + " is not a declared result");
    }
    return position;
  }

  Figure named(Field<Figure> field, Figure figure, Citation citation, Reading[] readings) {
    return figure.as(label(field), citation, readings);
  }

  void complete() {
    complete = true;
  }

  private void set(Field<?> field, Object value) {
    int position = position(field);
    if (values[position] != null || complete) {
      throw new IllegalStateException(
          field.name() + " is given " + (complete ? "too late" : "twice"));
    }
    values[position] = value;
  }

  private Text label(Field<?> field) {
    List<Object> row = naming.stream().flatMap(column -> shown(column).stream()).toList();
    return row.isEmpty() ? field.label() : Calculator.LABELS.text("ofRow", field.label(), row);
  }

  private <T> Optional<Object> shown(Field<T> column) {
    return find(column).map(column.kind()::shown);
  }
}
