package org.ratedocket.domain.form;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Name;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Text;

/**
 * Typed access to entered values. Each is read when it is asked for, so a long table costs no more
 * memory than its text.
 */
public abstract sealed class Values permits Inputs, Row {
  private record Entered(Values values, Field<?> field) implements Figure.Source {
    @Override
    public Derivation.Input derivation() {
      return new Derivation.Input(
          values.place(field), values.cells.column(field).cell(values.index));
    }

    @Override
    public Name name() {
      return new Name(values.label(field), null, List.of());
    }
  }

  final Cells cells;
  final int index;

  Values(Cells cells, int index) {
    this.cells = cells;
    this.index = index;
  }

  public abstract Place place(Field<?> field);

  abstract Text label(Field<?> field);

  public boolean has(Field<?> field) {
    return cells.column(field).has(index);
  }

  /** The value; an amount comes as a figure that knows where it was entered. Refuses if missing. */
  public <T> T get(Field<T> field) {
    return traced(field, read(field));
  }

  public <T> Optional<T> find(Field<T> field) {
    T value = readIfAny(field);
    return value == null ? Optional.empty() : Optional.of(traced(field, value));
  }

  /** The value as an argument of a message: a choice becomes its label. */
  public <T> Object shown(Field<T> field) {
    return field.kind().shown(get(field));
  }

  <T> T read(Field<T> field) {
    T value = readIfAny(field);
    if (value == null) {
      throw new Refusal(place(field), Labels.FORM.text("missingValue"));
    }
    return value;
  }

  String text(Field<?> field) {
    return cells.column(field).text(index);
  }

  private <T> @Nullable T readIfAny(Field<T> field) {
    try {
      T value = cells.column(field).read(index, field.kind());
      return value == null ? field.fallback() : value;
    } catch (Unreadable e) {
      throw new Refusal(place(field), e.reason());
    }
  }

  @SuppressWarnings("unchecked") // Only an Amount reads figures, and its T is Figure.
  private <T> T traced(Field<T> field, T value) {
    return value instanceof Figure figure
        ? (T) Figure.entered(figure.value(), figure.unit(), new Entered(this, field))
        : value;
  }
}
