package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.ENDS;
import static org.ratedocket.domain.regime.airnavigation.Columns.FROM;
import static org.ratedocket.domain.regime.airnavigation.Columns.ID;
import static org.ratedocket.domain.regime.airnavigation.Columns.KM;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;
import static org.ratedocket.domain.regime.airnavigation.Columns.OWNER;
import static org.ratedocket.domain.regime.airnavigation.Columns.TO;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.RowIndex;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.geography.Journey;
import org.ratedocket.domain.geography.Track;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.regime.eu.route.Crossing.FlightRules;

/** The flights to be priced, and their distances: as given, or else measured. */
final class Traffic {
  static final Field<String> ZONE = TERMS.words("zone");
  static final Field<String> FLIGHT = TERMS.words("flight");
  private static final Field<FlightRules> RULES = TERMS.choice("flightRules", FlightRules.values());
  private static final Field<FlightRules> FLIGHT_RULES = RULES.orElse(FlightRules.IFR);

  static final Table FLIGHTS =
      TERMS
          .table(
              "flights",
              ID,
              DATE,
              FROM,
              TO,
              OPERATOR.optional(),
              OWNER.optional(),
              AIRCRAFT_TYPE.optional(),
              MTOW.optional(),
              FLIGHT_RULES,
              Exemption.CLAIMED)
          .keyedBy(ID);
  static final Table DISTANCES =
      TERMS
          .table("distances", FLIGHT, ZONE, KM, ENDS, RULES.optional())
          .keyedBy(FLIGHT, ZONE)
          .referring(FLIGHT, FLIGHTS)
          .optional();

  private final RowIndex distances;
  private final Routes routes;
  private final Measurement measurement;
  private final boolean measurable;

  Traffic(Inputs inputs) {
    distances = inputs.index(DISTANCES, FLIGHT);
    routes = new Routes(inputs);
    measurement = new Measurement(routes, inputs.get(Measurement.RE_ENTRY));
    measurable = Routes.areGiven(inputs);
  }

  /** Empty if the flight's distances are given, or if it cannot be placed on the map. */
  Optional<Journey> journey(Row flight) {
    String id = flight.get(ID);
    if (!measurable || !distances.rows(id).isEmpty()) {
      return Optional.empty();
    }
    BigDecimal radius = Measurement.RADIUS.valueOn(flight.get(DATE)).decimal();
    try {
      Track track = routes.of(flight).track();
      return Optional.of(
          new Journey(id, flight.get(FROM), flight.get(TO), track, routes.atlas(), radius));
    } catch (Refusal unplaced) {
      // An exempt flight is priced without its aerodromes' positions.
      return Optional.empty();
    }
  }

  /** Refuses a flight that has none and cannot be measured, which would otherwise cost nothing. */
  List<Crossing> crossings(Flight flight) {
    List<Row> rows = distances.rows(flight.id());
    FlightRules overall = flight.row().get(FLIGHT_RULES);
    if (rows.isEmpty() && measurable) {
      return measurement.crossings(flight, overall);
    } else if (rows.isEmpty()) {
      throw new Refusal(flight.row().place(ID), TERMS.text("noDistances", flight.id()));
    } else if (routes.hasPoints(flight.row())) {
      flight.note(TERMS.text("pointsNotUsed"), CONDITIONS.article("5(1)"));
    }
    List<Crossing> crossings =
        rows.stream()
            .map(
                row ->
                    new Crossing(
                        row.get(ZONE), row.get(KM), row.get(ENDS), row.find(RULES).orElse(overall)))
            .toList();
    if (ends(crossings) > 2) {
      flight.warn(TERMS.text("tooManyEnds"), CONDITIONS.article("5(2)"));
    }
    return crossings;
  }

  static int ends(List<Crossing> crossings) {
    return crossings.stream().mapToInt(crossing -> crossing.ends().wholeValue()).sum();
  }
}
