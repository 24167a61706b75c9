package org.ratedocket.domain.regime.bq.route;

import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.ENDS;
import static org.ratedocket.domain.regime.airnavigation.Columns.FROM;
import static org.ratedocket.domain.regime.airnavigation.Columns.ID;
import static org.ratedocket.domain.regime.airnavigation.Columns.KM;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;
import static org.ratedocket.domain.regime.airnavigation.Columns.SERVICE_UNITS;
import static org.ratedocket.domain.regime.airnavigation.Columns.TO;
import static org.ratedocket.domain.regime.airnavigation.Columns.WEIGHT_FACTOR;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.REGULATION;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.RULE;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.SINCE;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.TERMS;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Bill;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.regime.airnavigation.PaymentTerm;
import org.ratedocket.domain.regime.airnavigation.WeightRule;
import org.ratedocket.domain.regime.airnavigation.Weights;

/** The charge for each flight: the unit rate times its service units, rounded up to the cent. */
final class RouteCharge {
  private static final Reading VERSIONS = TERMS.reading("meanOfVersions", Annex.CITATION);
  private static final Reading UNKNOWN_WEIGHT = TERMS.reading("unknownWeight", Annex.CITATION);

  private static final Parameter WEIGHT_LIMIT =
      TERMS.parameter("weightLimit", TONNE).from(SINCE, "5.7", Exemption.LIGHT_AIRCRAFT.citation());
  static final WeightRule WEIGHT =
      WeightRule.averaging(
              WeightRule.Mean.OF_VERSIONS,
              WeightRule.Lapse.OWN_WEIGHT,
              Annex.CITATION,
              SINCE,
              VERSIONS)
          .ifUnknown(Annex.CITATION, UNKNOWN_WEIGHT);
  static final PaymentTerm TERM = PaymentTerm.under(REGULATION.article("7"), SINCE);

  static final Field<Figure> UNIT_RATE =
      TERMS.amount("unitRate", Amount.in(USD).positive().usually("5", "500"));
  private static final Field<LocalDate> SENT_ON = TERMS.day("invoiceDate").optional();
  private static final Table FLIGHTS =
      TERMS
          .table(
              "flights",
              ID,
              DATE.optional(),
              FROM.optional(),
              TO.optional(),
              OPERATOR.optional(),
              AIRCRAFT_TYPE.optional(),
              MTOW.optional(),
              KM,
              ENDS,
              Exemption.CLAIMED)
          .keyedBy(ID);

  private static final Field<Figure> CHARGE = TERMS.amount("charge", USD);
  private static final Field<Figure> TOTAL = TERMS.amount("total", USD);
  private static final Bill BILL =
      Bill.of(FLIGHTS, WEIGHT_FACTOR, SERVICE_UNITS, Exemption.GRANTED, CHARGE);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bq-route-charge")
          .rules(RULE)
          .datedIfGiven(BILL::firstDate)
          .section("flights", UNIT_RATE, FLIGHTS)
          .section("weights", Weights.FLEETS, Weights.AIRCRAFT_TYPES)
          .section("payment", SENT_ON)
          .checks(BILL::requireWeights)
          .results(TOTAL, PaymentTerm.DUE_DATE.optional(), BILL.lines())
          .parameters(Annex.PARAMETERS)
          .parameters(WEIGHT_LIMIT, WEIGHT.validity(), TERM.days())
          .readings(Annex.DISTANCE.neverBelowZero())
          .readings(WEIGHT.readings())
          .formula(TOTAL, RouteCharge::calculate);

  private RouteCharge() {}

  private static void calculate(Inputs inputs, Worksheet sheet) {
    CaribbeanRouteCharges.warnOfAmendments(sheet);
    Weights weights = new Weights(inputs, WEIGHT);
    Figure rate = inputs.get(UNIT_RATE);
    Figure charges =
        BILL.price(inputs, sheet, USD, flight -> charge(flight, weights.of(flight), rate));
    sheet.put(TOTAL, charges, REGULATION.article("2"));
    BILL.warnIfSeveralYears(inputs, sheet, REGULATION.article("2"));
    TERM.setDown(inputs, sheet);
  }

  private static Figure charge(Flight flight, Weights.Weight weight, Figure rate) {
    Results line = flight.line();
    Figure factor =
        line.put(
            WEIGHT_FACTOR, Annex.FACTOR.squareRoot(weight.charged(), flight::get), Annex.CITATION);
    Figure units =
        line.put(
            SERVICE_UNITS, Annex.serviceUnits(flight.row(), factor, flight::get), Annex.CITATION);

    Figure limit = flight.get(WEIGHT_LIMIT);
    if (weight.own().isBelow(limit)) {
      return exempt(flight, Exemption.LIGHT_AIRCRAFT, weight.own(), limit);
    }
    Optional<Exemption> claimed = flight.row().find(Exemption.CLAIMED);
    if (claimed.isPresent() && claimed.get().holdsFor(flight)) {
      return exempt(flight, claimed.get());
    }
    Figure charge = rate.times(units).rounded(2, RoundingMode.UP, Annex.CITATION);
    return line.put(CHARGE, charge, Annex.CITATION);
  }

  private static Figure exempt(Flight flight, Exemption ground, Figure... figures) {
    Object reason = Exemption.GRANTED.kind().shown(ground);
    return flight
        .line()
        .put(Exemption.GRANTED, ground)
        .put(CHARGE, flight.exempt(USD, reason, ground.citation(), figures), ground.citation());
  }
}
