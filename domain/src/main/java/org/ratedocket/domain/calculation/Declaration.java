package org.ratedocket.domain.calculation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.form.Check;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;

/** Builds a calculator, part by part. */
public final class Declaration {
  private final String id;
  private final Terms terms;
  private final List<Section> sections = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final List<Item> results = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private List<Rule> rules = List.of();
  private Function<Inputs, Optional<LocalDate>> date = inputs -> Optional.empty();
  private Function<Inputs, Optional<Rule>> chosenRule = inputs -> Optional.empty();
  private int revision = 1;

  Declaration(String id, Terms terms) {
    this.id = id;
    this.terms = terms;
  }

  /** The versions of the law, earliest first. */
  public Declaration rules(Rule... versions) {
    rules = List.of(versions);
    return this;
  }

  /**
   * The date of the case, which picks the rule and the parameters. Without one, the latest hold.
   */
  public Declaration datedBy(Function<Inputs, LocalDate> dateOfCase) {
    return datedIfGiven(dateOfCase.andThen(Optional::of));
  }

  public Declaration datedIfGiven(Function<Inputs, Optional<LocalDate>> dateOfCase) {
    date = dateOfCase;
    return this;
  }

  /** For a request that may name its rule instead of leaving that to the date. */
  public Declaration ruleChosenBy(Function<Inputs, Optional<Rule>> choice) {
    chosenRule = choice;
    return this;
  }

  /** Raise it whenever a correction can change a result; sealed versions record it. */
  public Declaration revision(int number) {
    revision = number;
    return this;
  }

  /** Titled by the key {@code section.<name>}. */
  public Declaration section(String name, Item... items) {
    sections.add(new Section(name, terms.text("section." + name), List.of(items)));
    return this;
  }

  public Declaration checks(Check... conditions) {
    checks.addAll(List.of(conditions));
    return this;
  }

  /** In the order in which they are shown. */
  public Declaration results(Item... items) {
    results.addAll(List.of(items));
    return this;
  }

  /** Pictures of the results, in the order in which they are shown. */
  public Declaration charts(Chart... pictures) {
    charts.addAll(List.of(pictures));
    return this;
  }

  public Declaration parameters(Parameter... statutory) {
    return parameters(List.of(statutory));
  }

  public Declaration parameters(Collection<Parameter> statutory) {
    parameters.addAll(statutory);
    return this;
  }

  public Declaration readings(Reading... taken) {
    readings.addAll(List.of(taken));
    return this;
  }

  /**
   * Completes the declaration.
   *
   * @param headline the result that people look for first
   */
  public Calculator formula(Item headline, Formula formula) {
    if (rules.isEmpty() || !results.contains(headline)) {
      throw new IllegalStateException(id + " needs a rule, and a headline among its results");
    }
    charts.forEach(chart -> chart.requireAmong(results));
    return new Calculator(
        id,
        terms.text(id),
        revision,
        new Form(List.copyOf(sections), List.copyOf(checks)),
        List.copyOf(results),
        headline,
        List.copyOf(charts),
        List.copyOf(parameters),
        List.copyOf(readings),
        new Rules(rules, date, chosenRule),
        formula);
  }
}
