package org.ratedocket.web.page;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/**
 * A table to read.
 *
 * @param href where all its rows can be paged through
 */
public record Grid(
    String label, List<Cell> heads, List<List<Cell>> rows, Window window, @Nullable String href) {
  /** A heading or a value; {@code href} leads to its explanation. */
  public record Cell(String text, boolean numeric, @Nullable String href) {}

  /** A result table, whose figures lead to their steps under {@code base}. */
  public static Grid of(Report.ResultTable table, Window window, String base) {
    List<Cell> heads =
        table.columns().stream()
            .map(column -> head(column.label(), column.unit(), column.type() == Report.Type.NUMBER))
            .toList();
    List<List<Cell>> rows =
        window.of(table.rows()).stream()
            .map(
                row ->
                    table.columns().stream()
                        .map(column -> cell(row.get(column.name()), base))
                        .toList())
            .toList();
    return new Grid(table.label(), heads, rows, window, base + "/results/" + table.name());
  }

  /** An input table, without the columns that no row fills. */
  public static Grid of(
      Table table, List<Map<String, Entry>> entries, Window window, @Nullable String href) {
    List<Field<?>> columns =
        table.columns().stream()
            .filter(
                column ->
                    column.required()
                        || entries.stream().anyMatch(row -> row.containsKey(column.name())))
            .toList();
    List<Cell> heads =
        columns.stream()
            .map(
                column ->
                    head(
                        Pages.say(column.label()),
                        Wording.READER.unit(column),
                        column.unit().isPresent()))
            .toList();
    List<List<Cell>> rows =
        window.of(entries).stream()
            .map(
                row ->
                    columns.stream()
                        .map(
                            column ->
                                new Cell(
                                    shown(column, row.get(column.name())),
                                    column.unit().isPresent(),
                                    null))
                        .toList())
            .toList();
    return new Grid(Pages.say(table.label()), heads, rows, window, href);
  }

  /** An entry without its unit; empty if there is none. */
  public static String shown(Field<?> field, @Nullable Entry entry) {
    Object value = entry == null ? "" : field.shown(entry.text());
    return value instanceof Figure figure ? Wording.READER.number(figure) : Pages.say(value);
  }

  public static Cell head(String label, String unit, boolean numeric) {
    return new Cell(unit.isEmpty() ? label : label + " (" + unit + ")", numeric, null);
  }

  public static Cell cell(Report.@Nullable Value value, String base) {
    return value == null
        ? new Cell("", false, null)
        : new Cell(
            value.shown(),
            value.type() == Report.Type.NUMBER,
            value.step() == null ? null : base + "/steps/" + value.step());
  }
}
