package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;
import static org.ratedocket.domain.regime.eu.route.Traffic.ZONE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.regime.airnavigation.Flight;

/** What each state has chosen for its zones: charges on visual flights, exemptions and VAT. */
final class States {
  private static final LocalDate DOMESTIC_ABOLISHED = LocalDate.of(1996, 1, 1);

  static final Field<String> STATE = TERMS.words("state").optional();
  private static final Field<Boolean> CHARGES_VFR = TERMS.flag("chargesVfr").orElse(false);
  private static final Field<Boolean> MILITARY = TERMS.flag("exemptsMilitary").orElse(false);
  private static final Field<Boolean> TRAINING = TERMS.flag("exemptsTraining").orElse(false);
  private static final Field<Boolean> CALIBRATION = TERMS.flag("exemptsCalibration").orElse(false);
  private static final Field<Boolean> DOMESTIC = TERMS.flag("exemptsDomestic").orElse(false);
  private static final Field<Figure> VAT_RATE =
      TERMS.amount("vatRate", Amount.in(PERCENT).atMost("100").usually("2", "30")).optional();
  static final Table OPTIONS =
      TERMS
          .table(
              "zoneOptions",
              ZONE,
              STATE,
              CHARGES_VFR,
              MILITARY,
              TRAINING,
              CALIBRATION,
              DOMESTIC,
              VAT_RATE)
          .keyedBy(ZONE)
          .optional();

  private static final Map<Exemption, Field<Boolean>> BY_PURPOSE =
      Map.of(
          Exemption.MILITARY, MILITARY,
          Exemption.TRAINING, TRAINING,
          Exemption.CALIBRATION, CALIBRATION);

  private final Map<String, Row> options = new HashMap<>();

  States(Inputs inputs) {
    inputs.rows(OPTIONS).forEach(row -> options.put(row.get(ZONE), row));
  }

  Optional<String> name(String zone) {
    return option(zone, STATE);
  }

  /** A zone whose state is not named stands for a state of its own. */
  String of(String zone) {
    return name(zone).orElse(zone);
  }

  Optional<Figure> vatRate(String zone) {
    return option(zone, VAT_RATE);
  }

  /** The states in which some part of the flight was under instrument rules. */
  Set<String> flownByInstruments(List<Crossing> crossings) {
    Set<String> states = new HashSet<>();
    for (Crossing crossing : crossings) {
      if (crossing.rules() != Crossing.FlightRules.VFR) {
        states.add(of(crossing.zone()));
      }
    }
    return states;
  }

  /** Whether the flight took off, stayed and landed in the airspace of one state. */
  boolean isDomestic(List<Crossing> crossings) {
    for (Crossing crossing : crossings) {
      if (!of(crossing.zone()).equals(of(crossings.get(0).zone()))) {
        return false;
      }
    }
    return Traffic.ends(crossings) >= 2;
  }

  /** The ground on which the zone's state waives its part of the charge, if there is one. */
  Optional<Exemption> exemption(Flight flight, String zone, boolean visual, boolean domestic) {
    if (visual && !chose(zone, CHARGES_VFR)) {
      return Optional.of(Exemption.VFR);
    }
    if (domestic && chose(zone, DOMESTIC)) {
      if (flight.date().isBefore(DOMESTIC_ABOLISHED)) {
        return Optional.of(Exemption.DOMESTIC);
      }
      flight.warn(
          TERMS.text("domesticAbolished", DOMESTIC_ABOLISHED), Exemption.DOMESTIC.citation());
    }
    return flight
        .row()
        .find(Exemption.CLAIMED)
        .filter(purpose -> accepts(flight, zone, purpose, domestic));
  }

  private boolean accepts(Flight flight, String zone, Exemption purpose, boolean domestic) {
    Field<Boolean> choice = BY_PURPOSE.get(purpose);
    if (!options.containsKey(zone)) {
      flight.warn(TERMS.text("choiceUnknown", zone, purpose.shown()), purpose.citation());
      return false;
    } else if (choice == null || !chose(zone, choice)) {
      flight.note(TERMS.text("notChosen", zone, purpose.shown()), purpose.citation());
      return false;
    } else if (purpose == Exemption.TRAINING && !domestic) {
      flight.warn(TERMS.text("trainingAbroad", zone), purpose.citation());
      return false;
    }
    return true;
  }

  private boolean chose(String zone, Field<Boolean> choice) {
    return option(zone, choice).orElse(false);
  }

  private <T> Optional<T> option(String zone, Field<T> column) {
    return Optional.ofNullable(options.get(zone)).flatMap(row -> row.find(column));
  }
}
