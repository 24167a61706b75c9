package org.ratedocket.domain.geography;

import java.math.BigDecimal;

/** The great circle from an entry to an exit, and its angle in radians. */
public record Span(Position entry, Position exit, double angle) {
  public static Span between(Position entry, Position exit) {
    return new Span(entry, exit, Leg.angle(entry, exit));
  }

  /** On a sphere with this radius in kilometres, rounded half up to the metre. */
  public BigDecimal kilometres(BigDecimal radius) {
    return BigDecimal.valueOf(Math.round(angle * radius.doubleValue() * 1_000), 3);
  }
}
