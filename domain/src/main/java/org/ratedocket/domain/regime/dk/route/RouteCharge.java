package org.ratedocket.domain.regime.dk.route;

import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.ENDS;
import static org.ratedocket.domain.regime.airnavigation.Columns.KM;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;
import static org.ratedocket.domain.regime.airnavigation.Columns.OWNER;
import static org.ratedocket.domain.regime.airnavigation.Columns.SERVICE_UNITS;
import static org.ratedocket.domain.regime.airnavigation.Columns.WEIGHT_FACTOR;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.DKK;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.ORDER;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.RULE;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.SINCE;
import static org.ratedocket.domain.regime.dk.route.DanishRouteCharges.TERMS;
import static org.ratedocket.domain.regime.dk.route.Exemptions.LIST_IS_LOST;
import static org.ratedocket.domain.regime.dk.route.Traffic.CATALOGUE_KM;
import static org.ratedocket.domain.regime.dk.route.Traffic.FLIGHTS;
import static org.ratedocket.domain.regime.dk.route.Traffic.FLIGHT_RULES;

import java.time.LocalDate;
import java.util.Optional;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Bill;
import org.ratedocket.domain.regime.airnavigation.Distance;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.regime.airnavigation.WeightFactor;
import org.ratedocket.domain.regime.airnavigation.WeightRule;
import org.ratedocket.domain.regime.airnavigation.Weights;
import org.ratedocket.domain.text.Text;

/** The charge for each flight: the unit rate times the distance and weight factors. */
final class RouteCharge {
  /** From then on the region is among those whose charges Eurocontrol collects. */
  private static final LocalDate UNDER_EUROCONTROL = LocalDate.of(1995, 1, 1);

  private static final Citation FORMULA = ORDER.section("4");
  private static final Reading CATALOGUE_IS_NET =
      TERMS.reading("catalogueIsNet", ORDER.section("4.2.1.2"));
  private static final Reading UNKNOWN_WEIGHT =
      TERMS.reading("unknownWeight", ORDER.section("4.2.2.1"));
  private static final Reading ROUNDED = Bill.roundedByFlight(FORMULA);

  private static final Parameter UNIT_RATE =
      TERMS.parameter("unitRate", DKK).from(SINCE, "335", ORDER.section("4.1"));
  private static final Parameter WEIGHT_LIMIT =
      TERMS.parameter("weightLimit", TONNE).from(SINCE, "2", ORDER.section("3"));
  private static final Distance DISTANCE =
      Distance.under(ORDER.section("4.2.1"), ORDER.section("4.2.1.2"), SINCE);
  private static final WeightFactor FACTOR = WeightFactor.under(ORDER.section("4.2.2"), SINCE);
  static final WeightRule WEIGHT =
      WeightRule.averaging(
              WeightRule.Mean.OF_AIRCRAFT,
              WeightRule.Lapse.HEAVIEST_VERSION,
              ORDER.section("4.2.2.1"),
              SINCE)
          .ifUnknown(UNKNOWN_WEIGHT.citation(), UNKNOWN_WEIGHT);

  private static final Field<Figure> CHARGE = TERMS.amount("charge", DKK);
  private static final Field<Figure> TOTAL = TERMS.amount("total", DKK);
  private static final Field<String> ALSO_LIABLE = TERMS.words("alsoLiable").optional();
  private static final Field<Boolean> EXEMPT = TERMS.flag("exempt");
  private static final Bill BILL =
      Bill.of(FLIGHTS, ALSO_LIABLE, WEIGHT_FACTOR, SERVICE_UNITS, EXEMPT, CHARGE);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("dk-route-charge")
          .rules(RULE)
          .datedIfGiven(BILL::firstDate)
          .section("flights", FLIGHTS)
          .section("weights", Weights.FLEETS, Weights.AIRCRAFT_TYPES)
          .section("exemptions", Exemptions.TABLE)
          .checks(BILL::requireWeights, Traffic::requireDistances)
          .results(TOTAL, BILL.lines())
          .parameters(UNIT_RATE, WEIGHT_LIMIT, DISTANCE.unit(), DISTANCE.deduction())
          .parameters(FACTOR.referenceWeight(), WEIGHT.validity())
          .readings(CATALOGUE_IS_NET, DISTANCE.neverBelowZero(), ROUNDED, LIST_IS_LOST)
          .readings(WEIGHT.readings())
          .formula(TOTAL, RouteCharge::calculate);

  private RouteCharge() {}

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Weights weights = new Weights(inputs, WEIGHT);
    Exemptions exemptions = new Exemptions(inputs);
    Figure charges =
        BILL.price(inputs, sheet, DKK, flight -> charge(flight, weights.of(flight), exemptions));
    sheet.put(TOTAL, charges, ORDER.section("6.2"));
    sheet.note(TERMS.text("jointlyLiable"), ORDER.section("6.1"));
  }

  private static Figure charge(Flight flight, Weights.Weight weight, Exemptions exemptions) {
    Row row = flight.row();
    Results line = flight.line();
    if (row.has(OPERATOR) && row.has(OWNER) && !row.get(OWNER).equals(row.get(OPERATOR))) {
      line.put(ALSO_LIABLE, row.get(OWNER));
    }
    if (row.has(DATE) && !flight.date().isBefore(UNDER_EUROCONTROL)) {
      flight.warn(TERMS.text("underEurocontrol"), ORDER.section("2"));
    }
    Figure factor =
        line.put(
            WEIGHT_FACTOR, FACTOR.squareRoot(weight.charged(), flight::get), FACTOR.citation());
    Figure units =
        line.put(
            SERVICE_UNITS,
            DISTANCE.serviceUnits(distance(flight), factor, flight::get),
            ORDER.section("4.2"));

    Figure limit = flight.get(WEIGHT_LIMIT);
    if (!weight.own().exceeds(limit)) {
      Figure none =
          flight.exempt(DKK, TERMS.text("light", limit), ORDER.section("3"), weight.own(), limit);
      return line.put(EXEMPT, true).put(CHARGE, none, ORDER.section("3"));
    } else if (row.get(FLIGHT_RULES) == Traffic.FlightRules.VFR) {
      Figure none = flight.exempt(DKK, TERMS.text("visual"), ORDER.section("2"));
      return line.put(EXEMPT, true).put(CHARGE, none, ORDER.section("2"));
    }
    Optional<String> exemption = exemptions.granted(flight);
    if (exemption.isPresent()) {
      Figure none = flight.exempt(DKK, exemption.get(), Exemptions.SECTION);
      return line.put(EXEMPT, true).put(CHARGE, none, Exemptions.SECTION, LIST_IS_LOST);
    }
    Figure charge = flight.get(UNIT_RATE).times(units).rounded(2, FORMULA);
    return line.put(EXEMPT, false).put(CHARGE, charge, FORMULA, ROUNDED);
  }

  private static Figure distance(Flight flight) {
    Row row = flight.row();
    Text label = TERMS.text("distanceOf", flight.id());
    return row.has(CATALOGUE_KM)
        ? row.get(CATALOGUE_KM).as(label, ORDER.section("4.2.1.1"), CATALOGUE_IS_NET)
        : DISTANCE
            .net(row.get(KM), row.get(ENDS), flight::get)
            .as(label, ORDER.section("4.2.1.3"), DISTANCE.neverBelowZero());
  }
}
