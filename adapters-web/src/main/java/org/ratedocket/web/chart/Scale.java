package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;

/** Places values along a length, as percentages of it. */
public record Scale(BigDecimal low, BigDecimal high) {
  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  /** A stretch of the scale. */
  public record Span(String from, String width) {}

  /** Just wide enough for the values and for zero, where bars start. */
  public static Scale fromZero(Collection<BigDecimal> values) {
    return new Scale(
        Collections.min(values).min(BigDecimal.ZERO), Collections.max(values).max(BigDecimal.ZERO));
  }

  /** From the left. */
  public String x(BigDecimal value) {
    return percent(value.subtract(low));
  }

  /** From the top. */
  public String y(BigDecimal value) {
    return percent(high.subtract(value));
  }

  /** The ends may come in either order. */
  public Span span(BigDecimal one, BigDecimal other) {
    return new Span(x(one.min(other)), percent(one.subtract(other).abs()));
  }

  boolean holdsZero() {
    return low.signum() <= 0 && high.signum() >= 0;
  }

  BigDecimal range() {
    return high.subtract(low);
  }

  private String percent(BigDecimal length) {
    return range().signum() == 0
        ? "0"
        : length.multiply(WHOLE).divide(range(), 2, RoundingMode.HALF_UP).toPlainString();
  }
}
