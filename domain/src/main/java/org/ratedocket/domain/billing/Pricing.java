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
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Doubt;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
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
      lacking.forEach(cause -> blame(causes, flight, cause));
      obstacles(flight).forEach(cause -> blame(causes, flight, cause));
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

  /** Prices all that it can, unless a value is unreadable; then it only finds flights to hold. */
  private void attempt(
      FlightList list,
      Map<Integer, Set<Text>> causes,
      Map<Integer, Price> prices,
      Set<Text> warnings) {
    int held = causes.size();
    Entries entries = reference.with(list.entries());
    PriceSink sink = new PriceSink(billing.prices(), refusal -> hold(refusal, list, causes));
    Outcome outcome;
    try {
      outcome = billing.calculator().calculateInBulk(entries, sink);
    } catch (Refusal refusal) {
      hold(refusal, list, causes);
      if (causes.size() == held) {
        throw refusal;
      }
      return;
    }
    boolean doubted =
        outcome.findings().stream().anyMatch(finding -> isDoubt(finding, list))
            && holdDoubtful(list, causes);
    Map<String, Price> byId = sink.prices();
    list.byId()
        .forEach(
            (id, flight) -> {
              if (!causes.containsKey(flight.number())) {
                prices.put(flight.number(), requireNonNull(byId.get(id), id));
              }
            });
    outcome.findings().stream()
        .filter(finding -> finding.severity() == Finding.Severity.WARNING)
        .filter(finding -> !(doubted && isDoubt(finding, list)))
        .map(finding -> uncounted(finding.text()))
        .forEach(warnings::add);
  }

  /** Whether any of the faults is a flight's. */
  private boolean hold(Refusal refusal, FlightList list, Map<Integer, Set<Text>> causes) {
    boolean any = false;
    for (Fault fault : refusal.faults()) {
      Optional<FlightRow> flight = list.at(fault.place());
      flight.ifPresent(
          found -> blame(causes, found, named(requireNonNull(fault.place()), fault.cause())));
      any |= flight.isPresent();
    }
    return any;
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
  private boolean holdDoubtful(FlightList list, Map<Integer, Set<Text>> causes) {
    boolean any = false;
    Entries entries = list.entries();
    for (String name : entries.tables().keySet()) {
      for (Doubt doubt :
          Doubt.inEachRow(billing.calculator().form().table(name).orElseThrow(), entries)) {
        FlightRow flight = list.at(doubt.place()).orElseThrow();
        if (!flight.corrected()) {
          blame(causes, flight, TERMS.text("doubtful", named(doubt.place(), doubt.reason())));
          any = true;
        }
      }
    }
    return any;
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
