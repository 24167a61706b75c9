package org.ratedocket.web.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** The names and addresses of the editor's controls. */
final class Controls {
  /** A table with more rows than this is edited on pages of its own. */
  static final int MOST_ROWS_IN_SECTION = 25;

  private Controls() {}

  /** Serves as the control's id and as its name in the post. */
  static String id(Place place) {
    return "in-"
        + place.input()
        + (place.row() == 0 ? "" : "-" + place.row())
        + (place.column() == null ? "" : "-" + place.column());
  }

  static boolean isLong(Entries entries, String table) {
    return entries.rows(table).size() > MOST_ROWS_IN_SECTION;
  }

  static String tableHref(DraftView draft, String table) {
    return Card.href(draft.filing().id()) + "/tables/" + table;
  }

  /** Where a place is edited, with omissions marked or not; null if it is nowhere. */
  static @Nullable String href(DraftView draft, @Nullable Place place, boolean check) {
    if (place == null) {
      return null;
    }
    String anchor = "#" + id(place);
    if (place.row() > 0 && isLong(draft.draft().entries(), place.input())) {
      int row = Math.min(place.row(), draft.draft().entries().rows(place.input()).size());
      return tableHref(draft, place.input()) + "?page=" + Window.pageOf(row) + anchor;
    }
    return draft.form().sections().stream()
        .filter(
            section ->
                draft.shownItems(section).stream()
                    .anyMatch(item -> item.name().equals(place.input())))
        .map(
            section ->
                Card.href(draft.filing().id())
                    + "/sections/"
                    + section.name()
                    + (check ? "?check=true" : "")
                    + anchor)
        .findFirst()
        .orElse(null);
  }

  static List<Link> summary(DraftView draft, List<Fault> faults, boolean check) {
    return faults.stream()
        .map(
            fault ->
                new Link(
                    Pages.say(Places.describe(draft.form(), fault)),
                    href(draft, fault.place(), check)))
        .toList();
  }

  /** Stands for what a page showed of an item, so that only what was changed is saved. */
  static String fingerprint(Object texts) {
    return UUID.nameUUIDFromBytes(texts.toString().getBytes(UTF_8)).toString();
  }

  /** A row's texts in their stored spelling, each marked off by its length. */
  static List<String> texts(Table table, Map<String, Entry> row) {
    return table.columns().stream().map(column -> text(column, row.get(column.name()))).toList();
  }

  static String text(Field<?> field, @Nullable Entry entry) {
    String text = entry == null || entry.text().isBlank() ? "" : field.tidy(entry.text());
    return text.length() + ":" + text;
  }

  static String fingerprint(Table table, List<Map<String, Entry>> rows, boolean none) {
    return fingerprint(
        List.of(none && rows.isEmpty(), rows.stream().map(row -> texts(table, row)).toList()));
  }
}
