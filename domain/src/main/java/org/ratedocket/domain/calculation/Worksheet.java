package org.ratedocket.domain.calculation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;

/** Where a formula looks up the law of its case, and sets down results and findings. */
public final class Worksheet extends Results {
  private record Lookup(String parameter, LocalDate since) {}

  private final Calculator calculator;
  private final Inputs inputs;
  private final @Nullable Bulk bulk;
  private final Rule rule;
  private final LocalDate day;
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<Lookup, Figure> lookedUp = new HashMap<>();
  private final Map<String, List<Results>> tables = new HashMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Reading> readings = new HashSet<>();
  private final Set<Rule> applied = new LinkedHashSet<>();
  private final Set<Rule> outOfForce = new HashSet<>();

  Worksheet(Calculator calculator, Inputs inputs, @Nullable Bulk bulk) {
    super(calculator.results(), List.of());
    this.bulk = bulk;
    this.calculator = calculator;
    this.inputs = inputs;
    calculator.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
    Rules rules = calculator.rules();
    Optional<LocalDate> date = rules.dateOfCase().apply(inputs);
    Optional<Rule> chosen = rules.chosen().apply(inputs);
    LocalDate dated = date.orElse(LocalDate.MAX);
    rule = chosen.orElseGet(() -> rules.on(dated));
    // A rule that is asked for by name brings its own parameters, whatever the date.
    day = chosen.isPresent() && !rule.inForceOn(dated) ? rule.from() : dated;
    applied.add(rule);
    date.ifPresent(given -> warnIfOutOfForce(rule, given));
  }

  /** The version of the law that governs the case. */
  public Rule rule() {
    return rule;
  }

  /** For a case that spans dates, such as a month of flights. The outcome names each rule used. */
  public Rule ruleOn(LocalDate date) {
    Rule version = calculator.rules().on(date);
    applied.add(version);
    warnIfOutOfForce(version, date);
    return version;
  }

  /** The parameter's value on the date of the case. */
  public Figure get(Parameter parameter) {
    return get(parameter, day);
  }

  public Figure get(Parameter parameter, LocalDate date) {
    Parameter declared = parameters.get(parameter.name());
    if (declared == null) {
      throw new IllegalArgumentException(parameter.name() + " is not a declared parameter");
    }
    Parameter.Dated value = declared.on(date);
    // A parameter may only count days to a date, and so stand behind no figure.
    readings.addAll(value.readings());
    return lookedUp.computeIfAbsent(
        new Lookup(declared.name(), value.since()), key -> declared.figure(value));
  }

  /** Adds a row to a result table. */
  public Results addRow(Table table) {
    requireDeclared(table);
    Results row =
        bulk == null ? new Results(table.columns(), table.namedBy()) : new BulkRow(table, bulk);
    tables.computeIfAbsent(table.name(), name -> new ArrayList<>()).add(row);
    return row;
  }

  @Override
  public Stream<Figure> figures() {
    return bulk == null ? super.figures() : Stream.concat(super.figures(), bulk.witnesses());
  }

  /** Shows readings with the results though they decide only a date, a flag or a finding. */
  public void restsOn(Reading... taken) {
    readings.addAll(List.of(taken));
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  public void warn(Text text, Citation citation) {
    add(Finding.warning(text).under(citation));
  }

  public void note(Text text, Citation citation) {
    add(Finding.note(text).under(citation));
  }

  /** The values of a parameter that the formula has looked up, earliest first. */
  List<Rational> lookedUp(Parameter parameter) {
    return parameter.values().stream()
        .filter(dated -> lookedUp.containsKey(new Lookup(parameter.name(), dated.since())))
        .map(Parameter.Dated::value)
        .distinct()
        .toList();
  }

  Outcome outcome() {
    Map<Reading, Object> alternatives = new LinkedHashMap<>();
    for (Item item : calculator.form().items()) {
      if (item instanceof Field<?> field
          && field.reading() != null
          && !inputs.get(field).equals(field.fallback())) {
        alternatives.put(field.reading(), inputs.shown(field));
      }
    }
    List<Finding> bySeverity =
        findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    return new Outcome(
        calculator,
        List.copyOf(applied),
        this,
        Map.copyOf(tables),
        bySeverity,
        Set.copyOf(readings),
        alternatives);
  }

  private void warnIfOutOfForce(Rule version, LocalDate date) {
    if (!version.inForceOn(date) && outOfForce.add(version)) {
      LocalDate until = version.until();
      add(
          Finding.warning(
              until != null && date.isAfter(until)
                  ? Calculator.LABELS.text("afterForce", version.name(), until, date)
                  : Calculator.LABELS.text("beforeForce", version.name(), version.from(), date)));
    }
  }
}
