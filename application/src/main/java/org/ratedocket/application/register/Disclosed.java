package org.ratedocket.application.register;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;

/** The public part of a decided filing's figures, as they were allowed and sealed. */
public record Disclosed(List<Value> values, List<Rows> tables) {
  /** A value in its stored spelling. */
  public record Value(Field<?> field, String text) {
    public Object shown() {
      // A result is not held to its field's limits, and is shortened as on any page of results.
      return field
          .unit()
          .<Object>map(unit -> Figures.sum(Figure.constant(Rational.of(text), unit)))
          .orElseGet(() -> field.shown(text));
    }
  }

  /** The public columns of a table. A row lacks those that do not apply to it. */
  public record Rows(Table table, List<Field<?>> columns, List<Map<String, Value>> rows) {}

  static Disclosed of(
      Calculator calculator, Disclosure disclosure, Entries entries, Report report) {
    Disclosed inputs =
        among(calculator.form().items(), disclosure.inputs(), calculator.form().tidy(entries));
    Disclosed results = among(calculator.results(), disclosure.results(), asEntries(report));
    return new Disclosed(
        Stream.concat(results.values.stream(), inputs.values.stream()).toList(),
        Stream.concat(results.tables.stream(), inputs.tables.stream()).toList());
  }

  private static Disclosed among(List<Item> items, List<String> names, Entries entries) {
    List<Value> values = new ArrayList<>();
    List<Rows> tables = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Field<?> field && names.contains(field.name())) {
        values.addAll(cells(List.of(field), entries.fields()).values());
      } else if (item instanceof Table table && !entries.rows(table.name()).isEmpty()) {
        List<Field<?>> columns =
            table.columns().stream()
                .filter(column -> names.contains(table.name() + "/" + column.name()))
                .toList();
        if (!columns.isEmpty()) {
          tables.add(
              new Rows(
                  table,
                  columns,
                  entries.rows(table.name()).stream().map(row -> cells(columns, row)).toList()));
        }
      }
    }
    return new Disclosed(values, tables);
  }

  private static Map<String, Value> cells(List<Field<?>> fields, Map<String, Entry> row) {
    Map<String, Value> cells = new LinkedHashMap<>();
    fields.forEach(
        field ->
            Optional.ofNullable(row.get(field.name()))
                .ifPresent(entry -> cells.put(field.name(), new Value(field, entry.text()))));
    return cells;
  }

  private static Entries asEntries(Report report) {
    return new Entries(
        entries(report.results()),
        report.tables().stream()
            .collect(
                Collectors.toMap(
                    Report.ResultTable::name,
                    table -> table.rows().stream().map(row -> entries(row.values())).toList())));
  }

  private static Map<String, Entry> entries(Collection<Report.Value> values) {
    return values.stream()
        .collect(Collectors.toMap(Report.Value::name, value -> Entry.typed(value.value())));
  }
}
