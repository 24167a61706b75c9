package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.HashMap;
import java.util.Map;
import org.ratedocket.domain.form.Field;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Line;

/** Fills one column from its cells. A cell that repeats one already read is not read again. */
final class ColumnReader {
  /** A column with this many different cells, and hardly a repeat among them, is one of ids. */
  private static final int TRIAL = 16_384;

  private static final int LONGEST_REMEMBERED = 100;

  private record Known(Cell.Type type, int code) {}

  private final Field<?> field;
  private final SheetColumn place;
  private final ValueReader values;
  private final PackedColumn column;
  private final boolean marksGaps;
  private final boolean draft;
  private Map<String, Known> known = new HashMap<>();
  private boolean remembering = true;
  private int repeats;
  private boolean beyondAscii;

  ColumnReader(
      Field<?> field,
      SheetColumn place,
      ValueReader values,
      PackedColumn column,
      boolean marksGaps,
      boolean draft) {
    this.field = field;
    this.place = place;
    this.values = values;
    this.column = column;
    this.marksGaps = marksGaps;
    this.draft = draft;
  }

  void read(Line line) {
    Cell cell = line.cell(place.column());
    Known same = remembering ? known.get(cell.text()) : null;
    if (same != null && same.type() == cell.type() && cell.unit().isEmpty()) {
      repeats++;
      column.add(same.code());
    } else if (cell.isEmpty() || (marksGaps && Looks.noValue(cell))) {
      readGap(line.number(), cell);
    } else {
      readValue(line.number(), cell);
    }
  }

  /** Whether a value depends on the file's encoding. */
  boolean beyondAscii() {
    return beyondAscii;
  }

  private void readGap(int row, Cell cell) {
    if (field.required() && !draft) {
      Enquiry enquiry = place.enquiry();
      enquiry.fault(
          enquiry.cell(place.sheet(), row, place.column()),
          field.label(),
          cell.isEmpty() ? IMPORT.text("emptyCell") : IMPORT.text("noValue", cell.text()));
    }
    column.add(PackedColumn.EMPTY);
  }

  private void readValue(int row, Cell cell) {
    beyondAscii =
        beyondAscii
            || (place.sheet().traits().encoding() != null
                && cell.text().chars().anyMatch(c -> c > 127));
    ValueReader.Value value = values.read(row, cell);
    if (!value.read()) {
      column.addUnread(value.text());
    } else if (remembering
        && column.canList()
        && cell.unit().isEmpty()
        && cell.text().length() <= LONGEST_REMEMBERED) {
      remember(cell, column.addListed(value.text()));
    } else {
      column.addUnlisted(value.text());
    }
  }

  private void remember(Cell cell, int code) {
    known.put(cell.text(), new Known(cell.type(), code));
    if (known.size() == TRIAL && repeats < TRIAL / 16) {
      remembering = false;
      known = Map.of();
    }
  }
}
