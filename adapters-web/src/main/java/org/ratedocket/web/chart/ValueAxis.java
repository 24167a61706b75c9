package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.web.page.Pages;

/** A scale with round labels, few and short enough to fit a phone. */
public record ValueAxis(Scale scale, BigDecimal step, String unit) {
  private static final int MOST_STEPS = 5;
  private static final int MOST_THOUSANDS = 3;

  /** Ends where the values do, which leaves bars the most room. */
  static ValueAxis within(Scale values, String unit) {
    ValueAxis round = around(values, unit);
    return values.range().signum() == 0 ? round : new ValueAxis(values, round.step, unit);
  }

  /** Ends on labels. */
  public static ValueAxis around(Scale values, String unit) {
    BigDecimal range = values.range().signum() == 0 ? BigDecimal.ONE : values.range();
    int magnitude = range.precision() - range.scale() - 2;
    BigDecimal step =
        Stream.of(2, 5, 10, 20)
            .map(
                digits ->
                    BigDecimal.valueOf(digits).scaleByPowerOfTen(magnitude).stripTrailingZeros())
            .filter(size -> size.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(range) >= 0)
            .findFirst()
            .orElseThrow();
    BigDecimal bottom = values.low().divide(step, 0, RoundingMode.FLOOR).multiply(step);
    BigDecimal top = values.high().divide(step, 0, RoundingMode.CEILING).multiply(step);
    return new ValueAxis(new Scale(bottom, top.max(bottom.add(step))), step, unit);
  }

  /** The unit, and the multiple in which the labels count. */
  public String title() {
    if (thousands() == 0) {
      return unit;
    }
    String multiple = Pages.word("chartMultiple." + thousands());
    return unit.isEmpty() ? multiple : Pages.word("chartUnitIn", unit, multiple);
  }

  public List<Tick> upwards() {
    return ticks(scale::y);
  }

  public List<Tick> across() {
    return ticks(scale::x);
  }

  private List<Tick> ticks(Function<BigDecimal, String> place) {
    BigDecimal first = scale.low().divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, value -> value.compareTo(scale.high()) <= 0, step::add)
        .map(
            value ->
                new Tick(place.apply(value), Pages.say(value.scaleByPowerOfTen(-3 * thousands()))))
        .toList();
  }

  /** How many groups of three zeros every label can do without. */
  private int thousands() {
    return Math.min(MOST_THOUSANDS, Math.max(0, -step.scale() / 3));
  }
}
