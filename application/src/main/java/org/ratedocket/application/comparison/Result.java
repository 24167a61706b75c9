package org.ratedocket.application.comparison;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Texts;

/**
 * A single result, or one cell of a result table, under an id by which another report has it too.
 *
 * @param id a single result's name, or {@code table/row/column}
 * @param table null for a single result
 * @param index of its row, from 0
 */
public record Result(
    String id, String label, Report.Value value, @Nullable String table, int index) {
  private static final Texts LABELS = Texts.beside(Result.class);

  /**
   * A row of a result table, known by the texts that it begins with, or else by its position.
   *
   * @param title those texts in words
   * @param number counted from 1
   */
  public record Row(String id, String title, int number, Map<String, Report.Value> cells) {}

  /** Single results first. The texts that name a row are not results themselves. */
  public static List<Result> in(Report report) {
    List<Result> all = new ArrayList<>();
    report
        .results()
        .forEach(value -> all.add(new Result(value.name(), value.label(), value, null, 0)));
    for (Report.ResultTable table : report.tables()) {
      List<Row> rows = rows(table);
      List<Report.Column> columns = figures(table);
      for (int index = 0; index < rows.size(); index++) {
        Row row = rows.get(index);
        for (Report.Column column : columns) {
          Report.Value value = row.cells().get(column.name());
          if (value != null) {
            String label =
                Wording.READER.say(LABELS.text("cell", table.label(), row.title(), value.label()));
            all.add(
                new Result(
                    id(table.name(), row.id(), value.name()), label, value, table.name(), index));
          }
        }
      }
    }
    return all;
  }

  public static String id(String table, String row, String column) {
    return table + "/" + row + "/" + column;
  }

  public static List<Row> rows(Report.ResultTable table) {
    List<Report.Column> naming = naming(table);
    Map<String, Integer> seen = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Map<String, Report.Value> cells : table.rows()) {
      List<Report.Value> names =
          naming.stream().flatMap(column -> Stream.ofNullable(cells.get(column.name()))).toList();
      String key = names.stream().map(Report.Value::value).collect(joining(","));
      String title = names.stream().map(Report.Value::shown).collect(joining(", "));
      int count = seen.merge(key, 1, Integer::sum);
      if (names.isEmpty()) {
        rows.add(
            new Row(
                "#" + count,
                Wording.READER.say(LABELS.text("row", count)),
                rows.size() + 1,
                cells));
      } else {
        rows.add(
            count == 1
                ? new Row(key, title, rows.size() + 1, cells)
                : new Row(key + "#" + count, title + " (" + count + ")", rows.size() + 1, cells));
      }
    }
    return rows;
  }

  /** The columns after those that name a row. */
  public static List<Report.Column> figures(Report.ResultTable table) {
    return table.columns().subList(naming(table).size(), table.columns().size());
  }

  private static List<Report.Column> naming(Report.ResultTable table) {
    List<Report.Column> texts =
        table.columns().stream().takeWhile(column -> column.type() == Report.Type.TEXT).toList();
    // In a table of texts alone, only the first can be told to be a name.
    return texts.size() == table.columns().size() && !texts.isEmpty() ? texts.subList(0, 1) : texts;
  }
}
