package org.ratedocket.domain.form;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.SourceCell;

/** What was entered under one name, in each row of a table. Rows are counted from 0. */
abstract sealed class Column {
  final String name;

  private Column(String name) {
    this.name = name;
  }

  static Column of(List<Map<String, Entry>> rows, String name) {
    if (!(rows instanceof PackedTable table)) {
      return new OfEntries(name, rows);
    }
    PackedTable.Texts texts = table.columns().get(name);
    return texts == null ? new Absent(name) : new Packed(name, texts);
  }

  abstract boolean has(int row);

  /** Empty if there is none. */
  abstract String text(int row);

  abstract @Nullable SourceCell cell(int row);

  /** Null if nothing was entered. Throws {@link Unreadable}. */
  abstract <T> @Nullable T read(int row, Kind<T> kind);

  private static final class OfEntries extends Column {
    private final List<Map<String, Entry>> rows;

    OfEntries(String name, List<Map<String, Entry>> rows) {
      super(name);
      this.rows = rows;
    }

    @Override
    boolean has(int row) {
      return !text(row).isEmpty();
    }

    @Override
    String text(int row) {
      Entry entry = rows.get(row).get(name);
      return entry == null ? "" : entry.text().strip();
    }

    @Override
    @Nullable SourceCell cell(int row) {
      Entry entry = rows.get(row).get(name);
      return entry == null ? null : entry.cell();
    }

    @Override
    <T> @Nullable T read(int row, Kind<T> kind) {
      String text = text(row);
      return text.isEmpty() ? null : kind.read(text);
    }
  }

  private static final class Absent extends Column {
    Absent(String name) {
      super(name);
    }

    @Override
    boolean has(int row) {
      return false;
    }

    @Override
    String text(int row) {
      return "";
    }

    @Override
    @Nullable SourceCell cell(int row) {
      return null;
    }

    @Override
    <T> @Nullable T read(int row, Kind<T> kind) {
      return null;
    }
  }

  private static final class Packed extends Column {
    private final PackedTable.Texts texts;

    /** By code, as read by the first kind that was asked for. */
    private final @Nullable Object[] values;

    private @Nullable Kind<?> readBy;

    Packed(String name, PackedTable.Texts texts) {
      super(name);
      this.texts = texts;
      this.values = new Object[texts.codes()];
    }

    @Override
    boolean has(int row) {
      return texts.code(row) != PackedTable.Texts.EMPTY;
    }

    @Override
    String text(int row) {
      return texts.text(row);
    }

    @Override
    @Nullable SourceCell cell(int row) {
      return texts.cell(row);
    }

    @Override
    <T> @Nullable T read(int row, Kind<T> kind) {
      int code = texts.code(row);
      @SuppressWarnings("unchecked") // This kind read it.
      T known = code < values.length && kind == readBy ? (T) values[code] : null;
      return known != null || code == PackedTable.Texts.EMPTY ? known : readAnew(row, code, kind);
    }

    private <T> T readAnew(int row, int code, Kind<T> kind) {
      T value = kind.read(texts.text(row));
      if (code < values.length && (readBy == null || readBy == kind)) {
        readBy = kind;
        values[code] = value;
      }
      return value;
    }
  }
}
