package org.ratedocket.deploy.calc;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.http.Csv;

/**
 * The rows of one result table, in a temporary file until the calculation has gone through.
 *
 * <p>An optional column is left out if no row fills it, which only the last row can settle. So rows
 * are written with the columns filled so far, and those before a column's first use are widened
 * when they are saved.
 */
final class ResultSpool implements Closeable {
  /** Rows that were written with the same columns, and where they end in the file. */
  private record Part(List<Integer> columns, int rows, long end) {}

  private final Table table;
  private final FileChannel file;
  private final CsvWriter csv;
  private final boolean[] used;
  private final @Nullable String[] values;
  private final List<Part> narrower = new ArrayList<>();
  private String[] cells;
  private int rowsInPart;
  private int rows;

  ResultSpool(Table table) throws IOException {
    this.table = table;
    // Where it can, the system takes the name away at once, so that not even a crash leaves it.
    file =
        FileChannel.open(Files.createTempFile("ratedocket", ".csv"), READ, WRITE, DELETE_ON_CLOSE);
    csv = Csv.writer(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    used = new boolean[table.columns().size()];
    values = new String[used.length];
    for (int column = 0; column < used.length; column++) {
      used[column] = table.columns().get(column).required();
    }
    cells = new String[columns().size()];
  }

  void add(Results row) throws IOException {
    for (int column = 0; column < used.length; column++) {
      values[column] = row.written(column);
      if (values[column] != null && !used[column]) {
        widen(column);
      }
    }
    int next = 0;
    for (int column = 0; column < used.length; column++) {
      if (used[column]) {
        String value = values[column];
        cells[next++] = value == null ? "" : Csv.cell(value);
      }
    }
    csv.writeRecord(cells);
    rowsInPart++;
    rows++;
  }

  int rows() {
    return rows;
  }

  void save(Path target) throws IOException {
    csv.flush();
    List<Integer> columns = columns();
    try (FileChannel out = FileChannel.open(target, WRITE, CREATE, TRUNCATE_EXISTING)) {
      CsvWriter saved = Csv.writer(Channels.newOutputStream(out));
      saved.writeRecord(
          columns.stream().map(column -> table.columns().get(column).name()).toList());
      long start = 0;
      for (Part part : narrower) {
        copy(part, start, columns, saved);
        start = part.end();
      }
      saved.flush();
      while (start < file.size()) {
        start += file.transferTo(start, file.size() - start, out);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void widen(int column) throws IOException {
    if (rowsInPart > 0) {
      csv.flush();
      narrower.add(new Part(columns(), rowsInPart, file.position()));
      rowsInPart = 0;
    }
    used[column] = true;
    cells = new String[cells.length + 1];
  }

  private void copy(Part part, long start, List<Integer> columns, CsvWriter saved)
      throws IOException {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .skipEmptyLines(false)
            .ofCsvRecord(Channels.newInputStream(file.position(start)))
            .iterator();
    int[] from = columns.stream().mapToInt(part.columns()::indexOf).toArray();
    for (int row = 0; row < part.rows(); row++) {
      CsvRecord record = records.next();
      for (int column = 0; column < from.length; column++) {
        cells[column] = from[column] < 0 ? "" : record.getField(from[column]);
      }
      saved.writeRecord(cells);
    }
  }

  private List<Integer> columns() {
    return IntStream.range(0, used.length).filter(column -> used[column]).boxed().toList();
  }
}
