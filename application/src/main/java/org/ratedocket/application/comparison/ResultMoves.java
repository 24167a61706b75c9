package org.ratedocket.application.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;

/** Lays two reports side by side. */
final class ResultMoves {
  private ResultMoves() {}

  static Compared between(Report before, Report after) {
    Map<String, Report.Value> earlier = byName(before.results(), Report.Value::name);
    Map<String, Report.Value> later = byName(after.results(), Report.Value::name);
    Map<String, Report.ResultTable> earlierTables =
        byName(before.tables(), Report.ResultTable::name);
    Map<String, Report.ResultTable> laterTables = byName(after.tables(), Report.ResultTable::name);
    return new Compared(
        either(later, earlier).stream()
            .map(
                value ->
                    new Move(
                        value.name(),
                        new Report.Column(value.name(), value.label(), value.type(), value.unit()),
                        earlier.get(value.name()),
                        later.get(value.name())))
            .toList(),
        either(laterTables, earlierTables).stream()
            .map(
                table ->
                    rows(table, earlierTables.get(table.name()), laterTables.get(table.name())))
            .toList());
  }

  private static Compared.Rows rows(
      Report.ResultTable table,
      Report.@Nullable ResultTable before,
      Report.@Nullable ResultTable after) {
    List<Report.Column> columns = either(columns(after), columns(before));
    Map<String, Result.Row> earlier = rows(before);
    Map<String, Result.Row> later = rows(after);
    List<Compared.Row> rows = new ArrayList<>();
    for (Result.Row row : either(later, earlier)) {
      Optional<Result.Row> one = Optional.ofNullable(earlier.get(row.id()));
      Optional<Result.Row> other = Optional.ofNullable(later.get(row.id()));
      List<Move> cells =
          columns.stream()
              .map(
                  column ->
                      new Move(
                          Result.id(table.name(), row.id(), column.name()),
                          column,
                          one.map(found -> found.cells().get(column.name())).orElse(null),
                          other.map(found -> found.cells().get(column.name())).orElse(null)))
              .toList();
      rows.add(
          new Compared.Row(
              row.title(),
              one.map(Result.Row::number).orElse(null),
              other.map(Result.Row::number).orElse(null),
              cells));
    }
    return new Compared.Rows(
        table.name(),
        table.label(),
        columns,
        before == null ? null : earlier.size(),
        after == null ? null : later.size(),
        rows);
  }

  private static Map<String, Report.Column> columns(Report.@Nullable ResultTable table) {
    return table == null || table.rows().isEmpty()
        ? Map.of()
        : byName(Result.figures(table), Report.Column::name);
  }

  private static Map<String, Result.Row> rows(Report.@Nullable ResultTable table) {
    return table == null ? Map.of() : byName(Result.rows(table), Result.Row::id);
  }

  private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
    Map<String, T> named = new LinkedHashMap<>();
    items.forEach(item -> named.put(name.apply(item), item));
    return named;
  }

  private static <T> List<T> either(Map<String, T> first, Map<String, T> second) {
    Map<String, T> all = new LinkedHashMap<>(first);
    second.forEach(all::putIfAbsent);
    return List.copyOf(all.values());
  }
}
