package org.ratedocket.web.billing;

import java.util.ArrayList;
import java.util.List;
import org.ratedocket.domain.geography.Position;

/** A window on the grid of longitude and latitude, in which the zones' borders are straight. */
record Projection(double longitude, double latitude, double perDegreeEast, double perDegreeNorth) {
  static final int WIDTH = 1600;
  static final int HEIGHT = 1000;
  private static final double TURN = 360;
  private static final double MARGIN = 1.35;
  private static final double LEAST_DEGREES = 3;

  /** Centred on the line, and true to shape at its middle latitude. */
  static Projection around(List<Position> line) {
    var east = unbroken(line).stream().mapToDouble(Position::longitude).summaryStatistics();
    var north = line.stream().mapToDouble(Position::latitude).summaryStatistics();
    double latitude = (north.getMin() + north.getMax()) / 2;
    double narrowing = Math.max(0.2, Math.cos(Math.toRadians(latitude)));
    double wide = (east.getMax() - east.getMin()) * narrowing * HEIGHT / WIDTH;
    double high = Math.max(LEAST_DEGREES, Math.max(wide, north.getMax() - north.getMin()));
    double scale = HEIGHT / (high * MARGIN);
    return new Projection((east.getMin() + east.getMax()) / 2, latitude, scale * narrowing, scale);
  }

  /** The line with no jump at the antimeridian, on the window's side of it. */
  List<Position> placed(List<Position> line) {
    List<Position> whole = unbroken(line);
    double middle = whole.get(whole.size() / 2).longitude();
    return shifted(whole, TURN * Math.rint((longitude - middle) / TURN));
  }

  /** An area's path, for each time that it shows in the window; empty if it never does. */
  String area(List<List<Position>> rings) {
    StringBuilder path = new StringBuilder();
    for (int turn = -2; turn <= 1; turn++) {
      double shift = turn * TURN;
      if (shows(shifted(rings.get(0), shift))) {
        rings.forEach(ring -> path.append(path(shifted(ring, shift))).append('Z'));
      }
    }
    return path.toString();
  }

  String path(List<Position> line) {
    List<String> points = new ArrayList<>();
    for (Position position : line) {
      String point = x(position) + " " + y(position);
      if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
        points.add(point);
      }
    }
    return "M" + String.join("L", points);
  }

  long x(Position position) {
    return Math.round(WIDTH / 2.0 + (position.longitude() - longitude) * perDegreeEast);
  }

  long y(Position position) {
    return Math.round(HEIGHT / 2.0 - (position.latitude() - latitude) * perDegreeNorth);
  }

  private boolean shows(List<Position> ring) {
    var across = ring.stream().mapToLong(this::x).summaryStatistics();
    var down = ring.stream().mapToLong(this::y).summaryStatistics();
    return across.getMax() > 0
        && across.getMin() < WIDTH
        && down.getMax() > 0
        && down.getMin() < HEIGHT;
  }

  private static List<Position> unbroken(List<Position> line) {
    List<Position> whole = new ArrayList<>();
    double last = line.get(0).longitude();
    for (Position point : line) {
      last = point.longitude() + TURN * Math.rint((last - point.longitude()) / TURN);
      whole.add(new Position(point.latitude(), last));
    }
    return whole;
  }

  private static List<Position> shifted(List<Position> line, double east) {
    return line.stream().map(at -> new Position(at.latitude(), at.longitude() + east)).toList();
  }
}
