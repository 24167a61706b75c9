package org.ratedocket.imports.form;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.application.importing.FormImport;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.file.Sheet;
import org.ratedocket.imports.file.Unusable;
import org.ratedocket.imports.form.FormWriter.Front;
import org.ratedocket.imports.table.Conventions;
import org.ratedocket.imports.table.Enquiry;
import org.ratedocket.imports.table.Scale;
import org.ratedocket.imports.table.SheetColumn;
import org.ratedocket.imports.table.TableReader;
import org.ratedocket.imports.table.ValueReader;

/**
 * Reads back what {@link FormWriter} laid out, wherever its sheets, rows and columns have moved.
 */
public final class FormReader {
  private final Form form;
  private final Enquiry enquiry;
  private final Map<String, Entry> fields = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();

  public FormReader(Form form, Enquiry enquiry) {
    this.form = form;
    this.enquiry = enquiry;
  }

  public FormImport read(List<Sheet> sheets) {
    Sheet front =
        sheets.stream()
            .filter(sheet -> headings(sheet).isPresent())
            .findFirst()
            .orElseThrow(() -> new Unusable("front.missing"));
    readFront(front, headings(front).orElseThrow());
    Map<String, List<Map<String, Entry>>> tables = new LinkedHashMap<>();
    Map<String, Understanding> understood = new LinkedHashMap<>();
    List<Sheet> others =
        sheets.stream().filter(sheet -> !Objects.equals(sheet.name(), front.name())).toList();
    for (Item item : form.items()) {
      if (item instanceof Table table) {
        Entry none = fields.remove(table.name());
        if (none != null && none.text().equals("true")) {
          tables.put(table.name(), List.of());
        }
        TableReader reader = new TableReader(table, enquiry.about(table));
        reader
            .readDraft(others)
            .ifPresent(
                found -> {
                  understood.put(table.name(), found.understood());
                  if (!found.rows().isEmpty()) {
                    tables.put(table.name(), found.rows());
                  }
                });
      }
    }
    Entries entries =
        new Entries(Collections.unmodifiableMap(fields), Collections.unmodifiableMap(tables));
    return new FormImport(understood, entries, enquiry.faults(), enquiry.questions());
  }

  private static Optional<Line> headings(Sheet sheet) {
    return sheet.head().stream()
        .filter(
            line ->
                Stream.of(Front.VALUE, Front.NAME)
                    .allMatch(column -> column(line, column).isPresent()))
        .findFirst();
  }

  private static OptionalInt column(Line headings, Front column) {
    return headings.filled().filter(index -> column.isHeaded(headings.text(index))).findFirst();
  }

  private void readFront(Sheet sheet, Line headings) {
    int names = column(headings, Front.NAME).orElseThrow();
    int values = column(headings, Front.VALUE).orElseThrow();
    OptionalInt units = column(headings, Front.UNIT);
    List<String> named =
        sheet.head().stream()
            .filter(line -> line.number() > headings.number())
            .map(line -> line.text(names))
            .filter(name -> !name.isEmpty())
            .toList();
    if (named.stream().filter(name -> form.item(name).isPresent()).count() * 3
        <= named.size() * 2L) {
      throw new Unusable("front.otherForm");
    }
    SheetColumn place =
        new SheetColumn(
            sheet, values, new Conventions(sheet, headings.number() + 1, Map.of()), enquiry);
    sheet.scan(
        headings.number() + 1,
        line -> {
          if (!line.cell(values).isEmpty()) {
            read(line, line.text(names), units.isEmpty() ? "" : line.text(units.getAsInt()), place);
          }
        });
  }

  private void read(Line line, String name, String unit, SheetColumn place) {
    SourceCell cell = enquiry.cell(place.sheet(), line.number(), place.column());
    Item item = form.item(name).orElse(null);
    if (item == null) {
      enquiry.fault(
          cell,
          null,
          name.isEmpty()
              ? IMPORT.text("front.unnamed")
              : IMPORT.text("front.unknown", ImportWords.quote(name)));
      return;
    } else if (!seen.add(name)) {
      enquiry.fault(cell, item.label(), IMPORT.text("front.twice"));
      return;
    } else if (item instanceof Table table && table.presence() != Table.Presence.MAY_BE_EMPTY) {
      enquiry.fault(cell, item.label(), IMPORT.text("front.isTable"));
      return;
    }
    Field<?> field =
        item instanceof Table table ? FormWriter.nothingToList(table) : (Field<?>) item;
    Optional<Scale> scale = field.unit().flatMap(target -> Scale.of(target, unit));
    if (field.unit().isPresent() && scale.isEmpty()) {
      enquiry.fault(
          cell,
          field.label(),
          IMPORT.text("unit.inCell", ImportWords.quote(unit), Scale.name(field.unit().get())));
      return;
    }
    fields.put(
        name,
        new Entry(
            new ValueReader(field, place, scale.orElse(null))
                .read(line.number(), line.cell(place.column()))
                .text(),
            cell));
  }
}
