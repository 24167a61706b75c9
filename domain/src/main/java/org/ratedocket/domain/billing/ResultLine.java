package org.ratedocket.domain.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** A row of one of a calculator's result tables, read by the names that programs use. */
public record ResultLine(Table table, Results results) {
  /** A text, a flag or a choice, in its stored spelling. */
  public String code(String column) {
    return results.value(column) instanceof String text ? text : written(column(column));
  }

  /** The label of a choice; empty if the row has none. */
  public Optional<Text> label(String column) {
    return results.value(column) == null
        ? Optional.empty()
        : shown(column(column)).map(Text.class::cast);
  }

  public BigDecimal amount(String column) {
    return requireNonNull(amountIfAny(column), column);
  }

  public @Nullable BigDecimal amountIfAny(String column) {
    return results.value(column) instanceof Figure figure ? figure.decimal() : null;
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
