package org.ratedocket.application.adjustment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;

/** Puts inputs, and where they stand, into words. */
public record InputWords(Form form) {
  private static final Wording WORDING = Wording.ENGLISH;

  /** "Universal services, row 2 (Parcels), Cost", where the row's cells give it such a name. */
  public String where(Place place, Map<String, Entry> cells) {
    List<Object> parts = new ArrayList<>(Places.name(form, place));
    String name = form.table(place.input()).map(table -> name(table, cells)).orElse("");
    if (place.row() > 0 && !name.isEmpty()) {
      parts.set(1, Allowing.LABELS.text("namedRow", parts.get(1), name));
    }
    return WORDING.say(parts);
  }

  /** A value with its unit, or a whole row; empty where there is none. */
  public Optional<String> at(Place place, Amended inputs) {
    Item item = form.item(place.input()).orElseThrow();
    String column = place.column();
    if (item instanceof Table table && column == null) {
      return inputs.row(table.name(), place.row()).map(cells -> row(table, cells));
    }
    Field<?> field =
        item instanceof Table table
            ? table.column(requireNonNull(column)).orElseThrow()
            : (Field<?>) item;
    return inputs.text(place).map(text -> value(field, text));
  }

  public static String value(Field<?> field, String text) {
    return WORDING.say(field.shown(text));
  }

  /** What tells the row from the others; empty if its table names no rows. */
  public static String name(Table table, Map<String, Entry> cells) {
    return table.namedBy().stream()
        .flatMap(column -> cell(column, cells).stream())
        .collect(joining(", "));
  }

  public static String row(Table table, Map<String, Entry> cells) {
    return table.columns().stream()
        .flatMap(
            column ->
                cell(column, cells)
                    .map(value -> WORDING.say(column.label()) + ": " + value)
                    .stream())
        .collect(joining("; "));
  }

  private static Optional<String> cell(Field<?> column, Map<String, Entry> cells) {
    return Optional.ofNullable(cells.get(column.name())).map(entry -> value(column, entry.text()));
  }
}
