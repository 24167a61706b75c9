package org.ratedocket.application.billing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Priced;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.billing.Tally;
import org.ratedocket.domain.text.Text;

/** Stores what pricing gave, and keeps the run's counts. The caller holds the run's lock. */
record Settling(RunArchive archive) {
  /** A flight that this or another run already has is held instead, so none is billed twice. */
  Run store(Run run, Priced priced) {
    Phrases phrases = new Phrases();
    List<RunFlight> flights = flights(run, priced, phrases);
    // Duplicates are rare, and looking every flight up first would cost half as much as storing it.
    if (!add(run, flights)) {
      flights = holdingDuplicates(run, flights, phrases);
      if (!add(run, flights)) {
        throw new IllegalStateException(
            "A flight of run " + run.number() + " was taken under the lock");
      }
    }
    Run stored =
        run.remarking(priced.warnings().stream().map(phrases::of).toList())
            .counting(
                run.tally()
                    .plus(
                        count(flights, RunFlight.State.PRICED),
                        count(flights, RunFlight.State.EXEMPT),
                        count(flights, RunFlight.State.HELD)));
    archive.runs().save(stored);
    phrases.keepIn(archive.translations());
    return stored;
  }

  /**
   * Holds the run's counts and totals against its stored flights, and gives them for an event.
   *
   * @throws Tampered if they differ
   */
  Map<String, String> reconciled(Run run) {
    RunFlights.Recount found = archive.flights().recount(run.id());
    List<Subtotal> totals = archive.flights().totals(run.id());
    Tally tally = run.tally();
    if (tally.waiting() != 0
        || !tally.equals(new Tally(tally.rows(), found.priced(), found.exempt(), found.held()))
        || sum(totals, true).compareTo(found.amount()) != 0
        || sum(totals, false).compareTo(found.amount()) != 0) {
      throw new Tampered("The list of flights of billing run " + run.number());
    }
    String lines =
        totals.stream()
            .map(
                total ->
                    String.join(
                        "\t",
                        total.debtor(),
                        total.zone(),
                        Integer.toString(total.flights()),
                        total.amount().toPlainString()))
            .collect(joining("\n"));
    return Map.of(
        "rows",
        Integer.toString(tally.rows()),
        "priced",
        Integer.toString(tally.priced()),
        "exempt",
        Integer.toString(tally.exempt()),
        "held",
        Integer.toString(tally.held()),
        "total",
        sum(totals, true).toPlainString(),
        "totalsSha256",
        Hashes.sha256(lines));
  }

  static BigDecimal sum(List<Subtotal> totals, boolean ofAllZones) {
    return totals.stream()
        .filter(total -> total.zone().isEmpty() == ofAllZones)
        .map(Subtotal::amount)
        .reduce(new BigDecimal("0.00"), BigDecimal::add);
  }

  private boolean add(Run run, List<RunFlight> flights) {
    return archive.flights().add(run, flights, Subtotal.of(flights));
  }

  /** In the order of the file, so that of two alike the first is billed. */
  private static List<RunFlight> flights(Run run, Priced priced, Phrases phrases) {
    return Stream.concat(
            priced.settled().stream().map(settled -> RunFlight.of(settled, run.basis(), phrases)),
            priced.held().stream()
                .map(held -> RunFlight.held(held.flight(), held.causes(), run.basis(), phrases)))
        .sorted(Comparator.comparingInt(flight -> flight.given().number()))
        .toList();
  }

  private List<RunFlight> holdingDuplicates(Run run, List<RunFlight> flights, Phrases phrases) {
    List<RunFlights.Key> keys =
        flights.stream()
            .filter(flight -> flight.state() != RunFlight.State.HELD)
            .map(flight -> key(flight.given()))
            .toList();
    Map<RunFlights.Key, Integer> taken =
        new HashMap<>(archive.flights().taken(run.origin().regime(), keys));
    List<RunFlight> checked = new ArrayList<>();
    for (RunFlight flight : flights) {
      Integer other =
          flight.state() == RunFlight.State.HELD
              ? null
              : taken.putIfAbsent(key(flight.given()), run.number());
      checked.add(
          other == null
              ? flight
              : RunFlight.held(
                  flight.given(), List.of(duplicate(run, other)), run.basis(), phrases));
    }
    return checked;
  }

  private static Text duplicate(Run run, int other) {
    return other == run.number()
        ? Labels.BILLING.text("duplicateHere")
        : Labels.BILLING.text("duplicateOf", Integer.toString(other));
  }

  private static RunFlights.Key key(FlightRow flight) {
    return new RunFlights.Key(
        flight.text(FlightColumns.ID.name()), FlightColumns.day(flight).orElseThrow());
  }

  private static int count(List<RunFlight> flights, RunFlight.State state) {
    return (int) flights.stream().filter(flight -> flight.state() == state).count();
  }
}
