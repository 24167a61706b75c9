package org.ratedocket.application.adjustment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.comparison.InputMoves;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;

/** Puts inputs, and where they stand, into words. */
public record InputWords(Form form) {
  private static final Wording WORDING = Wording.READER;

  /** "Universal services, row 2 (Parcels), Cost", where the row's cells give it such a name. */
  public String where(Place place, Map<String, Entry> cells) {
    List<Object> parts = new ArrayList<>(Places.name(form, place));
    String name = form.table(place.input()).map(table -> InputMoves.name(table, cells)).orElse("");
    if (place.row() > 0 && !name.isEmpty()) {
      parts.set(1, Allowing.LABELS.text("namedRow", parts.get(1), name));
    }
    return WORDING.say(parts);
  }

  /** A value with its unit, or a whole row; empty where there is none. */
  public Optional<String> at(Place place, Amended inputs) {
    Optional<Table> table = form.table(place.input());
    return table.isPresent() && place.column() == null
        ? inputs.row(place.input(), place.row()).map(cells -> row(table.get(), cells))
        : inputs.text(place).map(text -> value(field(place), text));
  }

  /** What an amendment does, without what it replaced. */
  public String amendment(Amendment amendment) {
    Place place = amendment.place();
    Map<String, Entry> cells = new HashMap<>();
    amendment.cells().forEach((column, text) -> cells.put(column, Entry.typed(text)));
    String what =
        switch (amendment.kind()) {
          case SET -> amendment.value().isEmpty() ? "" : value(field(place), amendment.value());
          case ADD_ROW -> row(form.table(place.input()).orElseThrow(), cells);
          case REMOVE_ROW -> "";
        };
    String key =
        amendment.kind() == Amendment.Kind.SET && what.isEmpty()
            ? "clear"
            : Codes.of(amendment.kind());
    return WORDING.say(Allowing.LABELS.text("amendment." + key, Places.name(form, place), what));
  }

  private Field<?> field(Place place) {
    Item item = form.item(place.input()).orElseThrow();
    return item instanceof Table table
        ? table.column(requireNonNull(place.column())).orElseThrow()
        : (Field<?>) item;
  }

  private static String value(Field<?> field, String text) {
    return WORDING.say(field.shown(text));
  }

  private static String row(Table table, Map<String, Entry> cells) {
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
