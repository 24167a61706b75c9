package org.ratedocket.domain.calculation;

import static java.util.Objects.requireNonNull;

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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;

/** Where a formula looks up the law of its case, and sets down results and findings. */
public final class Worksheet extends Results {
  /** A parameter, and the figure of each of its values that has been looked up. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read for each flight.
  private record Lookup(Parameter parameter, @Nullable Figure[] figures) {}

  /** A result table, and its rows unless a sink takes them. */
  @SuppressWarnings("ArrayRecordComponent") // As above.
  private record Rows(Item[] columns, List<Results> kept) {}

  private final Calculator calculator;
  private final Inputs inputs;
  private final boolean inBulk;
  private final @Nullable RowSink sink;
  private final Rule rule;
  private final LocalDate day;
  private final Map<String, Lookup> parameters = new HashMap<>();
  private final @Nullable Rows[] tables;
  private final List<BulkRow> open = new ArrayList<>();
  private final Map<LocalDate, Rule> ruleByDay = new HashMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Reading> readings = new HashSet<>();
  private final Set<Rule> applied = new LinkedHashSet<>();
  private final Set<Rule> outOfForce = new HashSet<>();

  Worksheet(Calculator calculator, Inputs inputs, boolean inBulk, @Nullable RowSink sink) {
    super(calculator.results().toArray(Item[]::new), List.of());
    this.tables = new Rows[calculator.results().size()];
    this.inBulk = inBulk;
    this.sink = sink;
    this.calculator = calculator;
    this.inputs = inputs;
    calculator
        .parameters()
        .forEach(
            parameter ->
                parameters.put(
                    parameter.name(),
                    new Lookup(parameter, new Figure[parameter.values().size()])));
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
    Rule version = ruleByDay.get(date);
    if (version == null) {
      version = calculator.rules().on(date);
      ruleByDay.put(date, version);
      applied.add(version);
      warnIfOutOfForce(version, date);
    }
    return version;
  }

  /** The parameter's value on the date of the case. */
  public Figure get(Parameter parameter) {
    return get(parameter, day);
  }

  public Figure get(Parameter parameter, LocalDate date) {
    Lookup declared = parameters.get(parameter.name());
    if (declared == null) {
      throw new IllegalArgumentException(parameter.name() + " is not a declared parameter");
    }
    int version = declared.parameter().versionOn(date);
    Figure figure = declared.figures()[version];
    if (figure == null) {
      figure = declared.parameter().valueOn(date);
      declared.figures()[version] = figure;
      // A parameter may only count days to a date, and so stand behind no figure.
      restsOn(figure.readings());
    }
    return figure;
  }

  /** Adds a row to a result table. */
  public Results addRow(Table table) {
    int position = position(table);
    Rows rows = tables[position];
    if (rows == null) {
      rows = new Rows(table.columns().toArray(Item[]::new), new ArrayList<>());
      tables[position] = rows;
    }
    Results row =
        inBulk
            ? new BulkRow(table, rows.columns(), this)
            : new Results(rows.columns(), table.namedBy());
    if (sink == null) {
      rows.kept().add(row);
    } else {
      open.add((BulkRow) row);
    }
    return row;
  }

  /**
   * Works out one item of a list, whose rows get no more values afterwards, so that a sink may take
   * them.
   *
   * @throws Refusal as the work does, unless the sink sets the item aside
   */
  public void item(Runnable work) {
    completeRows();
    try {
      work.run();
    } catch (Refusal refusal) {
      open.clear();
      if (sink == null || !sink.setsAside(refusal)) {
        throw refusal;
      }
    }
    completeRows();
  }

  private void completeRows() {
    for (int i = 0; sink != null && i < open.size(); i++) {
      BulkRow row = open.get(i);
      row.complete();
      sink.accept(row.table(), row);
    }
    open.clear();
  }

  /** Shows readings with the results though they decide only a date, a flag or a finding. */
  public void restsOn(Reading... taken) {
    for (Reading reading : taken) {
      readings.add(reading);
    }
  }

  void restsOn(List<Reading> taken) {
    for (int i = 0; i < taken.size(); i++) {
      readings.add(taken.get(i));
    }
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
    Lookup declared = parameters.get(parameter.name());
    return IntStream.range(0, declared == null ? 0 : declared.figures().length)
        .filter(version -> requireNonNull(declared).figures()[version] != null)
        .mapToObj(version -> parameter.values().get(version).value())
        .distinct()
        .toList();
  }

  Outcome outcome() {
    completeRows();
    Map<String, List<Results>> kept = new HashMap<>();
    for (int i = 0; i < tables.length; i++) {
      Rows rows = tables[i];
      if (rows != null && sink == null) {
        kept.put(calculator.results().get(i).name(), rows.kept());
      }
    }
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
        Map.copyOf(kept),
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
