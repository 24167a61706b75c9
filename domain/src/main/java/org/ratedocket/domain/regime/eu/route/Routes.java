package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.regime.airnavigation.Columns.FROM;
import static org.ratedocket.domain.regime.airnavigation.Columns.ID;
import static org.ratedocket.domain.regime.airnavigation.Columns.TO;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;
import static org.ratedocket.domain.regime.eu.route.Traffic.FLIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.RowIndex;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.geography.Atlas;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.domain.geography.Route;
import org.ratedocket.domain.geography.Track;
import org.ratedocket.domain.geography.ZoneTable;

/** Where each flight went: its aerodromes, the points between them, and the zones beneath. */
final class Routes {
  private static final Field<String> ICAO = TERMS.words("icao");
  private static final Field<Figure> LATITUDE = degrees("latitude", "90");
  private static final Field<Figure> LONGITUDE = degrees("longitude", "180");
  static final Table AIRPORTS =
      TERMS.table("airports", ICAO, LATITUDE, LONGITUDE).keyedBy(ICAO).optional();
  static final Table ZONES = ZoneTable.ZONES.optional();
  static final Table POINTS =
      TERMS
          .table("routePoints", FLIGHT, LATITUDE, LONGITUDE)
          .referring(FLIGHT, Traffic.FLIGHTS)
          .optional();

  /** A flight's track, and the coordinates that it follows from. */
  record Flown(Track track, List<Figure> coordinates) {}

  private record Point(Figure latitude, Figure longitude, Position position) {
    static Point of(Row row) {
      Figure north = row.get(LATITUDE);
      Figure east = row.get(LONGITUDE);
      return new Point(north, east, Position.of(north.decimal(), east.decimal()));
    }
  }

  /** Where each aerodrome stands in its table, and on the globe. */
  private record Gazetteer(Map<String, Integer> rows, List<Position> positions) {
    static Gazetteer of(List<Row> airports) {
      Map<String, Integer> rows = new HashMap<>();
      for (int row = 0; row < airports.size(); row++) {
        rows.put(airports.get(row).get(ICAO), row);
      }
      return new Gazetteer(rows, airports.stream().map(row -> Point.of(row).position()).toList());
    }
  }

  private final List<Row> airports;
  private final Gazetteer gazetteer;
  private final RowIndex points;
  private final Map<String, Point> located = new HashMap<>();
  private final Atlas atlas;

  Routes(Inputs inputs) {
    airports = inputs.rows(AIRPORTS);
    gazetteer = inputs.once(AIRPORTS, Gazetteer.class, Gazetteer::of);
    points = inputs.index(POINTS, FLIGHT);
    atlas = inputs.once(ZONES, Atlas.class, ZoneTable::atlas);
  }

  static boolean areGiven(Inputs inputs) {
    return inputs.has(AIRPORTS) && inputs.has(ZONES);
  }

  Atlas atlas() {
    return atlas;
  }

  boolean hasPoints(Row flight) {
    return !points.rows(flight.get(ID)).isEmpty();
  }

  /** Refuses with each aerodrome whose position is not known. */
  Flown of(Row flight) {
    List<Point> way = new ArrayList<>();
    Faults faults = new Faults();
    faults.collect(() -> way.add(airport(flight, FROM)));
    points.rows(flight.get(ID)).forEach(point -> way.add(Point.of(point)));
    faults.collect(() -> way.add(airport(flight, TO)));
    faults.refuseIfAny();
    List<Position> positions = new ArrayList<>(way.size());
    List<Figure> coordinates = new ArrayList<>(2 * way.size());
    for (Point point : way) {
      positions.add(point.position());
      coordinates.add(point.latitude());
      coordinates.add(point.longitude());
    }
    Route route = new Route(positions);
    if (!route.isDefinite()) {
      throw new Refusal(flight.place(TO), TERMS.text("oppositePoints", flight.get(ID)));
    }
    return new Flown(atlas.trace(route), coordinates);
  }

  private Point airport(Row flight, Field<String> end) {
    return located.computeIfAbsent(
        flight.get(end),
        code -> {
          Integer index =
              gazetteer
                  .rows()
                  .getOrDefault(code, gazetteer.rows().get(code.toUpperCase(Locale.ROOT)));
          if (index == null) {
            throw new Refusal(flight.place(end), TERMS.text("airportUnknown", code));
          }
          Row row = airports.get(index);
          return new Point(row.get(LATITUDE), row.get(LONGITUDE), gazetteer.positions().get(index));
        });
  }

  private static Field<Figure> degrees(String name, String most) {
    return TERMS.amount(name, Amount.in(Unit.of("°")).atLeast("-" + most).atMost(most));
  }
}
