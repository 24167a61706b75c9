package org.ratedocket.domain.billing;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.billing.FlightColumns.CALLSIGN;
import static org.ratedocket.domain.billing.FlightColumns.DATE;
import static org.ratedocket.domain.billing.FlightColumns.FROM;
import static org.ratedocket.domain.billing.FlightColumns.ID;
import static org.ratedocket.domain.billing.FlightColumns.OPERATOR;
import static org.ratedocket.domain.billing.FlightColumns.TO;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.text.Text;

/**
 * How a regime bills a month of flights. It holds no formula: the calculator prices, and this says
 * what the calculator is given and where its answer stands.
 *
 * @param calculator has a table {@code flights} among its inputs and among its results
 * @param bodies those who pay for exempt flights, by the code that they have as debtors
 */
public record Billing(
    Calculator calculator,
    Unit currency,
    Prices prices,
    List<Supply> supplies,
    List<Detail> details,
    Map<String, Text> bodies,
    Screen screen) {
  static final Terms TERMS = Terms.beside(Billing.class);
  static final String FLIGHTS = "flights";

  /** Reads a flight's price from its line, and from the rows of other tables that came with it. */
  @FunctionalInterface
  public interface Prices {
    Price of(ResultLine flight, List<ResultLine> others);
  }

  /** Why a flight need not even be tried with this reference data. */
  @FunctionalInterface
  public interface Screen {
    Optional<Text> obstacle(FlightRow flight, Entries reference);
  }

  /** Every regime takes unknown weights from the aircraft types. */
  public static Billing by(Calculator calculator, Unit currency, Prices prices) {
    return new Billing(
        calculator,
        currency,
        prices,
        List.of(Supply.whole(CommonDatasets.AIRCRAFT_TYPES)),
        List.of(),
        Map.of(),
        (flight, reference) -> Optional.empty());
  }

  public Billing drawing(Supply... more) {
    return new Billing(
        calculator,
        currency,
        prices,
        Stream.concat(supplies.stream(), Stream.of(more)).toList(),
        details,
        bodies,
        screen);
  }

  public Billing detailing(Detail... given) {
    return new Billing(calculator, currency, prices, supplies, List.of(given), bodies, screen);
  }

  public Billing alsoPaidBy(Map<String, Text> given) {
    return new Billing(calculator, currency, prices, supplies, details, given, screen);
  }

  public Billing screening(Screen given) {
    return new Billing(calculator, currency, prices, supplies, details, bodies, given);
  }

  public List<Dataset> datasets() {
    return supplies.stream().map(Supply::dataset).toList();
  }

  /**
   * The columns of a month's file. It has no key and needs only an id and a date, since what is
   * wrong with one flight must not keep the others from being read.
   */
  public Table file() {
    Map<String, Field<?>> columns = new LinkedHashMap<>();
    Stream.of(ID, DATE, FROM, TO, OPERATOR, CALLSIGN)
        .forEach(column -> columns.put(column.name(), column));
    flights().columns().forEach(column -> columns.putIfAbsent(column.name(), column.optional()));
    details.forEach(detail -> columns.put(detail.column().name(), detail.column()));
    return TERMS.table(FLIGHTS, columns.values().toArray(Field<?>[]::new));
  }

  /** The price in the calculation of one flight alone. */
  public Price priceIn(Outcome outcome) {
    Map<Boolean, List<ResultLine>> lines =
        calculator.results().stream()
            .flatMap(
                item ->
                    item instanceof Table table
                        ? outcome.rows(table).stream().map(row -> new ResultLine(table, row))
                        : Stream.empty())
            .collect(Collectors.groupingBy(line -> line.table().name().equals(FLIGHTS)));
    return prices.of(requireNonNull(lines.get(true)).get(0), lines.getOrDefault(false, List.of()));
  }

  Table flights() {
    return calculator.form().table(FLIGHTS).orElseThrow();
  }
}
