package org.ratedocket.web.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines over time.
 *
 * @param zero null if the axis does not reach it
 */
public record Lines(Axes axes, @Nullable String zero, List<Line> lines, List<Mark> marks) {
  /** An SVG path, broken wherever a value is missing. */
  public record Line(Key key, String path) {}

  /**
   * A time that is pointed out.
   *
   * @param y where the first line then stands; null if it has no value
   */
  public record Mark(Key key, String time, String x, @Nullable String y) {}

  /** A lone line needs no key: the axis is named after it. */
  public List<Key> legend() {
    return Stream.concat(
            lines.stream().filter(line -> lines.size() > 1).map(Line::key),
            marks.stream().map(Mark::key))
        .toList();
  }
}
