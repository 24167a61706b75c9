package org.ratedocket.domain.calculation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;

/**
 * What a calculation gave.
 *
 * @param rules the versions of the law that were applied
 * @param findings warnings first
 * @param readingsApplied those that decided something with no figure to show it; see {@link
 *     #readings}
 * @param alternatives for each reading that the request set aside, the label of the one it chose
 */
public record Outcome(
    Calculator calculator,
    List<Rule> rules,
    Results results,
    Map<String, List<Results>> tables,
    List<Finding> findings,
    Set<Reading> readingsApplied,
    Map<Reading, Object> alternatives) {

  public List<Results> rows(Table table) {
    return tables.getOrDefault(table.name(), List.of());
  }

  /** The values of a parameter that the case drew on: none, or several if it spans a change. */
  public List<Rational> valuesUsed(Parameter parameter) {
    return results instanceof Worksheet sheet ? sheet.lookedUp(parameter) : List.of();
  }

  /** For when the rows are given in another way. */
  public Outcome withoutRows() {
    return new Outcome(
        calculator, rules, results, Map.of(), findings, readingsApplied, alternatives);
  }

  /** Every figure among the results, single ones first. */
  public List<Figure> figures() {
    Stream<Results> rows =
        calculator.results().stream()
            .flatMap(item -> item instanceof Table table ? rows(table).stream() : Stream.empty());
    return Stream.concat(Stream.of(results), rows).flatMap(Results::figures).toList();
  }

  /** Every reading on which a figure, a date, a flag or a finding rests, in the order declared. */
  public List<Reading> readings() {
    Set<Reading> used = new HashSet<>(readingsApplied);
    figures().forEach(figure -> used.addAll(figure.readings()));
    return calculator.readings().stream().filter(used::contains).toList();
  }
}
