package org.ratedocket.web.draft;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * Fields and tables, ready to be typed into.
 *
 * @param kept what is stored
 * @param tableHref where a table has pages of its own
 * @param entries what the controls hold: the draft, or after a conflict what was typed over it
 * @param page of a table that is edited on its own; 0 within a section
 * @param collided the items that a colleague changed meanwhile
 */
record Editor(
    Entries kept,
    Drawing drawing,
    UnaryOperator<String> tableHref,
    Entries entries,
    List<Fault> faults,
    int page,
    Set<String> collided) {
  private static final int BLANK_ROWS_AT_FIRST = 3;
  private static final int DRAWN_ROWS_AT_FIRST = 5;

  Editor(DraftView draft, Entries entries, List<Fault> faults, int page, Set<String> collided) {
    this(
        draft.draft().entries(),
        draft.drawing(),
        table -> Controls.tableHref(draft, table),
        entries,
        faults,
        page,
        collided);
  }

  List<Part> parts(List<Item> items) {
    return items.stream()
        .map(item -> item instanceof Table table ? part(table) : part((Field<?>) item))
        .toList();
  }

  private Part part(Field<?> field) {
    Entry saved = kept.fields().get(field.name());
    Term term = Term.of(field, Wording.READER);
    Control control =
        Control.of(
            field,
            term,
            field.place(),
            entries.fields().get(field.name()),
            "",
            error(field.place()));
    String theirs = saved == null ? Pages.word("notGiven") : Pages.say(field.shown(saved.text()));
    return new Part.Single(
        term,
        Controls.fingerprint(Controls.text(field, saved)),
        control,
        collided.contains(field.name()) ? theirs : "");
  }

  private Part part(Table table) {
    String name = table.name();
    Term term = Term.of(table, Wording.READER);
    Optional<Drawn> drawn = drawing.source(table.place());
    if (drawn.isPresent()) {
      List<Map<String, Entry>> fixed = drawing.tables().rows(name);
      Window shown =
          page == 0
              ? Window.first(DRAWN_ROWS_AT_FIRST, fixed.size())
              : Window.page(page, fixed.size());
      return new Part.Fixed(
          term,
          drawn.get(),
          Grid.of(table, fixed, shown, tableHref.apply(name)),
          error(table.place()));
    }
    List<Map<String, Entry>> saved = kept.rows(name);
    List<Map<String, Entry>> rows = entries.rows(name);
    if (page == 0 && Controls.isLong(kept, name) && !collided.contains(name)) {
      return new Part.Summary(
          term, Grid.of(table, rows, Window.first(5, rows.size()), null), error(table.place()));
    }
    Window stored =
        page == 0 ? Window.first(saved.size(), saved.size()) : Window.page(page, saved.size());
    // After a conflict the page holds more or fewer rows than the stored ones that it will replace.
    int end = Math.max(stored.from(), stored.to() + rows.size() - saved.size());
    int blanks = stored.to() < saved.size() ? 0 : rows.isEmpty() ? BLANK_ROWS_AT_FIRST : 1;
    List<Part.Line> lines = new ArrayList<>();
    for (int index = stored.from(); index < end + blanks; index++) {
      lines.add(
          line(
              table, term, index + 1, index < Math.min(end, rows.size()) ? rows.get(index) : null));
    }
    return new Part.Rows(
        term,
        Controls.fingerprint(table, stored.of(saved), kept.has(name)),
        stored,
        lines,
        suggestions(table),
        table.presence() == Table.Presence.MAY_BE_EMPTY && rows.isEmpty(),
        entries.has(name),
        error(table.place()),
        collided.contains(name) ? Grid.of(table, saved, stored, null) : null);
  }

  private Part.Line line(Table table, Term term, int number, @Nullable Map<String, Entry> row) {
    List<Control> cells = new ArrayList<>();
    for (Field<?> column : table.columns()) {
      Place place = new Place(table.name(), number, column.name());
      String suggestions =
          table.references().stream().anyMatch(reference -> reference.column().equals(column))
              ? listId(table, column)
              : "";
      cells.add(
          Control.of(
              column,
              term.columns().get(cells.size()),
              place,
              row == null ? null : row.get(column.name()),
              suggestions,
              error(place)));
    }
    Place place = new Place(table.name(), number, null);
    return new Part.Line(Controls.id(place), number, cells, row != null, error(place));
  }

  private Map<String, List<String>> suggestions(Table table) {
    Map<String, List<String>> lists = new HashMap<>();
    for (Table.Reference reference : table.references()) {
      String key = reference.target().key().get(0).name();
      lists.put(
          listId(table, reference.column()),
          entries.rows(reference.target().name()).stream()
              .flatMap(row -> Stream.ofNullable(row.get(key)))
              .map(Entry::text)
              .toList());
    }
    return lists;
  }

  private static String listId(Table table, Field<?> column) {
    return "list-" + table.name() + "-" + column.name();
  }

  private String error(Place place) {
    return faults.stream()
        .filter(fault -> place.equals(fault.place()))
        .map(fault -> Pages.say(fault.cause()))
        .collect(joining(" "));
  }
}
