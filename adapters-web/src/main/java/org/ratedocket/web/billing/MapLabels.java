package org.ratedocket.web.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.web.billing.RouteMap.Mark;

/** Places words beside a route, and leaves out those that would run into each other. */
final class MapLabels {
  /** In the map's units: about the width of a zone's code on a phone. */
  private static final int ROOM = 100;

  private final Projection map;
  private final List<Position> taken = new ArrayList<>();

  MapLabels(Projection map) {
    this.map = map;
  }

  /** Above or below the end, on the side from which the route does not come. */
  Mark atEnd(String text, Position end, Position next) {
    return mark(text, end, 0, next.latitude() < end.latitude() ? -11 : 20);
  }

  /** Above the middle of the line, or to its left if it is steep; empty if there is no room. */
  Optional<Mark> beside(String text, List<Position> line) {
    Position before = line.get((line.size() - 1) / 2);
    Position after = line.get(line.size() / 2);
    Position middle =
        new Position(
            (before.latitude() + after.latitude()) / 2,
            (before.longitude() + after.longitude()) / 2);
    if (taken.stream().anyMatch(other -> apart(middle, other) < ROOM)) {
      return Optional.empty();
    }
    taken.add(middle);
    Position first = line.get(0);
    Position last = line.get(line.size() - 1);
    boolean steep = Math.abs(map.y(last) - map.y(first)) > Math.abs(map.x(last) - map.x(first));
    return Optional.of(steep ? mark(text, middle, -18, 4) : mark(text, middle, 0, -11));
  }

  Mark point(Position at) {
    return mark("", at, 0, 0);
  }

  private double apart(Position one, Position other) {
    return Math.hypot((double) map.x(one) - map.x(other), (double) map.y(one) - map.y(other));
  }

  private Mark mark(String text, Position at, int dx, int dy) {
    return new Mark(
        text, percent(map.x(at), Projection.WIDTH), percent(map.y(at), Projection.HEIGHT), dx, dy);
  }

  private static String percent(long part, int whole) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * part / whole);
  }
}
