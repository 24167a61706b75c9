package org.ratedocket.web.chart;

/** An SVG path, which is broken wherever a point does not join the one before. */
public final class Stroke {
  private final StringBuilder path = new StringBuilder();

  public void to(String x, String y, boolean joined) {
    // A stroke of no length still draws its round ends, so a lone value shows as a dot.
    path.append(joined ? 'L' : 'M').append(x).append(' ').append(y).append(joined ? "" : "h0");
  }

  public String path() {
    return path.toString();
  }
}
