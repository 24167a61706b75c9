package org.ratedocket.domain.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** A row of one of a calculator's result tables, read by the names that programs use. */
public record ResultLine(Table table, Results results) {
  public static List<ResultLine> of(Outcome outcome, String name) {
    Table table =
        (Table)
            outcome.calculator().results().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow();
    return outcome.rows(table).stream().map(row -> new ResultLine(table, row)).toList();
  }

  /** The price of each line of the table {@code flights}, by its id. */
  public static Map<String, Price> prices(Outcome outcome, Function<ResultLine, Price> price) {
    return of(outcome, Billing.FLIGHTS).stream()
        .collect(Collectors.toMap(line -> line.code("id"), price));
  }

  /** A text, a flag or a choice, in its stored spelling. */
  public String code(String column) {
    return written(column(column));
  }

  /** The label of a choice; empty if the row has none. */
  public Optional<Text> label(String column) {
    return shown(column(column)).map(Text.class::cast);
  }

  public BigDecimal amount(String column) {
    return requireNonNull(amountIfAny(column), column);
  }

  public @Nullable BigDecimal amountIfAny(String column) {
    return results.find(column(column)).map(value -> ((Figure) value).decimal()).orElse(null);
  }

  private Field<?> column(String name) {
    return table.column(name).orElseThrow();
  }

  private <T> String written(Field<T> field) {
    return field.kind().write(results.find(field).orElseThrow());
  }

  private <T> Optional<Object> shown(Field<T> field) {
    return results.find(field).map(field.kind()::shown);
  }
}
