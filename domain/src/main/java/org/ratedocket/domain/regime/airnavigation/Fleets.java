package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;
import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;

/** The fleets that operators have declared, each averaged by aircraft type. */
final class Fleets {
  /** One operator's declaration for one type. */
  record Declared(LocalDate on, Figure average, int versions) {}

  private record Fleet(String operator, String type) {}

  private static final Field<LocalDate> DECLARED_ON = TERMS.day("declaredOn");
  private static final Field<Figure> AIRCRAFT =
      TERMS.amount("aircraft", Amount.in(ONE).whole().positive());
  static final Table TABLE =
      TERMS
          .table("fleets", OPERATOR, AIRCRAFT_TYPE, DECLARED_ON, MTOW, AIRCRAFT)
          .keyedBy(OPERATOR, AIRCRAFT_TYPE, DECLARED_ON, MTOW)
          .namedBy(AIRCRAFT_TYPE, MTOW)
          .optional();

  private final Map<Fleet, NavigableMap<LocalDate, Declared>> declarations = new HashMap<>();

  Fleets(Inputs inputs, WeightRule rule) {
    Map<List<Object>, List<Row>> byDeclaration =
        inputs.rows(TABLE).stream()
            .collect(Collectors.groupingBy(row -> List.of(fleet(row), row.get(DECLARED_ON))));
    for (List<Row> versions : byDeclaration.values()) {
      Fleet fleet = fleet(versions.get(0));
      LocalDate on = versions.get(0).get(DECLARED_ON);
      Figure average =
          rule.mean()
              .of(versions, MTOW, AIRCRAFT)
              .as(
                  TERMS.text("fleetAverage", fleet.operator(), fleet.type(), on),
                  rule.average(),
                  rule.onAverage().toArray(Reading[]::new));
      declarations
          .computeIfAbsent(fleet, key -> new TreeMap<>())
          .put(on, new Declared(on, average, versions.size()));
    }
  }

  /** The last declaration made by the day of the flight, however old. */
  Optional<Declared> latest(Flight flight) {
    Row row = flight.row();
    if (declarations.isEmpty() || !row.has(OPERATOR) || !row.has(AIRCRAFT_TYPE)) {
      return Optional.empty();
    }
    return Optional.ofNullable(declarations.get(fleet(row)))
        .map(byDate -> byDate.floorEntry(flight.date()))
        .map(Map.Entry::getValue);
  }

  private static Fleet fleet(Row row) {
    return new Fleet(row.get(OPERATOR), row.get(AIRCRAFT_TYPE));
  }
}
