package org.ratedocket.application.calculation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.law.Reading;

/**
 * A calculation in words and decimal strings. It needs neither the calculator nor its labels to be
 * read, so a sealed version still shows as it did after both have changed.
 *
 * @param revision of the calculator's code
 * @param headline the name of the result that people look for first
 * @param steps every named figure behind the results, operands first; a step's id is its index
 */
public record Report(
    String calculator,
    String title,
    int revision,
    List<AppliedRule> rules,
    String headline,
    List<Value> results,
    List<ResultTable> tables,
    List<Remark> findings,
    List<TakenReading> readings,
    List<Step> steps) {

  /** A version of the law. */
  public record AppliedRule(String id, String name) {}

  /** How a value is given to programs. */
  public enum Type {
    NUMBER,
    FLAG,
    TEXT
  }

  /**
   * One result.
   *
   * @param value for programs
   * @param shown for people, without the unit
   * @param step its explanation, if it is a figure and the report is explained
   */
  public record Value(
      String name,
      String label,
      Type type,
      String value,
      String shown,
      String unit,
      @Nullable Integer step) {
    public String withUnit() {
      return Wording.withUnit(shown, unit);
    }
  }

  /** A column of a result table. */
  public record Column(String name, String label, Type type, String unit) {}

  /** A result table. A row lacks the columns that do not apply to it. */
  public record ResultTable(
      String name, String label, List<Column> columns, List<Map<String, Value>> rows) {}

  /** A finding; {@code where} names its place in words. */
  public record Remark(
      Finding.Severity severity,
      String code,
      String message,
      @Nullable Place place,
      @Nullable String where,
      @Nullable Cited citation) {
    public boolean isWarning() {
      return severity == Finding.Severity.WARNING;
    }
  }

  /** A reading, with the alternative that the request chose instead, if any. */
  public record TakenReading(
      String id,
      String title,
      Cited citation,
      String passage,
      String meaning,
      String why,
      @Nullable String alternative) {

    public static TakenReading of(Reading reading, @Nullable Object alternative, Wording wording) {
      return new TakenReading(
          reading.id(),
          wording.say(reading.title()),
          Cited.of(reading.citation(), wording),
          wording.say(reading.passage()),
          wording.say(reading.meaning()),
          wording.say(reading.why()),
          alternative == null ? null : wording.say(alternative));
    }
  }

  /** The headline result, unless it is a table or was not given. */
  public Optional<Value> headlineValue() {
    return results.stream().filter(value -> value.name().equals(headline)).findFirst();
  }

  /** The headline as lists show it. */
  public Optional<Submission.Headline> brief() {
    return headlineValue()
        .map(
            value ->
                new Submission.Headline(
                    value.label(), value.withUnit(), value.value(), value.unit()));
  }

  /** For when the tables are given in another way. */
  public Report withoutTables() {
    return new Report(
        calculator,
        title,
        revision,
        rules,
        headline,
        results,
        List.of(),
        findings,
        readings,
        steps);
  }

  /** The readings on which a step rests, through any of its operands. */
  public List<TakenReading> readingsBehind(Step step) {
    Set<String> ids = new HashSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Step> open = new ArrayDeque<>(List.of(step));
    while (!open.isEmpty()) {
      Step next = open.pop();
      ids.addAll(next.readings());
      next.operands().stream().filter(seen::add).map(steps::get).forEach(open::push);
    }
    return readings.stream().filter(reading -> ids.contains(reading.id())).toList();
  }
}
