package org.ratedocket.web.draft;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.page.Pages;

/**
 * Reads the editor's form. Only what differs from what the page showed, or last saved by itself,
 * becomes part of the edit.
 */
record Posted(MultivaluedMap<String, String> form, Entries current) {

  Drafting.Edit edit(List<Item> items) {
    Entries given = Entries.NONE;
    Set<String> cleared = new HashSet<>();
    for (Item item : changed(items)) {
      cleared.add(item.name());
      if (item instanceof Field<?> field) {
        given = given.with(field.name(), typed(field));
      } else if (item instanceof Table table) {
        List<Map<String, Entry>> rows = new ArrayList<>(current.rows(table.name()));
        List<Map<String, Entry>> replaced = window(table, rows);
        replaced.clear();
        replaced.addAll(typedRows(table).values());
        given = rows.isEmpty() && !saysNone(table) ? given : given.with(table.name(), rows);
      }
    }
    return new Drafting.Edit(given, cleared);
  }

  /** The names of what was typed over, and is no longer stored as the page knew it. */
  Set<String> collided(List<Item> items) {
    return changed(items).stream()
        .filter(item -> !stored(item).equals(was(item)))
        .map(Item::name)
        .collect(Collectors.toSet());
  }

  /**
   * The hidden values that the page must hold once this post is saved, to go on without loading.
   */
  Map<String, String> afterSaving(List<Item> items) {
    Map<String, String> hidden = new HashMap<>();
    for (Item item : changed(items)) {
      hidden.put("was-" + item.name(), fingerprint(item));
      if (item instanceof Table table) {
        Set<Integer> filled = typedRows(table).keySet();
        hidden.put("to-" + table.name(), Integer.toString(number("from", table) + filled.size()));
        hidden.put(
            "gaps-" + table.name(),
            lines(table).stream()
                .filter(line -> !filled.contains(line))
                .map(Object::toString)
                .collect(joining(" ")));
      }
    }
    return hidden;
  }

  /** What was typed anew, each value after its place in words. */
  Map<String, String> inWords(Form declared) {
    Map<String, String> typed = new LinkedHashMap<>();
    for (Item item : changed(declared.items())) {
      if (item instanceof Field<?> field) {
        typed.put(Pages.say(field.label()), value(Controls.id(field.place())));
      } else if (item instanceof Table table) {
        typedRows(table)
            .forEach(
                (line, cells) ->
                    typed.put(
                        Pages.say(Places.name(declared, new Place(table.name(), line, null))),
                        table.columns().stream()
                            .filter(column -> cells.containsKey(column.name()))
                            .map(column -> value(id(table, line, column)))
                            .collect(joining(" · "))));
      }
    }
    return typed;
  }

  String value(String name) {
    return requireNonNullElse(form.getFirst(name), "");
  }

  private List<Item> changed(List<Item> items) {
    return items.stream()
        .filter(
            item -> form.containsKey("was-" + item.name()) && !fingerprint(item).equals(was(item)))
        .toList();
  }

  private String was(Item item) {
    return value("was-" + item.name());
  }

  private String fingerprint(Item item) {
    return item instanceof Table table
        ? Controls.fingerprint(table, List.copyOf(typedRows(table).values()), saysNone(table))
        : Controls.fingerprint(Controls.text((Field<?>) item, typed((Field<?>) item)));
  }

  private String stored(Item item) {
    return item instanceof Table table
        ? Controls.fingerprint(
            table, window(table, current.rows(table.name())), current.has(table.name()))
        : Controls.fingerprint(Controls.text((Field<?>) item, current.fields().get(item.name())));
  }

  private Entry typed(Field<?> field) {
    return typed(field, Controls.id(field.place()));
  }

  private Entry typed(Field<?> field, String id) {
    return Entry.typed(notation().stored(field.kind(), value(id)));
  }

  private Notation notation() {
    return Notation.of(form.getFirst("notation"));
  }

  private boolean saysNone(Table table) {
    return form.containsKey("none-" + table.name());
  }

  /** The lines that hold something, by their numbers on the page. */
  private Map<Integer, Map<String, Entry>> typedRows(Table table) {
    // Lines that were blank at the page's last save stand for no stored row.
    List<String> gaps = List.of(value("gaps-" + table.name()).split(" ", -1));
    Iterator<Map<String, Entry>> stored = window(table, current.rows(table.name())).iterator();
    Map<Integer, Map<String, Entry>> rows = new LinkedHashMap<>();
    for (int line : lines(table)) {
      Map<String, Entry> before =
          stored.hasNext() && !gaps.contains(Integer.toString(line)) ? stored.next() : Map.of();
      Map<String, Entry> cells = new LinkedHashMap<>();
      for (Field<?> column : table.columns()) {
        Entry typed = typed(column, id(table, line, column));
        Entry kept = before.get(column.name());
        if (!typed.text().isBlank()) {
          // A value left as it was still comes from its cell of the imported file.
          cells.put(
              column.name(),
              kept != null && Controls.text(column, kept).equals(Controls.text(column, typed))
                  ? kept
                  : typed);
        }
      }
      if (!cells.isEmpty() && !value("then").equals("remove:" + table.name() + ":" + line)) {
        rows.put(line, cells);
      }
    }
    return rows;
  }

  private List<Integer> lines(Table table) {
    return Stream.iterate(
            number("from", table) + 1,
            line -> form.containsKey(id(table, line, table.columns().get(0))),
            line -> line + 1)
        .toList();
  }

  /** A view of the rows that the page's lines replace. */
  private List<Map<String, Entry>> window(Table table, List<Map<String, Entry>> rows) {
    int from = Math.min(number("from", table), rows.size());
    return rows.subList(from, Math.max(from, Math.min(number("to", table), rows.size())));
  }

  private int number(String name, Table table) {
    return Parameters.number(name, form.getFirst(name + "-" + table.name()), 0, Integer.MAX_VALUE);
  }

  private static String id(Table table, int row, Field<?> column) {
    return Controls.id(new Place(table.name(), row, column.name()));
  }
}
