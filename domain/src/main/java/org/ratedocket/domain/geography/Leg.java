package org.ratedocket.domain.geography;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/** The great circle between two points. Lengths are angles, in radians. */
final class Leg {
  /** Under a metre on the Earth. Points this close are the same point. */
  static final double NEGLIGIBLE = 1e-7;

  private static final Geodesic SPHERE = new Geodesic(1, 0);

  private final GeodesicLine line;
  private final Vector start;
  private final Vector pole;
  private final Vector ahead;

  /** The points are neither the same nor opposite. */
  Leg(Position from, Position to) {
    line = SPHERE.InverseLine(from.latitude(), from.longitude(), to.latitude(), to.longitude());
    start = Vector.towards(from.latitude(), from.longitude());
    pole = start.cross(Vector.towards(to.latitude(), to.longitude())).unit();
    ahead = pole.cross(start);
  }

  static double angle(Position from, Position to) {
    return SPHERE.Inverse(
            from.latitude(), from.longitude(), to.latitude(), to.longitude(), GeodesicMask.DISTANCE)
        .s12;
  }

  double length() {
    return line.Distance();
  }

  Position at(double along) {
    GeodesicData point = line.Position(along, GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
    return new Position(Position.snap(point.lat2), Position.snap(point.lon2));
  }

  /** How far the point lies to the left of the circle; negative to its right. */
  double side(Vector point) {
    return pole.dot(point);
  }

  /** How far along the circle the point lies; negative behind the start. */
  double along(Vector point) {
    return StrictMath.atan2(ahead.dot(point), start.dot(point));
  }
}
