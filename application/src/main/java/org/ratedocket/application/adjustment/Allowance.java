package org.ratedocket.application.adjustment;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Entries;

/**
 * A version as the authority adjusted it. Like a report, it needs neither the calculator nor its
 * labels to be read.
 *
 * @param entries the inputs after every adjustment
 * @param report explained. Its places count the rows of {@code entries}; its words number rows as
 *     the company filed them
 * @param adjustments in the order in which they were made and applied
 */
public record Allowance(Entries entries, Report report, List<Adjustment> adjustments) {
  /**
   * One step from claimed to allowed.
   *
   * @param effects on each result that it changed, given the adjustments before it
   */
  public record Adjustment(
      UUID id, String reason, Person by, Instant at, List<Change> changes, List<Effect> effects) {
    public List<Amendment> amendments() {
      return changes.stream().map(Change::amendment).toList();
    }
  }

  /**
   * An amendment in words.
   *
   * @param before the value with its unit, or the whole row; null where there was none
   * @param after the same
   */
  public record Change(
      Amendment amendment, String where, @Nullable String before, @Nullable String after) {}

  /**
   * What an adjustment did to one result.
   *
   * @param result see {@link Result#id()}
   * @param before null where the result was not given, which is not zero
   * @param difference of the two values as written; null unless both are numbers
   */
  public record Effect(
      String result,
      String label,
      Report.Type type,
      String unit,
      @Nullable Level before,
      @Nullable Level after,
      @Nullable String difference) {}

  /**
   * A result at one stage.
   *
   * @param value as a report writes it
   * @param shown for people, without the unit
   * @param fraction the exact value "a/b" of a number that does not end
   */
  public record Level(String value, String shown, @Nullable String fraction) {
    /** Only of a number. */
    public Rational exact() {
      if (fraction == null) {
        return Rational.of(value);
      }
      int stroke = fraction.indexOf('/');
      return Rational.of(fraction.substring(0, stroke))
          .over(Rational.of(fraction.substring(stroke + 1)));
    }
  }

  /**
   * Applies the adjustments in order to a version's entries.
   *
   * @throws Refusal if the figures do not calculate at some stage
   */
  public static Allowance calculate(
      Calculator calculator, Entries filed, List<Paper.Adjustment> adjustments) {
    return new Allowing(calculator, filed).apply(adjustments);
  }

  /**
   * Calculates this allowance anew from the version's entries and its own amendments, taking over
   * only ids, reasons, authors and times. With the same calculator, the result equals this one.
   *
   * @throws Refusal if the figures do not calculate at some stage
   */
  public Allowance replay(Calculator calculator, Entries filed) {
    return calculate(
        calculator,
        filed,
        adjustments.stream()
            .map(
                made ->
                    new Paper.Adjustment(
                        new Writing(made.id(), 0, made.reason(), List.of(), made.by(), made.at()),
                        made.amendments()))
            .toList());
  }
}
