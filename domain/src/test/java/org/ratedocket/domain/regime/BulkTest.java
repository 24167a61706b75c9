package org.ratedocket.domain.regime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;

class BulkTest {
  @ParameterizedTest
  @MethodSource("org.ratedocket.domain.regime.DeclarationsTest#calculators")
  void inBulkEveryCalculatorGivesWhatItGivesInFull(String id) {
    Case example = Case.example(id);
    Outcome full = example.calculator().calculate(example.entries());
    Outcome bulk = example.calculator().calculateInBulk(example.entries());

    assertThat(values(bulk)).isEqualTo(values(full));
    assertThat(bulk.withoutRows().readings()).isEqualTo(full.readings());
    assertThat(
            full.figures().stream()
                .flatMap(figure -> figure.readings().stream())
                .collect(Collectors.toSet()))
        .isEqualTo(readings(full));
    assertThat(bulk.findings().stream().map(Finding::toString))
        .isEqualTo(full.findings().stream().map(Finding::toString).toList());
  }

  @ParameterizedTest
  @MethodSource("org.ratedocket.domain.regime.DeclarationsTest#calculators")
  void aSinkGetsEveryRowCompleteAndInOrder(String id) {
    Case example = Case.example(id);
    Outcome full = example.calculator().calculate(example.entries());
    Map<String, List<Object>> taken = new HashMap<>();
    Outcome bulk =
        example
            .calculator()
            .calculateInBulk(
                example.entries(),
                (table, row) ->
                    taken
                        .computeIfAbsent(table.name(), name -> new ArrayList<>())
                        .add(values(table, row)));

    assertThat(bulk.tables()).isEmpty();
    assertThat(bulk.readings()).isEqualTo(full.readings());
    for (Item item : example.calculator().results()) {
      if (item instanceof Table table) {
        assertThat(taken.getOrDefault(table.name(), List.of()))
            .isEqualTo(full.rows(table).stream().map(row -> values(table, row)).toList());
      }
    }
  }

  private static List<Object> values(Table table, Results row) {
    return table.columns().stream().map(column -> value(row, column)).toList();
  }

  private static List<?> values(Outcome outcome) {
    return outcome.calculator().results().stream()
        .map(
            item ->
                item instanceof Table table
                    ? outcome.rows(table).stream().map(row -> values(table, row)).toList()
                    : value(outcome.results(), (Field<?>) item))
        .toList();
  }

  /** As it is written out, and exactly. */
  private static Object value(Results results, Field<?> field) {
    return results
        .find(field)
        .map(
            value ->
                value instanceof Figure figure
                    ? List.of(figure.toString(), figure.value())
                    : value);
  }

  private static Set<Reading> readings(Outcome outcome) {
    return Figures.behind(outcome.figures()).stream()
        .flatMap(figure -> figure.name().stream())
        .flatMap(name -> name.readings().stream())
        .collect(Collectors.toSet());
  }
}
