package org.ratedocket.domain.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.ratedocket.domain.billing.Billing.TERMS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Doubt;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * Prices any part of a month's flights through the regime's calculator. A flight that it refuses is
 * held, and the rest are priced without it.
 *
 * @param reference all the calculator's inputs but the flights
 * @param operators the codes of those who can be billed
 */
public record Pricing(
    Billing billing, YearMonth month, FileLayout layout, Entries reference, Set<String> operators) {
  private static final int LONGEST_REFERENCE = 100;
  private static final String FORM_LABELS = Texts.beside(Form.class).bundle();

  /** What the calculator is given for one flight alone, to explain its price. */
  public Entries entriesOf(FlightRow flight) {
    return reference.with(new FlightList(billing, layout, List.of(flight)).entries());
  }

  /** Refuses only if the reference data is at fault, which no flight can be blamed for. */
  public Priced price(List<FlightRow> flights) {
    Map<Integer, Set<Text>> causes = new HashMap<>();
    List<Text> lacking = lacking();
    for (FlightRow flight : flights) {
      Stream.concat(lacking.stream(), obstacles(flight).stream())
          .forEach(cause -> blame(causes, flight, cause));
    }
    Map<Integer, Price> prices = new HashMap<>();
    Set<Text> warnings = new LinkedHashSet<>();
    List<FlightRow> open = flights;
    while (prices.isEmpty()) {
      open = open.stream().filter(flight -> !causes.containsKey(flight.number())).toList();
      if (open.isEmpty()) {
        break;
      }
      attempt(new FlightList(billing, layout, open), causes, prices, warnings);
    }
    Priced priced = new Priced(new ArrayList<>(), new ArrayList<>(), warnings);
    flights.forEach(
        flight ->
            sort(
                flight,
                prices.get(flight.number()),
                causes.getOrDefault(flight.number(), Set.of()),
                priced));
    return priced;
  }

  /** Either prices them all, or finds a cause to hold at least one. */
  private void attempt(
      FlightList list,
      Map<Integer, Set<Text>> causes,
      Map<Integer, Price> prices,
      Set<Text> warnings) {
    int held = causes.size();
    try {
      Outcome outcome = billing.calculator().calculateInBulk(reference.with(list.entries()));
      if (outcome.findings().stream().anyMatch(finding -> isDoubt(finding, list))) {
        list.byId()
            .values()
            .forEach(flight -> doubts(flight).forEach(doubt -> blame(causes, flight, doubt)));
      }
      if (causes.size() == held) {
        Map<String, Price> byId = billing.prices().in(outcome);
        list.byId()
            .forEach((id, flight) -> prices.put(flight.number(), requireNonNull(byId.get(id), id)));
        outcome.findings().stream()
            .filter(finding -> finding.severity() == Finding.Severity.WARNING)
            .map(finding -> uncounted(finding.text()))
            .forEach(warnings::add);
      }
    } catch (Refusal refusal) {
      for (Fault fault : refusal.faults()) {
        list.at(fault.place())
            .ifPresent(
                flight ->
                    blame(causes, flight, named(requireNonNull(fault.place()), fault.cause())));
      }
      if (causes.size() == held) {
        throw refusal;
      }
    }
  }

  private void sort(FlightRow flight, @Nullable Price price, Set<Text> found, Priced priced) {
    if (price != null && price.exemption() != null) {
      priced.settled().add(new Priced.Settled(flight, price.body(), price));
      return;
    }
    List<Text> causes = new ArrayList<>(found);
    if (price != null && price.charges().isEmpty()) {
      causes.add(TERMS.text("noZone"));
    }
    String operator = FlightColumns.operator(flight);
    String debtor = (operator.isEmpty() ? flight.text("owner") : operator).toUpperCase(Locale.ROOT);
    if (!operators.contains(debtor)) {
      causes.add(
          debtor.isEmpty() ? TERMS.text("noOperator") : TERMS.text("operatorUnknown", debtor));
    }
    if (price != null && causes.isEmpty()) {
      priced.settled().add(new Priced.Settled(flight, debtor, price));
    } else {
      priced.held().add(new Priced.Held(flight, causes));
    }
  }

  /** Single values, such as a year's unit rate, without which no flight has a price. */
  private List<Text> lacking() {
    return billing.supplies().stream()
        .filter(
            supply ->
                billing.calculator().form().table(supply.input()).isEmpty()
                    && !reference.has(supply.input()))
        .map(supply -> TERMS.text("noValueFor", supply.dataset().label(), month))
        .toList();
  }

  private List<Text> obstacles(FlightRow flight) {
    if (!flight.flaws().isEmpty()) {
      return flight.flaws().stream().map(flaw -> TERMS.text("asWritten", flaw)).toList();
    }
    List<Text> found = new ArrayList<>();
    String id = flight.text(FlightColumns.ID.name());
    if (id.isEmpty() || id.length() > LONGEST_REFERENCE) {
      found.add(TERMS.text("noReference", LONGEST_REFERENCE));
    }
    Optional<LocalDate> day = FlightColumns.day(flight);
    if (day.isEmpty()) {
      found.add(TERMS.text("noDay"));
    } else if (!YearMonth.from(day.get()).equals(month)) {
      found.add(TERMS.text("otherMonth", YearMonth.from(day.get()), month));
    }
    if (flight.text("mtow").isEmpty() && flight.text("aircraftType").isEmpty()) {
      found.add(TERMS.text("noAircraft"));
    }
    billing.screen().obstacle(flight, reference).ifPresent(found::add);
    return found;
  }

  private static boolean isDoubt(Finding finding, FlightList list) {
    Place place = finding.place();
    return place != null && place.column() != null && list.at(place).isPresent();
  }

  /** A weight in kilograms would be billed thirty times over, so a person must look at it first. */
  private List<Text> doubts(FlightRow flight) {
    if (flight.corrected()) {
      return List.of();
    }
    Entries entries = new FlightList(billing, layout, List.of(flight)).entries();
    List<Item> tables =
        Stream.concat(Stream.of(billing.flights()), billing.details().stream().map(Detail::table))
            .<Item>map(
                table ->
                    Table.of(table.name(), table.label(), table.columns().toArray(Field<?>[]::new))
                        .optional())
            .toList();
    Form form =
        new Form(
            List.of(new Section(Billing.FLIGHTS, billing.flights().label(), tables)), List.of());
    return Doubt.in(form, form.read(entries)).stream()
        .map(doubt -> TERMS.text("doubtful", named(doubt.place(), doubt.reason())))
        .toList();
  }

  /** The form's own messages do not say which value they are about. */
  private Text named(Place place, Text cause) {
    return billing
        .calculator()
        .form()
        .table(place.input())
        .filter(table -> cause.bundle().equals(FORM_LABELS))
        .flatMap(table -> table.column(requireNonNullElse(place.column(), "")))
        .map(column -> TERMS.text("inColumn", column.label(), cause))
        .orElse(cause);
  }

  /** A count would be of this part of the month only. */
  private static Text uncounted(Text warning) {
    List<Object> arguments = warning.arguments();
    return arguments.size() == 2
            && arguments.get(0) instanceof Text bare
            && arguments.get(1) instanceof Integer
        ? bare
        : warning;
  }

  private static void blame(Map<Integer, Set<Text>> causes, FlightRow flight, Text cause) {
    causes.computeIfAbsent(flight.number(), number -> new LinkedHashSet<>()).add(cause);
  }
}
