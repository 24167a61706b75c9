package org.ratedocket.application.calculation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ratedocket.application.calculation.Report.Column;
import org.ratedocket.application.calculation.Report.Remark;
import org.ratedocket.application.calculation.Report.ResultTable;
import org.ratedocket.application.calculation.Report.TakenReading;
import org.ratedocket.application.calculation.Report.Value;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;

/** Puts an outcome into words. */
public final class Reporter {
  private final Outcome outcome;
  private final Wording wording;
  private final Explainer explainer;

  private Reporter(Outcome outcome, Wording wording, List<Figure> explained) {
    this.outcome = outcome;
    this.wording = wording;
    this.explainer = new Explainer(explained, wording);
  }

  public static Report explained(Outcome outcome, Wording wording) {
    return new Reporter(outcome, wording, outcome.figures()).report();
  }

  /** Without the steps, which for a long table are most of the work. */
  public static Report brief(Outcome outcome, Wording wording) {
    return new Reporter(outcome, wording, List.of()).report();
  }

  private Report report() {
    Calculator calculator = outcome.calculator();
    List<Value> results = new ArrayList<>();
    List<ResultTable> tables = new ArrayList<>();
    for (Item item : calculator.results()) {
      if (item instanceof Field<?> field) {
        value(column(field), field, outcome.results(), wording::number).ifPresent(results::add);
      } else if (item instanceof Table table
          && (table.required() || !outcome.rows(table).isEmpty())) {
        tables.add(table(table));
      }
    }
    return new Report(
        calculator.id(),
        wording.say(calculator.title()),
        calculator.revision(),
        outcome.rules().stream()
            .map(rule -> new Report.AppliedRule(rule.id(), wording.say(rule.name())))
            .toList(),
        calculator.headline().name(),
        results,
        tables,
        outcome.findings().stream().map(this::remark).toList(),
        readings(),
        explainer.steps());
  }

  private ResultTable table(Table table) {
    List<Column> columns = table.columns().stream().map(this::column).toList();
    List<Function<Figure, String>> numbers =
        table.columns().stream()
            .map(column -> wording.numbersLike(figures(table, column)))
            .toList();
    List<Map<String, Value>> rows = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (Results results : outcome.rows(table)) {
      Map<String, Value> row = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        value(columns.get(i), table.columns().get(i), results, numbers.get(i))
            .ifPresent(value -> row.put(value.name(), value));
      }
      used.addAll(row.keySet());
      rows.add(row);
    }
    List<Column> filled =
        columns.stream().filter(column -> rows.isEmpty() || used.contains(column.name())).toList();
    return new ResultTable(table.name(), wording.say(table.label()), filled, rows);
  }

  private List<Figure> figures(Table table, Field<?> column) {
    return column.unit().isEmpty()
        ? List.of()
        : outcome.rows(table).stream()
            .flatMap(row -> row.find(column).stream())
            .map(Figure.class::cast)
            .toList();
  }

  private Column column(Field<?> field) {
    Report.Type type =
        field.kind() instanceof Amount
            ? Report.Type.NUMBER
            : field.kind() instanceof Kind.Flag ? Report.Type.FLAG : Report.Type.TEXT;
    return new Column(field.name(), wording.say(field.label()), type, wording.unit(field));
  }

  private <T> Optional<Value> value(
      Column column, Field<T> field, Results results, Function<Figure, String> number) {
    return results
        .find(field)
        .map(
            value ->
                new Value(
                    column.name(),
                    column.label(),
                    column.type(),
                    field.kind().write(value),
                    value instanceof Figure figure
                        ? number.apply(figure)
                        : wording.say(field.kind().shown(value)),
                    column.unit(),
                    value instanceof Figure figure ? explainer.id(figure) : null));
  }

  private Remark remark(Finding finding) {
    Place place = finding.place();
    Citation citation = finding.citation();
    return new Remark(
        finding.severity(),
        finding.text().key(),
        wording.say(finding.text()),
        place,
        place == null ? null : wording.say(Places.name(outcome.calculator().form(), place)),
        citation == null ? null : Cited.of(citation, wording));
  }

  private List<TakenReading> readings() {
    return outcome.readings().stream()
        .map(reading -> TakenReading.of(reading, outcome.alternatives().get(reading), wording))
        .toList();
  }
}
