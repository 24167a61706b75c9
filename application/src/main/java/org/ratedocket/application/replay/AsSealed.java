package org.ratedocket.application.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Rules;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Rule;

/** Fits this release's calculator to a calculation that was sealed earlier. */
public final class AsSealed {
  private AsSealed() {}

  /** The inputs and versions of the law that the calculator no longer has, in words. */
  static List<String> lacking(Calculator calculator, Entries entries, Report sealed) {
    List<String> gone = new ArrayList<>();
    Form form = calculator.form();
    for (String field : new TreeSet<>(entries.fields().keySet())) {
      if (!(form.item(field).orElse(null) instanceof Field<?>)) {
        gone.add(Labels.say("noInput", field));
      }
    }
    for (String name : new TreeSet<>(entries.tables().keySet())) {
      if (form.item(name).orElse(null) instanceof Table table) {
        entries.rows(name).stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .filter(column -> table.column(column).isEmpty())
            .forEach(column -> gone.add(Labels.say("noColumn", column, table.label())));
      } else {
        gone.add(Labels.say("noInput", name));
      }
    }
    List<String> known = ids(calculator.rules());
    sealed.rules().stream()
        .filter(rule -> !known.contains(rule.id()))
        .forEach(rule -> gone.add(Labels.say("noRule", rule.name())));
    return gone;
  }

  /**
   * Without the versions of the law that follow those applied. A case that such a version would now
   * claim, as one with no date always is, gets the parameters of the day before that version began.
   */
  public static Calculator underItsRules(Calculator calculator, Report sealed) {
    Rules rules = calculator.rules();
    List<String> known = ids(rules);
    int kept =
        1 + sealed.rules().stream().mapToInt(rule -> known.indexOf(rule.id())).max().orElse(-1);
    if (kept == 0 || kept == known.size()) {
      return calculator;
    }
    LocalDate end = rules.versions().get(kept).from().minusDays(1);
    Rules pinned =
        new Rules(
            rules.versions().subList(0, kept),
            inputs -> {
              Optional<LocalDate> date = rules.dateOfCase().apply(inputs);
              return rules.chosen().apply(inputs).isPresent()
                  ? date
                  : Optional.of(date.filter(end::isAfter).orElse(end));
            },
            rules.chosen());
    return new Calculator(
        calculator.id(),
        calculator.title(),
        calculator.revision(),
        calculator.form(),
        calculator.results(),
        calculator.headline(),
        calculator.charts(),
        calculator.parameters(),
        calculator.readings(),
        pinned,
        calculator.formula());
  }

  private static List<String> ids(Rules rules) {
    return rules.versions().stream().map(Rule::id).toList();
  }
}
