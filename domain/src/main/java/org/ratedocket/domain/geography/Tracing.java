package org.ratedocket.domain.geography;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Joins the pieces of a route, each within one zone or outside all, into stretches. */
final class Tracing {
  /** In radians, about 500 m. Less comes from rounded coordinates, and is not worth a warning. */
  private static final double NOTABLE_OVERLAP = 8e-5;

  private record Run(
      Optional<String> zone, Position entry, Position exit, double from, double to) {}

  private final List<Run> runs = new ArrayList<>();
  private final Map<List<String>, Double> overlaps = new LinkedHashMap<>();
  private double flown;

  /** The piece goes to the first of its zones. */
  void add(List<String> zones, Position entry, Position exit, double length) {
    Optional<String> zone = zones.stream().findFirst();
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).zone().equals(zone)) {
      Run run = runs.get(last);
      runs.set(last, new Run(zone, run.entry(), exit, run.from(), flown + length));
    } else {
      runs.add(new Run(zone, entry, exit, flown, flown + length));
    }
    if (zones.size() > 1) {
      overlaps.merge(zones, length, Double::sum);
    }
    flown += length;
  }

  Track track(Route route) {
    return new Track(
        route,
        runs.stream().flatMap(run -> run.zone().map(zone -> stretch(zone, run)).stream()).toList(),
        runs.get(0).zone(),
        runs.get(runs.size() - 1).zone(),
        overlaps.entrySet().stream()
            .filter(overlap -> overlap.getValue() > NOTABLE_OVERLAP)
            .map(Map.Entry::getKey)
            .toList());
  }

  private static Track.Stretch stretch(String zone, Run run) {
    return new Track.Stretch(zone, Span.between(run.entry(), run.exit()), run.from(), run.to());
  }
}
