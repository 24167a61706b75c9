package org.ratedocket.domain.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Name;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/**
 * A number fixed by law, with each value it has had.
 *
 * @param values earliest first
 */
public record Parameter(String name, Text label, Unit unit, List<Dated> values) {
  /** A value, the day from which it holds and the provision that set it. */
  public record Dated(LocalDate since, Rational value, Citation citation, List<Reading> readings) {}

  public Parameter from(String since, String value, Citation citation, Reading... readings) {
    Dated next = new Dated(LocalDate.parse(since), Rational.of(value), citation, List.of(readings));
    if (values.stream().anyMatch(earlier -> !earlier.since().isBefore(next.since()))) {
      throw new IllegalArgumentException(name + ": give values in the order of their dates");
    }
    return new Parameter(
        name, label, unit, Stream.concat(values.stream(), Stream.of(next)).toList());
  }

  /** For the cells of a statutory table, which share a label with arguments. */
  public Parameter labelled(Text other) {
    return new Parameter(name, other, unit, values);
  }

  /** With this value at every date, under a label that says so. Null leaves it as it is. */
  Parameter supposing(@Nullable Rational value) {
    return value == null
        ? this
        : new Parameter(
            name,
            Calculator.LABELS.text("supposedParameter", label),
            unit,
            values.stream()
                .map(dated -> new Dated(dated.since(), value, dated.citation(), dated.readings()))
                .toList());
  }

  /** Before its first date the first value holds; the calculation warns of that separately. */
  int versionOn(LocalDate day) {
    int version = values.size() - 1;
    while (version > 0 && values.get(version).since().isAfter(day)) {
      version--;
    }
    return version;
  }

  /** For use outside a calculation, where no worksheet records the look-up. */
  public Figure valueOn(LocalDate day) {
    return figure(values.get(versionOn(day)));
  }

  public Figure figure(Dated dated) {
    return Figure.given(
        dated.value(),
        unit,
        new Derivation.Statutory(name, dated.since()),
        new Name(label, dated.citation(), dated.readings()));
  }
}
