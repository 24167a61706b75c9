package org.ratedocket.domain.regime.dk.route;

import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.ENDS;
import static org.ratedocket.domain.regime.airnavigation.Columns.ID;
import static org.ratedocket.domain.regime.airnavigation.Columns.KM;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;
import static org.ratedocket.domain.regime.airnavigation.Columns.OWNER;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.TERMS;
import static org.ratedocket.domain.regime.dk.route.Exemptions.EXEMPTION;

import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;

/** The flights to be priced. */
final class Traffic {
  enum FlightRules {
    IFR,
    VFR
  }

  static final Field<Figure> CATALOGUE_KM = TERMS.field("catalogueKm", KM.kind());
  static final Field<FlightRules> FLIGHT_RULES =
      TERMS.choice("flightRules", FlightRules.values()).orElse(FlightRules.IFR);
  static final Table FLIGHTS =
      TERMS
          .table(
              "flights",
              ID,
              DATE.optional(),
              OPERATOR.optional(),
              OWNER.optional(),
              AIRCRAFT_TYPE.optional(),
              MTOW.optional(),
              CATALOGUE_KM.optional(),
              KM.optional(),
              ENDS.optional(),
              FLIGHT_RULES,
              EXEMPTION.optional(),
              Exemptions.NOTICE_GIVEN)
          .keyedBy(ID)
          .referring(EXEMPTION, Exemptions.TABLE);

  private Traffic() {}

  /** A flight with no catalogue distance needs the one it flew. */
  static void requireDistances(Inputs inputs, Faults faults) {
    for (Row flight : inputs.rows(FLIGHTS)) {
      if (!flight.has(CATALOGUE_KM) && !(flight.has(KM) && flight.has(ENDS))) {
        faults.collect(() -> flight.get(KM));
        faults.collect(() -> flight.get(ENDS));
      }
    }
  }
}
