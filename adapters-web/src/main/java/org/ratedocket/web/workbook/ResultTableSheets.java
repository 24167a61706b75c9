package org.ratedocket.web.workbook;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;

/** Each result table on a sheet, its figures following their steps. */
final class ResultTableSheets {
  private ResultTableSheets() {}

  static String holds() {
    return Book.word("resultTable.holds");
  }

  static void write(Book book, Report report, Cells cells) {
    for (Report.ResultTable table : report.tables()) {
      if (table.rows().isEmpty()) {
        continue;
      }
      Columns columns = new Columns();
      table
          .columns()
          .forEach(
              column ->
                  columns.add(column.label(), column.unit(), column.type() == Report.Type.NUMBER));
      Tab tab =
          columns.sheet(
              book,
              Book.word("resultTable", table.label()),
              holds(),
              Book.word("resultTable.about"));
      for (Map<String, Report.Value> row : table.rows()) {
        Line line = tab.line();
        table.columns().forEach(column -> cell(line, row.get(column.name()), cells));
      }
    }
  }

  private static void cell(Line line, Report.@Nullable Value value, Cells cells) {
    Integer step = value == null ? null : value.step();
    if (value == null) {
      line.blank(1);
    } else if (step == null) {
      line.text(value.shown(), Look.FROZEN, value.type() == Report.Type.NUMBER);
    } else {
      line.formula(
          cells.address(step).from(""),
          Double.parseDouble(value.value()),
          Look.PLAIN,
          Styles.like(value.shown()));
    }
  }
}
