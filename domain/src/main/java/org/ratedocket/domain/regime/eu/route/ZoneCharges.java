package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.KILOMETRE;
import static org.ratedocket.domain.regime.airnavigation.Columns.SERVICE_UNITS;
import static org.ratedocket.domain.regime.eu.route.FlightCharge.CHARGE;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.SINCE;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;
import static org.ratedocket.domain.regime.eu.route.Traffic.FLIGHT;
import static org.ratedocket.domain.regime.eu.route.Traffic.ZONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Distance;
import org.ratedocket.domain.regime.airnavigation.Flight;

/** Articles 3 to 5: each zone's part of a flight's charge. */
final class ZoneCharges {
  private static final Citation FORMULA = CONDITIONS.article("3");
  private static final Citation UNITS = CONDITIONS.article("4");
  private static final Citation MEASURE = CONDITIONS.article("5");
  static final Reading WHOLE_KILOMETRES = TERMS.reading("wholeKilometres", MEASURE);
  static final Reading ROUNDED_BY_ZONE = TERMS.reading("roundedByZone", FORMULA);
  static final Distance DISTANCE =
      Distance.under(CONDITIONS.article("5(1)"), CONDITIONS.article("5(2)"), SINCE);

  private static final Field<Figure> KM_CHARGED = TERMS.amount("kmCharged", KILOMETRE);
  private static final Field<Figure> UNIT_RATE = TERMS.amount("unitRate", EUR).optional();
  static final Table TABLE =
      TERMS
          .table(
              "zoneCharges",
              FLIGHT,
              ZONE,
              KM_CHARGED,
              SERVICE_UNITS,
              UNIT_RATE,
              Exemption.GRANTED,
              CHARGE)
          .keyedBy(FLIGHT, ZONE);

  private final UnitRates rates;
  private final States states;
  private final Revenue revenue;
  private final Worksheet sheet;

  ZoneCharges(UnitRates rates, States states, Revenue revenue, Worksheet sheet) {
    this.rates = rates;
    this.states = states;
    this.revenue = revenue;
    this.sheet = sheet;
  }

  /** Refuses with every zone that cannot be priced. */
  List<Figure> of(Flight flight, List<Crossing> crossings, Figure weightFactor) {
    Set<String> byInstruments = states.flownByInstruments(crossings);
    boolean domestic = states.isDomestic(crossings);
    List<Figure> charges = new ArrayList<>();
    List<Exemption> exemptions = new ArrayList<>();
    Faults faults = new Faults();
    for (Crossing crossing : crossings) {
      String zone = crossing.zone();
      Results line = sheet.addRow(TABLE).put(FLIGHT, flight.id()).put(ZONE, zone);
      Figure units = serviceUnits(flight, crossing, weightFactor, line);
      boolean visual = !byInstruments.contains(states.of(zone));
      if (!visual && crossing.rules() != Crossing.FlightRules.IFR) {
        flight.note(TERMS.text("mixedRules", zone), CONDITIONS.article("1(1)"));
      }
      Optional<Exemption> exemption = states.exemption(flight, zone, visual, domestic);
      if (exemption.isPresent()) {
        exemptions.add(exemption.get());
        charges.add(exempt(flight, zone, exemption.get(), line));
      } else {
        faults.collect(() -> charges.add(charge(flight, zone, visual, units, line)));
      }
    }
    faults.refuseIfAny();
    if (!exemptions.isEmpty() && exemptions.size() == crossings.size()) {
      flight.line().put(Exemption.GRANTED, exemptions.get(0));
    }
    return charges;
  }

  private static Figure serviceUnits(
      Flight flight, Crossing crossing, Figure weightFactor, Results line) {
    Figure net = DISTANCE.net(crossing.km().rounded(0, MEASURE), crossing.ends(), flight::get);
    Figure km = line.put(KM_CHARGED, net, MEASURE, WHOLE_KILOMETRES, DISTANCE.neverBelowZero());
    return line.put(SERVICE_UNITS, DISTANCE.serviceUnits(km, weightFactor, flight::get), UNITS);
  }

  private Figure charge(Flight flight, String zone, boolean visual, Figure units, Results line) {
    Figure rate = rates.of(flight, zone).of(visual);
    line.put(UNIT_RATE, rate, FORMULA);
    Figure charge =
        line.put(CHARGE, rate.times(units).rounded(2, FORMULA), FORMULA, ROUNDED_BY_ZONE);
    revenue.add(zone, charge);
    return charge;
  }

  private static Figure exempt(Flight flight, String zone, Exemption ground, Results line) {
    Figure none = flight.exempt(EUR, TERMS.text("inZone", ground.shown(), zone), ground.citation());
    return line.put(Exemption.GRANTED, ground).put(CHARGE, none, ground.citation());
  }
}
