package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.chart.Band;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * What a report holds for a chart, in the order in which it is drawn. Nothing is calculated again,
 * so a sealed report gives its sealed figures, and lacks those declared since.
 */
record Source(Chart chart, Datum singles, List<Datum> rows) {
  static Source of(Chart chart, Report report) {
    Map<String, Report.Value> singles =
        report.results().stream().collect(Collectors.toMap(Report.Value::name, value -> value));
    Table table = chart.table();
    List<Datum> rows = new ArrayList<>();
    if (table == null) {
      rows.add(new Datum("", singles));
    } else {
      report.tables().stream()
          .filter(given -> given.name().equals(table.name()))
          .flatMap(given -> given.rows().stream())
          .forEach(row -> rows.add(new Datum(name(table, row), row)));
    }
    if (chart instanceof Bars bars && bars.ranked()) {
      Field<?> first = bars.values().get(0);
      rows.sort(
          Comparator.comparing(
              row -> row.number(first).orElse(null),
              Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())));
    }
    Text overall = chart instanceof Band band ? band.overall() : null;
    if (overall != null) {
      rows.add(new Datum(Pages.say(overall), singles));
    }
    return new Source(chart, new Datum("", singles), rows);
  }

  Source first(int most) {
    return new Source(chart, singles, rows.stream().limit(most).toList());
  }

  List<BigDecimal> numbers() {
    return rows.stream()
        .flatMap(row -> chart.figures().stream().map(row::number))
        .flatMap(Optional::stream)
        .toList();
  }

  /** From zero, so that lengths can be compared. */
  ValueAxis axis(List<BigDecimal> reached) {
    return ValueAxis.within(Scale.fromZero(reached), unit());
  }

  String unit() {
    return chart.figures().stream().flatMap(this::values).findFirst().orElseThrow().unit();
  }

  /** With the unit. */
  String heading(Field<?> figure) {
    return Grid.head(label(figure), unit(), true).text();
  }

  String label(Field<?> field) {
    return values(field)
        .findFirst()
        .map(Report.Value::label)
        .orElseGet(() -> Pages.say(field.label()));
  }

  /** The same figures as a table, each leading to its explanation under {@code base}. */
  Grid grid(int most, String base) {
    String title = Pages.word("chartTable", chart.title());
    Table table = chart.table();
    if (table == null) {
      List<List<Grid.Cell>> lines =
          chart.figures().stream()
              .map(field -> List.of(words(label(field)), cell(singles, field, base)))
              .toList();
      List<Grid.Cell> heads =
          List.of(words(Pages.word("name")), Grid.head(Pages.word("value"), unit(), true));
      return new Grid(title, heads, lines, Window.first(lines.size(), lines.size()), null);
    }
    List<Grid.Cell> heads =
        chart.columns().stream()
            .map(
                field ->
                    field.unit().isEmpty()
                        ? words(label(field))
                        : Grid.head(label(field), unit(), true))
            .toList();
    Window window = Window.first(most, rows.size());
    List<List<Grid.Cell>> lines =
        window.of(rows).stream()
            .map(row -> chart.columns().stream().map(field -> cell(row, field, base)).toList())
            .toList();
    return new Grid(title, heads, lines, window, base + "/results/" + table.name());
  }

  private Stream<Report.Value> values(Field<?> field) {
    return rows.stream().flatMap(row -> row.value(field).stream());
  }

  private static Grid.Cell cell(Datum row, Field<?> field, String base) {
    boolean figure = field.unit().isPresent();
    // The row of the single results has a name, though no column gives it.
    return row.value(field)
        .map(value -> Grid.cell(value, base))
        .orElseGet(() -> new Grid.Cell(figure ? row.shown(field) : row.name(), figure, null));
  }

  private static Grid.Cell words(String text) {
    return new Grid.Cell(text, false, null);
  }

  private static String name(Table table, Map<String, Report.Value> row) {
    return Pages.say(
        table.namedBy().stream()
            .flatMap(column -> Stream.ofNullable(row.get(column.name())))
            .map(Report.Value::shown)
            .toList());
  }
}
