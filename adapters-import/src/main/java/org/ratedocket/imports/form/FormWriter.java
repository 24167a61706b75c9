package org.ratedocket.imports.form;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Lays a form out as a workbook: single values on the first sheet, then a sheet for each table. */
public final class FormWriter {
  /** The columns of the first sheet. */
  enum Front {
    LABEL(0, 46),
    VALUE(1, 28),
    UNIT(2, 12),
    HELP(3, 80),
    NAME(4, 26);

    private final int index;
    private final int width;

    Front(int index, int width) {
      this.index = index;
      this.width = width;
    }

    boolean isHeaded(String text) {
      return Wording.all()
          .anyMatch(
              words -> words.say(IMPORT.text("front." + Codes.of(this))).equalsIgnoreCase(text));
    }

    String heading() {
      return say(IMPORT.text("front." + Codes.of(this)));
    }
  }

  private static final String INPUT = "FFFBE6";

  private final Entries entries;
  private final Tabs tabs;
  private final DropDowns dropDowns = new DropDowns();

  private FormWriter(Workbook workbook, Entries entries) {
    this.tabs = new Tabs(workbook);
    this.entries = entries;
  }

  public static byte[] write(Text title, Form form, Entries entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "RateDocket", "1.0")) {
      new FormWriter(workbook, entries).write(title, form);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Stands on the first sheet for a table that must be given even when it has no rows. */
  static Field<Boolean> nothingToList(Table table) {
    return new Field<>(
        table.name(),
        IMPORT.text("front.nothingToList", table.label()),
        new Kind.Flag(),
        false,
        null,
        null);
  }

  static String say(Object text) {
    return Wording.READER.say(text);
  }

  private void write(Text title, Form form) {
    Worksheet front =
        tabs.titled(
            say(IMPORT.text("front.tab")),
            say(title),
            say(IMPORT.text("front.instructions")),
            Front.values().length);
    for (Front column : Front.values()) {
      Tabs.heading(front, column.index, column.heading(), column.width);
    }
    int row = Tabs.HEADINGS + 1;
    for (Section section : form.sections()) {
      CellWriter.text(front, row, 0, say(section.title()));
      front.style(row++, 0).bold().fontSize(12).set();
      for (Item item : section.items()) {
        if (item instanceof Field<?> field) {
          field(front, row++, field, help(field), entries.fields().get(field.name()));
        } else if (item instanceof Table table) {
          Text where =
              IMPORT.text(
                  "front.onSheet", new TableWriter(tabs, dropDowns).write(table, form, entries));
          if (table.presence() == Table.Presence.MAY_BE_EMPTY) {
            boolean none = entries.has(table.name()) && entries.rows(table.name()).isEmpty();
            field(
                front,
                row++,
                nothingToList(table),
                say(where) + " " + say(IMPORT.text("front.nothingToList.help")),
                none ? Entry.typed("true") : null);
          } else {
            describe(front, row++, say(table.label()), "", say(where), table.name());
          }
        }
      }
    }
    dropDowns.write(() -> tabs.plain(say(IMPORT.text("front.lists"))));
  }

  private void field(Worksheet front, int row, Field<?> field, String help, @Nullable Entry entry) {
    int column = Front.VALUE.index;
    describe(
        front,
        row,
        say(field.label()),
        field.unit().map(Unit::symbol).orElse(""),
        help,
        field.name());
    String format =
        entry == null
            ? CellWriter.format(field)
            : CellWriter.value(front, row, column, field, entry.text());
    front
        .style(row, column)
        .format(format)
        .fillColor(INPUT)
        .borderStyle("thin")
        .borderColor("BFBFBF")
        .verticalAlignment("top")
        .set();
    dropDowns.add(field, front.range(row, column, row, column));
  }

  private static void describe(
      Worksheet front, int row, String label, String unit, String help, String name) {
    Map.of(Front.LABEL, label, Front.UNIT, unit, Front.HELP, help, Front.NAME, name)
        .forEach(
            (column, text) -> {
              CellWriter.text(front, row, column.index, text);
              front
                  .style(row, column.index)
                  .wrapText(true)
                  .verticalAlignment("top")
                  .fontColor(column.compareTo(Front.HELP) < 0 ? "000000" : Tabs.QUIET)
                  .set();
            });
  }

  static String help(Item item) {
    Stream<Text> hint =
        item instanceof Field<?> field && field.kind() instanceof Calendar<?> calendar
            ? Stream.of(calendar.hint())
            : Stream.empty();
    return Stream.of(
            Stream.of(IMPORT.text("front.optional")).filter(text -> !item.required()),
            Stream.of(item.help()),
            hint)
        .flatMap(texts -> texts)
        .flatMap(text -> Wording.READER.find(text).stream())
        .collect(Collectors.joining(" "));
  }
}
