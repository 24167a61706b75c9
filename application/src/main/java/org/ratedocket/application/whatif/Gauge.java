package org.ratedocket.application.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.comparison.Result;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/**
 * A result that a what-if watches: a number or a yes or no, on its own or in a result table.
 *
 * @param id {@code name}, or {@code table/row/column} with the row named by the values that lead it
 * @param row those values; for a table that has none, its number
 */
public record Gauge(String id, Text label, Field<?> field, @Nullable Table table, String row) {
  /** The cells of a longer table are not offered. */
  private static final int MOST_ROWS = 40;

  static Gauge of(Field<?> result) {
    return new Gauge(result.name(), result.label(), result, null, "");
  }

  /** The main result first. */
  public static List<Gauge> in(Outcome outcome) {
    Calculator calculator = outcome.calculator();
    List<Gauge> gauges = new ArrayList<>();
    Stream.concat(Stream.of(calculator.headline()), calculator.results().stream())
        .distinct()
        .forEach(
            item -> {
              if (item instanceof Field<?> field) {
                gauges.add(of(field));
              } else if (item instanceof Table table && outcome.rows(table).size() <= MOST_ROWS) {
                List<Results> rows = outcome.rows(table);
                IntStream.range(0, rows.size())
                    .forEach(index -> gauges.addAll(cells(table, rows.get(index), index)));
              }
            });
    Set<String> ids = new HashSet<>();
    return gauges.stream()
        .filter(gauge -> gauge.isNumber() || gauge.field().kind() instanceof Kind.Flag)
        .filter(gauge -> gauge.read(outcome).isPresent() && ids.add(gauge.id()))
        .toList();
  }

  /** With no id, the first of them. */
  static Gauge among(List<Gauge> gauges, String id) {
    return gauges.stream()
        .filter(gauge -> id.isEmpty() || gauge.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Place.of("result"),
                    gauges.isEmpty()
                        ? Levers.LABELS.text("noNumber")
                        : Levers.LABELS.text(
                            "unknownResult",
                            id,
                            gauges.stream().map(Gauge::id).limit(20).toList())));
  }

  public boolean isNumber() {
    return field.unit().isPresent();
  }

  /** A figure or a boolean; empty if this outcome does not give it. */
  public Optional<Object> read(Outcome outcome) {
    if (table == null) {
      return outcome.results().find(field).map(Object.class::cast);
    }
    List<Results> rows = outcome.rows(table);
    return IntStream.range(0, rows.size())
        .filter(index -> key(requireNonNull(table), rows.get(index), index).equals(row))
        .mapToObj(rows::get)
        .findFirst()
        .flatMap(found -> found.find(field));
  }

  Optional<Figure> figure(Outcome outcome) {
    return read(outcome).filter(Figure.class::isInstance).map(Figure.class::cast);
  }

  private static List<Gauge> cells(Table table, Results row, int index) {
    String key = key(table, row, index);
    List<Object> name = naming(table).flatMap(column -> shown(column, row).stream()).toList();
    Object title = name.isEmpty() ? Levers.LABELS.text("row", index + 1) : name;
    return table.columns().stream()
        .filter(column -> !table.namedBy().contains(column))
        .map(
            column ->
                new Gauge(
                    Result.id(table.name(), key, column.name()),
                    Levers.LABELS.text("cell", table.label(), title, column.label()),
                    column,
                    table,
                    key))
        .toList();
  }

  /** A change can reorder rows, so they are found again by name. */
  private static String key(Table table, Results row, int index) {
    String key =
        naming(table).flatMap(column -> written(column, row).stream()).collect(joining(","));
    return key.isEmpty() ? "#" + (index + 1) : key;
  }

  private static Stream<Field<?>> naming(Table table) {
    return table.columns().stream()
        .takeWhile(column -> column.unit().isEmpty() && !(column.kind() instanceof Kind.Flag));
  }

  private static <T> Optional<String> written(Field<T> column, Results row) {
    return row.find(column).map(column.kind()::write);
  }

  private static <T> Optional<Object> shown(Field<T> column, Results row) {
    return row.find(column).map(column.kind()::shown);
  }
}
