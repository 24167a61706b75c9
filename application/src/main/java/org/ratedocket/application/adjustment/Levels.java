package org.ratedocket.application.adjustment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.comparison.Result;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;

/** Every result of one stage between claimed and allowed, by its id. */
record Levels(Map<String, Levels.Reached> results) {
  /** The exact value is null unless the result is a number. */
  record Reached(Result result, @Nullable Rational exact) {
    boolean isSameAs(@Nullable Reached other) {
      return other != null
          && (exact == null
              ? result.value().value().equals(other.result.value().value())
              : exact.equals(other.exact));
    }

    Allowance.Level level() {
      Report.Value value = result.value();
      boolean ends = exact == null || exact.equals(Rational.of(value.value()));
      return new Allowance.Level(
          value.value(), value.shown(), ends ? null : requireNonNull(exact).exact());
    }
  }

  static Levels of(Outcome outcome) {
    Map<String, Item> declared = new HashMap<>();
    outcome.calculator().results().forEach(item -> declared.put(item.name(), item));
    Map<String, Reached> results = new LinkedHashMap<>();
    for (Result result : Result.in(Reporter.brief(outcome, Wording.READER))) {
      String name = result.value().name();
      Item item = requireNonNull(declared.get(requireNonNullElse(result.table(), name)));
      Optional<?> value =
          item instanceof Table table
              ? outcome.rows(table).get(result.index()).find(table.column(name).orElseThrow())
              : outcome.results().find((Field<?>) item);
      results.put(
          result.id(),
          new Reached(
              result, value.orElseThrow() instanceof Figure figure ? figure.value() : null));
    }
    return new Levels(results);
  }

  /** One effect for each result that has changed, appeared or gone. */
  List<Allowance.Effect> since(Levels earlier) {
    Map<String, Reached> all = new LinkedHashMap<>(results);
    earlier.results.forEach(all::putIfAbsent);
    List<Allowance.Effect> effects = new ArrayList<>();
    all.forEach(
        (id, known) -> {
          Reached before = earlier.results.get(id);
          Reached after = results.get(id);
          if (before == null || !before.isSameAs(after)) {
            effects.add(
                effect(
                    known.result(),
                    before == null ? null : before.level(),
                    after == null ? null : after.level()));
          }
        });
    return effects;
  }

  private static Allowance.Effect effect(
      Result result, Allowance.@Nullable Level before, Allowance.@Nullable Level after) {
    Report.Value value = result.value();
    String difference =
        before != null && after != null && value.type() == Report.Type.NUMBER
            ? Rational.of(after.value()).minus(Rational.of(before.value())).toString()
            : null;
    return new Allowance.Effect(
        result.id(), result.label(), value.type(), value.unit(), before, after, difference);
  }
}
