package org.ratedocket.domain.geography;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The edges of all zones, indexed so that a leg is tested only against those near it. */
final class Borders {
  /** In radians, about 130 km: the length of a leg that one look-up covers. */
  private static final double REACH = 0.02;

  private final STRtree index = new STRtree();

  Borders(List<Polygon> areas) {
    for (Polygon area : areas) {
      Geometry rings = area.getBoundary();
      for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
        Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
        for (int i = 1; i < points.length; i++) {
          index.insert(
              new Envelope(points[i - 1], points[i]), Border.between(points[i - 1], points[i]));
        }
      }
    }
    index.build();
  }

  /** The leg's start, each place at which it meets a border, and its end. */
  List<Double> cuts(Leg leg) {
    Set<Double> met = new TreeSet<>();
    near(leg).forEach(border -> border.meet(leg, met::add));
    List<Double> cuts = new ArrayList<>(List.of(0.0));
    for (double along : met) {
      if (along > cuts.get(cuts.size() - 1) + Leg.NEGLIGIBLE
          && along < leg.length() - Leg.NEGLIGIBLE) {
        cuts.add(along);
      }
    }
    cuts.add(leg.length());
    return cuts;
  }

  private Set<Border> near(Leg leg) {
    Set<Border> near = Collections.newSetFromMap(new IdentityHashMap<>());
    int pieces = (int) Math.ceil(leg.length() / REACH);
    double piece = leg.length() / pieces;
    for (int i = 0; i < pieces; i++) {
      Envelope box = around(leg.at((i + 0.5) * piece), piece / 2 + Leg.NEGLIGIBLE);
      for (int turn = -1; turn <= 2; turn++) {
        Envelope turned = box.copy();
        turned.translate(turn * Areas.TURN, 0);
        index.query(turned, border -> near.add((Border) border));
      }
    }
    return near;
  }

  /** A box that holds every point within the radius. Near a pole it takes in all longitudes. */
  private static Envelope around(Position centre, double radius) {
    double high = Math.toDegrees(radius);
    double wide =
        Math.abs(centre.latitude()) + high >= 90
            ? Areas.TURN / 2
            : Math.toDegrees(
                Math.asin(
                    Math.min(1, Math.sin(radius) / Math.cos(Math.toRadians(centre.latitude())))));
    Envelope box = new Envelope(new Coordinate(centre.longitude(), centre.latitude()));
    box.expandBy(wide, high);
    return box;
  }
}
