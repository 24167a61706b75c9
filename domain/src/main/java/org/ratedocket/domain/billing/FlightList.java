package org.ratedocket.domain.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;

/** Some flights as the entries of their calculator, and the way back from a fault to its flight. */
final class FlightList {
  private final Map<String, FlightRow> byId = new LinkedHashMap<>();
  private final Map<String, List<Map<String, Entry>>> tables = new HashMap<>();
  private final Map<String, List<FlightRow>> owners = new HashMap<>();

  FlightList(Billing billing, FileLayout layout, List<FlightRow> flights) {
    for (FlightRow flight : flights) {
      String id = flight.text(FlightColumns.ID.name());
      // One reference may fly every day, but the calculator tells flights apart by it alone.
      while (byId.putIfAbsent(id, flight) != null) {
        id += "/" + flight.number();
      }

      for (Detail detail : billing.details()) {
        String name = detail.column().name();
        if (!flight.text(name).isEmpty()) {
          detail
              .rows(id, new Entry(flight.text(name), layout.cell(flight, name)))
              .forEach(part -> add(detail.table().name(), part, flight));
        }
      }
    }
    tables.put(
        Billing.FLIGHTS,
        new FlightTable(billing.flights(), layout, flights, List.copyOf(byId.keySet())));
    owners.put(Billing.FLIGHTS, flights);
  }

  Entries entries() {
    return new Entries(Map.of(), tables);
  }

  Map<String, FlightRow> byId() {
    return byId;
  }

  /** Empty for a place in the reference data, or in no one row. */
  Optional<FlightRow> at(@Nullable Place place) {
    return place == null || place.row() == 0
        ? Optional.empty()
        : Optional.ofNullable(owners.get(place.input())).map(rows -> rows.get(place.row() - 1));
  }

  private void add(String table, Map<String, Entry> row, FlightRow flight) {
    tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
    owners.computeIfAbsent(table, name -> new ArrayList<>()).add(flight);
  }
}
