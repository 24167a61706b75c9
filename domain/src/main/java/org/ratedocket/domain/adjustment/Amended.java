package org.ratedocket.domain.adjustment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.NumberedRows;
import org.ratedocket.domain.form.Refusal;

/** A version's entries after some amendments. Every row keeps the number that it was filed with. */
public final class Amended {
  private final Entries filed;
  private final Entries current;

  /** For each table that was amended, every row that it ever had; empty where one was removed. */
  private final Map<String, List<Optional<Map<String, Entry>>>> amended;

  private Amended(
      Entries filed, Entries current, Map<String, List<Optional<Map<String, Entry>>>> amended) {
    this.filed = filed;
    this.current = current;
    this.amended = amended;
  }

  public static Amended from(Entries filed) {
    return new Amended(filed, filed, Map.of());
  }

  public Amended with(List<Amendment> amendments) {
    Amended result = this;
    for (Amendment amendment : amendments) {
      result = result.with(amendment);
    }
    return result;
  }

  /** Refuses an amendment to a row that is not there. An amended value cites no cell. */
  public Amended with(Amendment amendment) {
    Place place = amendment.place();
    Entry value = Entry.typed(amendment.value());
    if (amendment.kind() == Amendment.Kind.SET && place.row() == 0) {
      return new Amended(filed, current.with(place.input(), value), amended);
    }
    List<Optional<Map<String, Entry>>> rows = new ArrayList<>(slots(place.input()));
    switch (amendment.kind()) {
      case ADD_ROW -> {
        Map<String, Entry> cells = new TreeMap<>();
        amendment.cells().forEach((column, text) -> cells.put(column, Entry.typed(text)));
        rows.add(Optional.of(filled(cells)));
      }
      case REMOVE_ROW -> {
        requireRow(place);
        rows.set(place.row() - 1, Optional.empty());
      }
      case SET -> {
        Map<String, Entry> cells = new TreeMap<>(requireRow(place));
        cells.put(requireNonNull(place.column()), value);
        rows.set(place.row() - 1, Optional.of(filled(cells)));
      }
    }
    Map<String, List<Optional<Map<String, Entry>>>> all = new HashMap<>(amended);
    all.put(place.input(), rows);
    return new Amended(filed, current.with(place.input(), new NumberedRows(byNumber(rows))), all);
  }

  /** To calculate with: faults, findings and explanations name each row by its own number. */
  public Entries entries() {
    return current;
  }

  /** To keep: the same values, with the rows counted from 1 as in any other entries. */
  public Entries plainEntries() {
    Entries plain = current;
    for (String table : amended.keySet()) {
      plain = plain.with(table, List.copyOf(current.rows(table)));
    }
    return plain;
  }

  /** The rows that are left, by their numbers. */
  public SortedMap<Integer, Map<String, Entry>> rows(String table) {
    return byNumber(slots(table));
  }

  /** The highest number that a row of the table has had. */
  public int lastRow(String table) {
    return amended.containsKey(table) ? slots(table).size() : filed.rows(table).size();
  }

  public Optional<Map<String, Entry>> row(String table, int number) {
    if (number < 1 || number > lastRow(table)) {
      return Optional.empty();
    }
    return amended.containsKey(table)
        ? slots(table).get(number - 1)
        : Optional.of(filed.rows(table).get(number - 1));
  }

  /** The text of a field or a cell; empty where none is given. */
  public Optional<String> text(Place place) {
    String column = place.column();
    Optional<Entry> entry =
        column == null
            ? Optional.ofNullable(current.fields().get(place.input()))
            : row(place.input(), place.row()).map(cells -> cells.get(column));
    return entry.map(Entry::text);
  }

  Map<String, Entry> requireRow(Place place) {
    int last = lastRow(place.input());
    return row(place.input(), place.row())
        .orElseThrow(
            () ->
                new Refusal(
                    Place.of(place.input()),
                    place.row() >= 1 && place.row() <= last
                        ? Amending.LABELS.text("rowRemoved", place.row())
                        : Amending.LABELS.text("noSuchRow", place.row(), last)));
  }

  private List<Optional<Map<String, Entry>>> slots(String table) {
    List<Optional<Map<String, Entry>>> rows = amended.get(table);
    return rows != null ? rows : filed.rows(table).stream().map(Optional::of).toList();
  }

  private static SortedMap<Integer, Map<String, Entry>> byNumber(
      List<Optional<Map<String, Entry>>> rows) {
    SortedMap<Integer, Map<String, Entry>> numbered = new TreeMap<>();
    for (int index = 0; index < rows.size(); index++) {
      int number = index + 1;
      rows.get(index).ifPresent(row -> numbered.put(number, row));
    }
    return numbered;
  }

  private static Map<String, Entry> filled(Map<String, Entry> cells) {
    cells.values().removeIf(entry -> entry.text().isBlank());
    return Collections.unmodifiableMap(cells);
  }
}
