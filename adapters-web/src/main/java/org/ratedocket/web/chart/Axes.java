package org.ratedocket.web.chart;

import java.util.List;

/**
 * The frame of a plot over time.
 *
 * @param rules the places of the upright lines
 */
public record Axes(
    String valueTitle, List<Tick> values, String timeTitle, List<Tick> times, List<String> rules) {

  public static Axes of(ValueAxis values, TimeAxis time, String timeTitle) {
    List<Tick> ticks = time.ticks();
    return new Axes(
        values.title(), values.upwards(), timeTitle, ticks, ticks.stream().map(Tick::at).toList());
  }

  /** For a few days, each named between its two midnights. */
  static Axes ofDays(ValueAxis values, TimeAxis time, String timeTitle) {
    return new Axes(values.title(), values.upwards(), timeTitle, time.noons(), time.midnights());
  }

  public Axes titled(String title) {
    return new Axes(title, values, timeTitle, times, rules);
  }
}
