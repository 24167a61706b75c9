package org.ratedocket.imports.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.domain.form.Table;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.file.Sheet;
import org.ratedocket.imports.notation.Keys;
import org.ratedocket.imports.notation.Measure;

/** Finds the headings among titles, preambles and rows of units. */
final class LayoutFinder {
  private static final int MOST_HEADER_ROWS = 3;

  private final Sheet sheet;
  private final List<Line> lines;
  private final List<Names> names;
  private final Map<String, BitSet> fieldsByName = new HashMap<>();
  private final int longestName;

  private LayoutFinder(Sheet sheet, Table table) {
    this.sheet = sheet;
    this.lines = sheet.head();
    this.names = Names.of(table);
    for (int field = 0; field < names.size(); field++) {
      for (String name : names.get(field).ranks().keySet()) {
        fieldsByName.computeIfAbsent(name, any -> new BitSet()).set(field);
      }
    }
    this.longestName = fieldsByName.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  static Layout find(Sheet sheet, Table table) {
    return Publishers.complete(new LayoutFinder(sheet, table).find());
  }

  private Layout find() {
    int best = -1;
    long bestScore = 0;
    for (int i = 0; i < lines.size(); i++) {
      long score = mostScore(i) > bestScore ? score(i) : 0;
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    int data = firstData();
    // One known word makes no heading of a row that stands among the values.
    if (best >= 0
        && (data < 0 || best < data || bestScore >= 4 || (leadsData(best) && startsBlock(best)))) {
      return headed(best);
    } else if (data > 0
        && isWide(lines.get(data - 1), lines.get(data))
        && !Looks.remark(lines.get(data - 1))) {
      return headed(data > 1 && isUnits(lines.get(data - 1)) ? data - 2 : data - 1);
    }
    int first = Math.max(data, 0);
    List<Line> sample = lines.subList(first, lines.size());
    return new Layout(
        sheet,
        null,
        lines.subList(0, first),
        sample,
        used(sample.stream()).mapToObj(column -> new Heading(column, "", "", List.of())).toList());
  }

  /** No less than its score, and far quicker to tell of the many rows that name nothing. */
  private long mostScore(int index) {
    Line line = lines.get(index);
    BitSet named = new BitSet();
    for (int column = 0; column < line.cells().size(); column++) {
      boolean above = line.cell(column).isEmpty() && index > 0;
      String key = Keys.of(lines.get(above ? index - 1 : index).text(column));
      // A heading names a field only by a name with which it begins.
      for (int length = Math.min(key.length(), longestName); length > 0; length--) {
        BitSet fields = fieldsByName.get(key.substring(0, length));
        if (fields != null) {
          named.or(fields);
        }
      }
    }
    return named.isEmpty() ? 0 : 2L * named.cardinality() + 1;
  }

  /** Two for each field that the row names, and one more if values follow it. */
  private long score(int index) {
    Line line = lines.get(index);
    long filled = line.filled().count();
    long figures = line.cells().stream().filter(Looks::figure).count();
    if (figures * 2 > filled) {
      return 0;
    }
    List<Map<String, String>> cuts =
        IntStream.range(0, line.cells().size())
            .mapToObj(column -> Names.cuts(heading(index, column)))
            .toList();
    long named =
        names.stream()
            .filter(field -> cuts.stream().anyMatch(cut -> field.match(cut).isPresent()))
            .count();
    boolean enough = named > 1 || (named == 1 && figures == 0 && (filled > 1 || names.size() == 1));
    return enough ? 2 * named + (leadsData(index) ? 1 : 0) : 0;
  }

  private boolean startsBlock(int index) {
    return index == 0
        || lines.get(index - 1).number() + 1 < lines.get(index).number()
        || !Looks.data(lines.get(index - 1));
  }

  private boolean leadsData(int index) {
    return lines.stream().skip(index + 1L).limit(2).anyMatch(Looks::data);
  }

  /** The first row of values, as opposed to a dated line of a preamble; -1 if there is none. */
  private int firstData() {
    for (int i = 0; i < lines.size(); i++) {
      boolean last = i == lines.size() - 1;
      Line line = lines.get(i);
      Line next = lines.get(last ? i : i + 1);
      boolean title =
          line.filled().count() == 1 && !Looks.day(line.cell(0)) && next.filled().count() > 1;
      boolean preamble = !Looks.data(next) && isWide(next, line) && leadsData(i + 1);
      if (Looks.data(line) && !title && !preamble) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isWide(Line heading, Line data) {
    long filled = heading.filled().count();
    return filled * 2 >= data.filled().count() && (filled > 1 || data.cells().size() == 1);
  }

  /** A heading merged over two rows stands in the upper one. */
  private String heading(int index, int column) {
    Line line = lines.get(index);
    boolean joined =
        index > 0
            && lines.get(index - 1).number() == line.number() - 1
            && lines.get(index - 1).filled().count() > 1
            && !Looks.data(lines.get(index - 1));
    return line.cell(column).isEmpty() && joined
        ? lines.get(index - 1).text(column)
        : line.text(column);
  }

  private Layout headed(int index) {
    Line header = lines.get(index);
    Line units =
        index + 1 < lines.size()
                && isUnits(lines.get(index + 1))
                && !isNamedRow(header, lines.get(index + 1))
            ? lines.get(index + 1)
            : null;
    List<Line> sample = lines.subList(index + (units == null ? 1 : 2), lines.size());
    List<Line> above = lines.subList(0, index);
    List<Heading> columns =
        used(Stream.concat(Stream.of(header), sample.stream()))
            .mapToObj(
                column ->
                    new Heading(
                        column,
                        heading(index, column),
                        units == null || Looks.noValue(units.cell(column))
                            ? ""
                            : units.text(column),
                        others(above, header, column)))
            .toList();
    return new Layout(sheet, header, above, sample, columns);
  }

  private static boolean isUnits(Line line) {
    return line.cells().stream()
            .noneMatch(cell -> Looks.figure(cell) && !cell.text().contains("000"))
        && line.filled()
            .allMatch(
                column -> {
                  String text = line.text(column);
                  return Looks.noValue(line.cell(column))
                      || text.matches("[(\\[]\\D.*[)\\]]")
                      || (Measure.of(text).known() && !text.matches("\\d+"));
                });
  }

  /** A row called "T" whose amounts are missing is a row of values all the same. */
  private boolean isNamedRow(Line header, Line line) {
    return line.filled()
        .filter(
            column ->
                !Looks.noValue(line.cell(column))
                    && !line.text(column).matches("(?i)units?|[(\\[].*"))
        .mapToObj(column -> Names.cuts(header.text(column)))
        .anyMatch(
            cuts ->
                names.stream()
                    .anyMatch(
                        field -> field.field().unit().isEmpty() && field.match(cuts).isPresent()));
  }

  /** The cells just above a heading, and the preamble's line about it. */
  private static List<String> others(List<Line> above, Line header, int column) {
    Stream<String> over =
        above.stream()
            .filter(
                line ->
                    line.number() >= header.number() - MOST_HEADER_ROWS + 1 && !Looks.data(line))
            .map(line -> line.text(column));
    Stream<String> described =
        above.stream()
            .filter(
                line -> !header.cell(column).isEmpty() && line.text(0).equals(header.text(column)))
            .flatMap(line -> line.cells().stream().skip(1).map(Cell::text));
    return Stream.concat(over, described).filter(text -> !text.isEmpty()).toList();
  }

  private static IntStream used(Stream<Line> lines) {
    return lines.flatMapToInt(Line::filled).distinct().sorted();
  }
}
