package org.ratedocket.domain.geography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two or more points, joined by great circles. */
public record Route(List<Position> points) {
  /** In radians, about 6 km. Nearer than this to opposite, metres would swing the circle round. */
  private static final double OPPOSITE = 1e-3;

  public Route {
    points = List.copyOf(points);
  }

  /** Whether no two points in turn lie opposite each other, with no shortest way between them. */
  public boolean isDefinite() {
    for (int i = 1; i < points.size(); i++) {
      if (areOpposite(points.get(i - 1), points.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The whole route, as points close enough to be joined by straight lines on a map. */
  public List<Position> line() {
    return line(0, Double.POSITIVE_INFINITY);
  }

  List<Position> line(double from, double to) {
    List<Position> line = new ArrayList<>();
    double flown = 0;
    for (Leg leg : legs()) {
      double first = Math.max(0, from - flown);
      double last = Math.min(leg.length(), to - flown);
      int steps = 1 + (int) (Math.toDegrees(last - first) * 2);
      for (int i = 0; last > first && i <= steps; i++) {
        line.add(leg.at(first + (last - first) * i / steps));
      }
      flown += leg.length();
    }
    return line.isEmpty() ? points.subList(0, 1) : line;
  }

  List<Leg> legs() {
    return IntStream.range(1, points.size())
        .filter(i -> Leg.angle(points.get(i - 1), points.get(i)) > Leg.NEGLIGIBLE)
        .mapToObj(i -> new Leg(points.get(i - 1), points.get(i)))
        .toList();
  }

  private static boolean areOpposite(Position one, Position other) {
    return Math.abs(one.latitude() + other.latitude()) <= Math.toDegrees(OPPOSITE)
        && Leg.angle(one, other) > Math.PI - OPPOSITE;
  }
}
