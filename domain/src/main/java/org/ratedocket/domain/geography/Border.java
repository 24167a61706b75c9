package org.ratedocket.domain.geography;

import java.util.function.DoubleConsumer;
import org.locationtech.jts.geom.Coordinate;

/** One edge of a zone, straight in longitude and latitude, and so curved on the globe. */
record Border(Coordinate from, Coordinate to, Vector first, Vector last) {
  /** In radians, about 60 m. A piece this short strays from straight by under a millimetre. */
  private static final double STRAIGHT = 1e-5;

  /** A point this near the circle is on it. */
  private static final double ON = 1e-11;

  static Border between(Coordinate from, Coordinate to) {
    return new Border(from, to, Vector.towards(from.y, from.x), Vector.towards(to.y, to.x));
  }

  /** Tells how far along the leg's circle it is met, each time that it is. */
  void meet(Leg leg, DoubleConsumer along) {
    double before = leg.side(first);
    double after = leg.side(last);
    double span = Math.toRadians(Math.abs(to.x - from.x) + Math.abs(to.y - from.y));
    double nearest = Math.min(Math.abs(before), Math.abs(after));
    // No part of the edge bulges from its chord by more than an eighth of its span squared.
    if (before * after > 0 && nearest > span * span / 8 + ON) {
      return;
    }
    if (span < STRAIGHT) {
      if (nearest < ON || before * after < 0) {
        double share = before == after ? 0 : Math.max(0, Math.min(1, before / (before - after)));
        along.accept(leg.along(first) + share * (leg.along(last) - leg.along(first)));
      }
      return;
    }
    Coordinate half = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
    Vector middle = Vector.towards(half.y, half.x);
    if (Math.abs(before) < ON
        && Math.abs(after) < ON
        && Math.abs(leg.side(middle)) < ON
        && isArc()) {
      // The leg runs along the edge, so only its ends matter.
      along.accept(leg.along(first));
      along.accept(leg.along(last));
      return;
    }
    new Border(from, half, first, middle).meet(leg, along);
    new Border(half, to, middle, last).meet(leg, along);
  }

  /** Whether it is part of a great circle itself: a meridian, the equator, or a pole. */
  private boolean isArc() {
    return from.x == to.x || (from.y == to.y && from.y % 90 == 0);
  }
}
