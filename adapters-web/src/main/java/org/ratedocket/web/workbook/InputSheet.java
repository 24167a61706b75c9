package org.ratedocket.web.workbook;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;

/** The single values that were entered, section by section, with a link to each table. */
final class InputSheet {
  private final Book book;
  private final InputCells inputs;

  InputSheet(Book book, InputCells inputs) {
    this.book = book;
    this.inputs = inputs;
  }

  void write(Form form, Entries entries) {
    Tab tab = book.add(Book.word("inputs"), Book.word("inputs.holds"), 56, 26, 14, 64);
    tab.head(
        Book.word("inputs.about"), 0, Book.words("input", "value", "unit", "notes"), Set.of(1));
    for (Section section : form.sections()) {
      List<Item> given =
          section.items().stream()
              .filter(
                  item ->
                      entries.has(item.name())
                          || (item instanceof Field<?> field && field.fallback() != null))
              .toList();
      if (!given.isEmpty()) {
        tab.section(Book.WORDING.say(section.title()));
      }
      for (Item item : given) {
        Line line = tab.line().text(Book.WORDING.say(item.label()), Look.PLAIN);
        if (item instanceof Field<?> field) {
          field(tab, line, field, entries.fields().get(field.name()));
        } else if (item instanceof Table table && !entries.rows(table.name()).isEmpty()) {
          List<Map<String, Entry>> rows = entries.rows(table.name());
          line.blank(2)
              .link(
                  Book.word("onSheet", rows.size()),
                  new InputTableSheet(table, rows, inputs).write(book));
        } else {
          line.text(Book.word("noRows"), Look.FROZEN, true).blank(2);
        }
      }
    }
    noLongerInTheForm(tab);
    inputs.watch(new Address(tab.name(), 0, 1), tab.last(1));
  }

  private void field(Tab tab, Line line, Field<?> field, @Nullable Entry entry) {
    Step step = inputs.step(Place.of(field.name()));
    if (step != null) {
      Limits.apply(tab, field, line.next(), line.next());
    }
    if (entry == null && step == null) {
      line.text(byDefault(field), Look.FROZEN, true);
    } else {
      inputs.write(line, field, entry, step, null);
    }
    line.text(step == null ? unit(field) : step.unit(), Look.PLAIN)
        .text(step == null ? "" : String.join(" ", step.notes()), Look.QUIET);
  }

  private void noLongerInTheForm(Tab tab) {
    List<Step> others = inputs.unplaced();
    if (!others.isEmpty()) {
      tab.section(Book.word("otherInputs"));
    }
    for (Step step : others) {
      Line line = tab.line().text(step.label(), Look.PLAIN);
      inputs.write(line, step, Styles.of(step));
      line.text(step.unit(), Look.PLAIN).text(String.join(" ", step.notes()), Look.QUIET);
    }
  }

  private static String unit(Field<?> field) {
    return Book.WORDING.unit(field);
  }

  private static <T> String byDefault(Field<T> field) {
    T fallback = field.fallback();
    return fallback == null ? "" : Book.word("byDefault", field.kind().shown(fallback));
  }
}
