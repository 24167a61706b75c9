package org.ratedocket.application.comparison;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Rational;

/**
 * One input or result on both sides of a comparison. A side that lacks it is null, and never zero.
 *
 * @param id its name; in a result table, see {@link Result#id()}
 */
public record Move(
    String id, Report.Column what, Report.@Nullable Value before, Report.@Nullable Value after) {
  private static final Rational HUNDRED = Rational.of(100);

  public boolean isChanged() {
    if (before == null || after == null) {
      return before != null || after != null;
    }
    return difference()
        .map(difference -> difference.signum() != 0)
        .orElseGet(
            () -> !before.value().equals(after.value()) || !before.unit().equals(after.unit()));
  }

  /** Empty unless both are numbers in one unit. */
  public Optional<Rational> difference() {
    return isNumber(before)
            && isNumber(after)
            && requireNonNull(before).unit().equals(requireNonNull(after).unit())
        ? Optional.of(Rational.of(after.value()).minus(Rational.of(before.value())))
        : Optional.empty();
  }

  /** The difference of the two numbers at the decimals that they are shown with. */
  public Optional<BigDecimal> shownDifference() {
    return difference()
        .map(
            exact -> {
              int decimals =
                  Math.max(
                      decimals(requireNonNull(before).shown()),
                      decimals(requireNonNull(after).shown()));
              return Rational.of(after.value())
                  .rounded(decimals, RoundingMode.HALF_UP)
                  .subtract(Rational.of(before.value()).rounded(decimals, RoundingMode.HALF_UP));
            });
  }

  /** The difference in percent of the earlier number's size; empty if that is zero. */
  public Optional<Rational> percent() {
    return difference()
        .flatMap(
            difference ->
                Optional.of(Rational.of(requireNonNull(before).value()).abs())
                    .filter(size -> size.signum() != 0)
                    .map(size -> difference.times(HUNDRED).over(size)));
  }

  /** Whether it moved by more than so many percent. Any move away from zero has. */
  public boolean exceeds(Rational threshold) {
    return difference().filter(difference -> difference.signum() != 0).isPresent()
        && percent().map(percent -> percent.abs().compareTo(threshold) > 0).orElse(true);
  }

  /** How many decimals a number has, as the reader is shown it. */
  public static int decimals(String shown) {
    int mark = shown.lastIndexOf(Wording.READER.language().decimalMark());
    return mark < 0 ? 0 : shown.length() - mark - 1;
  }

  private static boolean isNumber(Report.@Nullable Value value) {
    return value != null && value.type() == Report.Type.NUMBER;
  }
}
