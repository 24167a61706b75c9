package org.ratedocket.web.chart;

/**
 * An entry of a legend.
 *
 * @param look as on the bar, pin or line that it explains
 */
public record Key(Shape shape, String look, String label) {
  /** What is drawn beside the label. */
  public enum Shape {
    BAR,
    PIN,
    LINE,
    MARK
  }

  /** So many fills and kinds of line can be told apart without colour. */
  private static final int LOOKS = 6;

  static String look(int series) {
    return Integer.toString(series % LOOKS + 1);
  }
}
