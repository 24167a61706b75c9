package org.ratedocket.domain.geography;

import static org.ratedocket.domain.geography.ZoneTable.TERMS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Text;

/** Lays an area flat in longitude and latitude, in one piece even across the antimeridian. */
final class Areas {
  static final double TURN = 360;
  private static final GeometryFactory PLANE = new GeometryFactory();

  private Areas() {}

  /** The area's western edge comes to lie from -180 up to 180. */
  static Polygon flat(List<List<Position>> rings) {
    LinearRing border = ring(rings.get(0), -TURN / 2);
    double west = border.getEnvelopeInternal().getMinX();
    Polygon area =
        PLANE.createPolygon(
            border,
            rings.stream().skip(1).map(hole -> ring(hole, west)).toArray(LinearRing[]::new));
    IsValidOp validity = new IsValidOp(area);
    // A ring that touches itself at a point still says plainly what is inside.
    validity.setSelfTouchingRingFormingHoleValid(true);
    TopologyValidationError error = validity.getValidationError();
    if (error == null || error.getErrorType() == TopologyValidationError.DISCONNECTED_INTERIOR) {
      return area;
    }
    Coordinate at = error.getCoordinate();
    Text where = new Position(at.y, Math.IEEEremainder(at.x, TURN)).text();
    throw new Unreadable(
        switch (error.getErrorType()) {
          case TopologyValidationError.HOLE_OUTSIDE_SHELL, TopologyValidationError.NESTED_HOLES ->
              TERMS.text("strayHole", where);
          case TopologyValidationError.TOO_FEW_POINTS -> TERMS.text("tooFewPoints");
          default -> TERMS.text("crossesItself", where);
        });
  }

  static List<List<Position>> rings(Polygon area) {
    return Stream.concat(
            Stream.of(area.getExteriorRing()),
            IntStream.range(0, area.getNumInteriorRing()).mapToObj(area::getInteriorRingN))
        .map(ring -> Stream.of(ring.getCoordinates()).map(at -> new Position(at.y, at.x)).toList())
        .toList();
  }

  private static LinearRing ring(List<Position> points, double west) {
    check(points);
    Coordinate[] ring = unwrapped(points, false);
    if (!closes(ring) || Area.ofRing(ring) == 0) {
      ring = unwrapped(points, true);
    }
    DoubleSummaryStatistics span = Stream.of(ring).mapToDouble(at -> at.x).summaryStatistics();
    if (!closes(ring) || span.getMax() - span.getMin() > TURN) {
      throw new Unreadable(TERMS.text("roundsAPole", points.get(0).text()));
    }
    double shift = TURN * Math.ceil(Position.snap(west - span.getMin()) / TURN);
    return PLANE.createLinearRing(
        Stream.of(ring)
            .map(at -> new Coordinate(Position.snap(at.x + shift), Position.snap(at.y)))
            .toArray(Coordinate[]::new));
  }

  /**
   * Takes each border the short way round.
   *
   * @param wholeParallels whether one from -180 to 180 goes all the way instead, as in a polar cap
   */
  private static Coordinate[] unwrapped(List<Position> points, boolean wholeParallels) {
    Coordinate[] ring = new Coordinate[points.size()];
    double shift = 0;
    for (int i = 0; i < ring.length; i++) {
      Position point = points.get(i);
      double step = point.longitude() - points.get(Math.max(0, i - 1)).longitude();
      if (Math.abs(step) > TURN / 2 && !(wholeParallels && Math.abs(step) == TURN)) {
        shift -= TURN * Math.rint(step / TURN);
      }
      ring[i] = new Coordinate(point.longitude() + shift, point.latitude());
    }
    return ring;
  }

  private static boolean closes(Coordinate[] ring) {
    return ring[0].equals2D(ring[ring.length - 1]);
  }

  private static void check(List<Position> ring) {
    for (Position point : ring) {
      if (!(Math.abs(point.latitude()) <= 90 && Math.abs(point.longitude()) <= TURN)) {
        throw new Unreadable(
            TERMS.text("offTheGlobe", written(point.longitude()), written(point.latitude())));
      }
    }
    if (ring.size() < 4) {
      throw new Unreadable(TERMS.text("tooFewPoints"));
    }
    Position first = ring.get(0);
    Position last = ring.get(ring.size() - 1);
    if (first.latitude() != last.latitude() || first.longitude() != last.longitude()) {
      throw new Unreadable(TERMS.text("openRing", first.text()));
    }
  }

  private static String written(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }
}
