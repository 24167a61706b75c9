package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.file.Sheet;

/** Finds rows that share a key, with a few bytes for each row. */
final class Duplicates {
  private Duplicates() {}

  static void report(
      Table table, List<Mapping.Source> sources, PackedRows rows, Sheet sheet, Enquiry enquiry) {
    List<Integer> key =
        IntStream.range(0, sources.size())
            .filter(i -> table.key().contains(sources.get(i).field()))
            .boxed()
            .toList();
    boolean whole =
        table.key().stream()
            .filter(Field::required)
            .allMatch(field -> sources.stream().anyMatch(source -> source.field().equals(field)));
    if (key.isEmpty() || !whole) {
      return;
    }
    IntFunction<List<String>> keyOf =
        row -> key.stream().map(source -> rows.column(source).text(row)).toList();
    long[] hashes = suspects(hashes(key.stream().map(rows::column).toList(), rows.size()));
    Map<String, Integer> seen = new HashMap<>();
    TreeMap<Integer, Integer> repeats = new TreeMap<>();
    for (int i = 0; i < hashes.length; i++) {
      boolean continues = i > 0 && hashes[i] >> 32 == hashes[i - 1] >> 32;
      if (!continues && !seen.isEmpty()) {
        seen = new HashMap<>();
      }
      if (continues || (i + 1 < hashes.length && hashes[i] >> 32 == hashes[i + 1] >> 32)) {
        int row = (int) hashes[i];
        List<String> values = keyOf.apply(row);
        Integer first =
            values.stream().allMatch(String::isEmpty)
                ? null
                : seen.putIfAbsent(String.join("\0", values), row);
        if (first != null) {
          repeats.put(row, first);
        }
        if (repeats.size() > Enquiry.MOST_FAULTS + 1) {
          repeats.pollLastEntry();
        }
      }
    }
    if (repeats.isEmpty()) {
      rows.foundUniqueBy(key.stream().map(source -> sources.get(source).field().name()).toList());
    }
    Mapping.Source lead = sources.get(key.get(0));
    repeats.forEach(
        (row, first) ->
            enquiry.fault(
                enquiry.cell(sheet, rows.rowNumber(row), lead.column().index()),
                lead.field().label(),
                IMPORT.text(
                    "duplicate",
                    keyOf.apply(row).stream()
                        .filter(text -> !text.isEmpty())
                        .map(ImportWords::quote)
                        .toList(),
                    Integer.toString(rows.rowNumber(first)))));
  }

  private static int[] hashes(List<PackedColumn> key, int rows) {
    int[] hashes = new int[rows];
    for (PackedColumn column : key) {
      for (int row = 0; row < rows; row++) {
        hashes[row] = (hashes[row] + column.text(row).hashCode()) * 0x9e3779b1;
      }
    }
    return hashes;
  }

  /**
   * The rows whose hash begins as another's does, each under its hash. They are sorted, so that
   * equal keys come together and in their order.
   */
  private static long[] suspects(int[] hashes) {
    int shift = Math.max(1, Integer.numberOfLeadingZeros(hashes.length | 1) - 4);
    long[] once = new long[(-1 >>> shift) / Long.SIZE + 1];
    long[] twice = new long[once.length];
    for (int hash : hashes) {
      int bit = hash >>> shift;
      twice[bit / Long.SIZE] |= once[bit / Long.SIZE] & (1L << bit);
      once[bit / Long.SIZE] |= 1L << bit;
    }
    long[] suspects = new long[16];
    int found = 0;
    for (int row = 0; row < hashes.length; row++) {
      int bit = hashes[row] >>> shift;
      if ((twice[bit / Long.SIZE] & (1L << bit)) != 0) {
        suspects = found < suspects.length ? suspects : Arrays.copyOf(suspects, 2 * found);
        suspects[found++] = (long) hashes[row] << 32 | row;
      }
    }
    Arrays.sort(suspects, 0, found);
    return Arrays.copyOf(suspects, found);
  }
}
