package org.ratedocket.domain.geography;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Zones, prepared for tracing many routes. Every point belongs to one zone at most: on a shared
 * border, or where zones overlap, to the one whose code comes first. Threads may share an atlas.
 */
public final class Atlas {
  /** A zone, or one of its parts. */
  public record Region(String zone, Outline outline) {}

  private record Prepared(String zone, IndexedPointInAreaLocator locator) {}

  /** More than a month of European traffic has. */
  private static final int MOST_REMEMBERED = 50_000;

  private final List<Region> regions;
  private final STRtree areas = new STRtree();
  private final Borders borders;
  private final Map<Route, Track> traced = new ConcurrentHashMap<>();

  public Atlas(List<Region> regions) {
    this.regions = List.copyOf(regions);
    for (Region region : regions) {
      region
          .outline()
          .areas()
          .forEach(
              area ->
                  areas.insert(
                      area.getEnvelopeInternal(),
                      new Prepared(region.zone(), new IndexedPointInAreaLocator(area))));
    }
    areas.build();
    borders =
        new Borders(regions.stream().flatMap(region -> region.outline().areas().stream()).toList());
  }

  public List<Region> regions() {
    return regions;
  }

  /** Each route is traced once, and remembered. */
  public Track trace(Route route) {
    if (traced.size() > MOST_REMEMBERED) {
      traced.clear();
    }
    return traced.computeIfAbsent(route, this::follow);
  }

  private Track follow(Route route) {
    Tracing tracing = new Tracing();
    List<Leg> legs = route.legs();
    for (Leg leg : legs) {
      List<Double> cuts = borders.cuts(leg);
      for (int i = 1; i < cuts.size(); i++) {
        double from = cuts.get(i - 1);
        double to = cuts.get(i);
        tracing.add(zonesAt(leg.at((from + to) / 2)), leg.at(from), leg.at(to), to - from);
      }
    }
    if (legs.isEmpty()) {
      Position only = route.points().get(0);
      tracing.add(zonesAt(only), only, only, 0);
    }
    return tracing.track(route);
  }

  /** The zones that the point is inside, by code; failing that, the first whose border it is on. */
  private List<String> zonesAt(Position point) {
    Set<String> inside = new TreeSet<>();
    Set<String> bordering = new TreeSet<>();
    for (int turn = -1; turn <= 1; turn++) {
      Coordinate at =
          new Coordinate(Position.snap(point.longitude() + turn * Areas.TURN), point.latitude());
      areas.query(
          new Envelope(at),
          item -> {
            Prepared area = (Prepared) item;
            int location = area.locator().locate(at);
            if (location != Location.EXTERIOR) {
              (location == Location.INTERIOR ? inside : bordering).add(area.zone());
            }
          });
    }
    return inside.isEmpty() ? bordering.stream().limit(1).toList() : List.copyOf(inside);
  }
}
