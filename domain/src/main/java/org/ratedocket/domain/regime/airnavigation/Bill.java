package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;
import static org.ratedocket.domain.regime.airnavigation.Columns.AIRCRAFT_TYPE;
import static org.ratedocket.domain.regime.airnavigation.Columns.BILLED_TO;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.ID;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.airnavigation.Columns.OPERATOR;
import static org.ratedocket.domain.regime.airnavigation.Columns.OWNER;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Total;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/**
 * A list of flights and the table of their charges, line for line.
 *
 * @param flights an input table, keyed by {@link Columns#ID}
 * @param lines a result table
 */
public record Bill(Table flights, Table lines) {
  /** Each line names the flight and who pays, followed by the columns given. */
  public static Bill of(Table flights, Field<?>... columns) {
    Field<?>[] all =
        Stream.concat(Stream.of(ID, BILLED_TO), Stream.of(columns)).toArray(Field<?>[]::new);
    return new Bill(flights, TERMS.table("flights", all).keyedBy(ID));
  }

  /** For the laws that do not say how a charge is rounded. */
  public static Reading roundedByFlight(Citation formula) {
    return TERMS.reading("roundedByFlight", formula);
  }

  /** The date of the case is that of the first dated flight; each flight then follows its own. */
  public Optional<LocalDate> firstDate(Inputs inputs) {
    for (Row flight : inputs.rows(flights)) {
      if (flight.has(DATE)) {
        return flight.find(DATE);
      }
    }
    return Optional.empty();
  }

  /** A flight needs its weight, or a type by which to look one up. */
  public void requireWeights(Inputs inputs, Faults faults) {
    for (Row flight : inputs.rows(flights)) {
      if (!flight.has(MTOW) && !flight.has(AIRCRAFT_TYPE)) {
        faults.collect(() -> flight.get(MTOW));
      }
    }
  }

  /** For a regime whose unit rate, given once in a request, holds for one calendar year. */
  public void warnIfSeveralYears(Inputs inputs, Worksheet sheet, Citation citation) {
    List<Year> years =
        inputs.rows(flights).stream()
            .flatMap(row -> row.find(DATE).stream())
            .map(Year::from)
            .distinct()
            .sorted()
            .toList();
    if (years.size() > 1) {
      sheet.warn(TERMS.text("severalYears", years), citation);
    }
  }

  /**
   * Prices each flight, and gives the sum of the charges.
   *
   * @throws Refusal with the faults of all the flights that cannot be priced
   */
  public Figure price(
      Inputs inputs, Worksheet sheet, Unit currency, Function<Flight, Figure> charge) {
    Remarks remarks = new Remarks();
    Total total = new Total(currency);
    Faults faults = new Faults();
    for (Row row : inputs.rows(flights)) {
      String id = row.get(ID);
      Runnable flight =
          () -> total.add(charge.apply(new Flight(row, id, line(row, id, sheet), sheet, remarks)));
      faults.collect(() -> sheet.item(flight));
    }
    faults.refuseIfAny();
    remarks.addTo(sheet);
    return total.sum();
  }

  private Results line(Row flight, String id, Worksheet sheet) {
    Results line = sheet.addRow(lines).put(ID, id);
    Field<String> payer = flight.has(OPERATOR) ? OPERATOR : OWNER;
    return flight.has(payer) ? line.put(BILLED_TO, flight.get(payer)) : line;
  }
}
