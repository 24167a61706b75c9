package org.ratedocket.imports.table;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.PackedTable;
import org.ratedocket.imports.file.Limit;
import org.ratedocket.imports.file.Sheet;

/** Rows held column by column as bare text. Each entry and its cell are made when asked for. */
final class PackedRows extends AbstractList<Map<String, Entry>>
    implements PackedTable, RandomAccess {
  /** Enough for a month of Europe's flights. */
  private static final long HELD_BYTES = 64 << 20;

  private final int room;
  private final Spill spill = new Spill(HELD_BYTES);
  private final PackedColumn[] columns;
  private final Map<String, PackedColumn> byName = new LinkedHashMap<>();

  // Rows follow each other in the sheet, except for these: where a run starts, and its first
  // number.
  private int[] runStarts = new int[4];
  private int[] runNumbers = new int[4];
  private int runs;
  private int lastNumber = -1;
  private int size;
  private Optional<Set<String>> uniqueBy = Optional.empty();

  PackedRows(String file, Sheet sheet, List<Mapping.Source> sources) {
    String tab = sheet.name();
    room = sheet.traits().room();
    columns = new PackedColumn[sources.size()];
    for (int i = 0; i < columns.length; i++) {
      int number = sources.get(i).column().index() + 1;
      columns[i] =
          new PackedColumn(row -> new SourceCell(file, tab, rowNumber(row), number), spill);
      byName.put(sources.get(i).field().name(), columns[i]);
    }
  }

  PackedColumn column(int source) {
    return columns[source];
  }

  /** After each column has been given its value. */
  void endRow(int rowNumber) {
    if (rowNumber != lastNumber + 1) {
      beginRun(rowNumber);
    }
    lastNumber = rowNumber;
    size++;
    long weight = 0;
    for (PackedColumn column : columns) {
      weight += column.weight();
    }
    Limit.TEXT_CHARACTERS.check(weight, room);
  }

  void finish() {
    spill.close();
  }

  int rowNumber(int row) {
    int found = Arrays.binarySearch(runStarts, 0, runs, row);
    int run = found >= 0 ? found : -found - 2;
    return runNumbers[run] + row - runStarts[run];
  }

  void foundUniqueBy(List<String> names) {
    uniqueBy = Optional.of(Set.copyOf(names));
  }

  @Override
  public boolean isUniqueBy(List<String> names) {
    return uniqueBy.filter(names::containsAll).isPresent();
  }

  @Override
  public Map<String, PackedColumn> columns() {
    return Collections.unmodifiableMap(byName);
  }

  private void beginRun(int rowNumber) {
    if (runs == runStarts.length) {
      runStarts = Arrays.copyOf(runStarts, runs * 2);
      runNumbers = Arrays.copyOf(runNumbers, runs * 2);
    }
    runStarts[runs] = size;
    runNumbers[runs++] = rowNumber;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Map<String, Entry> get(int index) {
    return new View(Objects.checkIndex(index, size));
  }

  private final class View extends AbstractMap<String, org.ratedocket.domain.form.Entry> {
    private final int row;

    View(int row) {
      this.row = row;
    }

    @Override
    public org.ratedocket.domain.form.@Nullable Entry get(Object name) {
      PackedColumn column = byName.get(name);
      return column == null || column.code(row) == PackedColumn.EMPTY
          ? null
          : new org.ratedocket.domain.form.Entry(column.text(row), column.cell(row));
    }

    @Override
    public Set<Map.Entry<String, org.ratedocket.domain.form.Entry>> entrySet() {
      var given = new LinkedHashMap<String, org.ratedocket.domain.form.Entry>();
      byName.keySet().forEach(name -> given.computeIfAbsent(name, this::get));
      return Collections.unmodifiableMap(given).entrySet();
    }
  }
}
