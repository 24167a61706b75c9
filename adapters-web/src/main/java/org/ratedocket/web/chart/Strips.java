package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.util.List;

/**
 * Rows of bars against one axis, each between its name and its figures.
 *
 * @param heading stands over the figures
 */
public record Strips(ValueAxis axis, String heading, List<Key> legend, List<Strip> strips) {
  private static final int LANE = 20;
  private static final int MARGINS = 12;

  /**
   * One row.
   *
   * @param figures one for each lane of bars
   * @param detail said under the figures
   * @param alert what is wrong with the row, if anything
   * @param total whether it sums up the rows above
   */
  public record Strip(
      String name,
      List<String> figures,
      String detail,
      String alert,
      boolean total,
      List<Bar> bars,
      List<Pin> pins) {

    public int height() {
      return figures.size() * LANE + MARGINS;
    }

    /** Where a bar's top is, in pixels from the middle of the row. */
    public int top(Bar bar) {
      return bar.lane() * LANE - figures.size() * LANE / 2 + 1;
    }
  }

  /** Lanes count from the top of the row. */
  public record Bar(String look, Scale.Span span, int lane) {}

  /** A value that is pointed at: a cap, or the middle of a band. */
  public record Pin(String look, String at) {}

  public boolean showsZero() {
    return axis.scale().holdsZero();
  }

  public String zero() {
    return axis.scale().x(BigDecimal.ZERO);
  }
}
