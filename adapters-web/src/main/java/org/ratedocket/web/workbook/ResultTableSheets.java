package org.ratedocket.web.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;

/** Each result table on a sheet, its figures following their steps. */
final class ResultTableSheets {
  private ResultTableSheets() {}

  static List<Tab> write(Book book, Report report, Cells cells) {
    List<Tab> tabs = new ArrayList<>();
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
              Book.word("resultTable.holds"),
              Book.word("resultTable.about"));
      for (Map<String, Report.Value> row : table.rows()) {
        Line line = tab.line();
        table.columns().forEach(column -> cell(line, row.get(column.name()), cells));
      }
      tabs.add(tab);
    }
    return tabs;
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
