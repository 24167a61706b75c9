package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;
import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** Finds the weight of a flight: a fleet average, its own, or its type's heaviest version's. */
public final class Weights {
  /**
   * The two weights of a flight.
   *
   * @param own decides whether the aircraft is too light to be charged
   * @param charged goes into the weight factor
   */
  public record Weight(Figure own, Figure charged) {}

  public static final Table FLEETS = Fleets.TABLE;
  public static final Table AIRCRAFT_TYPES =
      TERMS.table("aircraftTypes", AIRCRAFT_TYPE, MTOW).namedBy(AIRCRAFT_TYPE).optional();

  private final WeightRule rule;
  private final Fleets fleets;
  private final Map<String, Figure> heaviest = new HashMap<>();

  public Weights(Inputs inputs, WeightRule rule) {
    this.rule = rule;
    this.fleets = new Fleets(inputs, rule);
    inputs
        .rowsBy(AIRCRAFT_TYPES, AIRCRAFT_TYPE)
        .forEach((type, versions) -> heaviest.put(type, heaviest(type, versions, rule)));
  }

  public Weight of(Flight flight) {
    Optional<Fleets.Declared> latest = fleets.latest(flight);
    if (latest.isEmpty()) {
      return unaveraged(flight);
    }
    Optional<Figure> stated = flight.row().find(MTOW);
    Figure charged =
        latest
            // With one version there is nothing to average, but it may be all that is known.
            .filter(declared -> declared.versions() > 1 || stated.isEmpty())
            .flatMap(declared -> underDeclaration(declared, flight))
            .or(() -> stated)
            .orElseGet(() -> unknown(flight));
    return new Weight(stated.orElse(charged), charged);
  }

  /** Where fleet averages do not apply. */
  public Weight unaveraged(Flight flight) {
    Figure own = flight.row().has(MTOW) ? flight.row().get(MTOW) : unknown(flight);
    return new Weight(own, own);
  }

  /** Whether the operator has declared a fleet of this flight's type. */
  public boolean isDeclared(Flight flight) {
    return fleets.latest(flight).isPresent();
  }

  private Optional<Figure> underDeclaration(Fleets.Declared declared, Flight flight) {
    LocalDate lapses = declared.on().plusMonths(flight.get(rule.validity()).wholeValue());
    if (flight.date().isBefore(lapses)) {
      return Optional.of(declared.average());
    }
    Row row = flight.row();
    Text lapsed =
        TERMS.text("averageLapsed", row.get(OPERATOR), row.get(AIRCRAFT_TYPE), lapses.minusDays(1));
    flight.warn(lapsed, rule.average());
    flight.restsOn(rule.onAverage().toArray(Reading[]::new));
    return switch (rule.lapse()) {
      case OWN_WEIGHT -> Optional.empty();
      case HEAVIEST_VERSION -> Optional.of(heaviestVersion(row).because(lapsed));
    };
  }

  private Figure unknown(Flight flight) {
    Figure weight = heaviestVersion(flight.row());
    flight.note(
        TERMS.text("weightUnknown", flight.row().get(AIRCRAFT_TYPE), weight), rule.unknown());
    return weight;
  }

  private Figure heaviestVersion(Row flight) {
    String type = flight.get(AIRCRAFT_TYPE);
    Figure weight = heaviest.get(type);
    if (weight == null) {
      throw new Refusal(
          flight.place(AIRCRAFT_TYPE), TERMS.text("typeUnknown", type, AIRCRAFT_TYPES.label()));
    }
    return weight;
  }

  private static Figure heaviest(String type, List<Row> versions, WeightRule rule) {
    List<Figure> weights = versions.stream().map(version -> version.get(MTOW)).toList();
    return (weights.size() == 1 ? weights.get(0) : Figures.greatest(weights))
        .as(
            TERMS.text("heaviestVersion", type),
            rule.unknown(),
            rule.onUnknown().toArray(Reading[]::new));
  }
}
