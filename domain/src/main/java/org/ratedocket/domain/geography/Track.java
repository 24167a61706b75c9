package org.ratedocket.domain.geography;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A route, and the zones that it passes through.
 *
 * @param stretches in the order flown; what lies outside every zone has none
 * @param overlaps each set of zones that claim the same part of the route, the one that gets it
 *     first
 */
public record Track(
    Route route,
    List<Stretch> stretches,
    Optional<String> startsIn,
    Optional<String> endsIn,
    List<List<String>> overlaps) {

  /** An unbroken part of a route within one zone. {@code from} and {@code to} are radians flown. */
  public record Stretch(String zone, Span span, double from, double to) {}

  /** The zones in the order first entered, each with its stretches. */
  public Map<String, List<Span>> byZone() {
    Map<String, List<Span>> zones = new LinkedHashMap<>();
    for (Stretch stretch : stretches) {
      zones.computeIfAbsent(stretch.zone(), zone -> new ArrayList<>()).add(stretch.span());
    }
    return zones;
  }

  /** The stretch, as points close enough to be joined by straight lines on a map. */
  public List<Position> line(Stretch stretch) {
    return route.line(stretch.from(), stretch.to());
  }
}
