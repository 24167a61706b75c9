package org.ratedocket.application.billing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;

/** Gets held flights priced: by correcting one, or by trying all again on today's data. */
public final class HeldFlights {

  private final RunArchive archive;
  private final Bases bases;

  public HeldFlights(RunArchive archive, Bases bases) {
    this.archive = archive;
    this.bases = bases;
  }

  /** Flights that have their price keep it. */
  public void priceAgain(Caller caller, UUID id) {
    RunArchive.requirePreparer(caller);
    archive
        .transactions()
        .run(
            () -> {
              Run run = archive.lock(id);
              run.require(Run.Status.READY);
              requireSome(run);
              int held = run.tally().held();
              Map<String, String> details =
                  new HashMap<>(Map.of("flights", Integer.toString(held)));
              Run again = bases.renewed(run, details).counting(run.tally().plus(0, 0, -held));
              archive.chunks().addHeld(id, id);
              archive.flights().removeHeld(id);
              archive.runs().save(again);
              archive.record(again, "priceAgain", caller, details);
              archive.queueChunks(again);
              return again;
            });
  }

  /**
   * Prices it at once; it stays held if something is still wrong.
   *
   * @param changes by column; a blank removes the value, and a column left out keeps its own
   */
  public RunFlight correct(
      Caller caller, UUID id, int row, Map<String, String> changes, String reasons) {
    RunArchive.requirePreparer(caller);
    return archive
        .transactions()
        .run(
            () -> {
              Run run = archive.lock(id);
              run.require(Run.Status.READY);
              RunFlight flight =
                  archive.flights().find(id, row).orElseThrow(RunViews::noSuchFlight);
              if (flight.state() != RunFlight.State.HELD) {
                throw Labels.declined(Declined.Ground.CONFLICT, "notHeld");
              }
              Table file = archive.billing(run).file();
              Faults faults = new Faults();
              Map<String, String> values = changed(file, flight.given(), changes, faults);
              faults.collect(() -> RunDecisions.checked(reasons));
              faults.refuseIfAny();
              FlightRow corrected = new FlightRow(row, values, List.of(), true);
              Map<String, String> details = differences(file, flight.given(), corrected);
              details.putAll(
                  Map.of("row", Integer.toString(row), "reasons", RunDecisions.checked(reasons)));
              Run now = bases.renewed(run, details).counting(run.tally().plus(0, 0, -1));
              archive.flights().removeHeld(id, row);
              new Settling(archive).store(now, bases.pricing(now).price(List.of(corrected)));
              RunFlight after = archive.flights().find(id, row).orElseThrow();
              details.put("state", Codes.of(after.state()));
              archive.record(now, "correct", caller, details);
              return after;
            });
  }

  static void requireSome(Run run) {
    if (run.tally().held() == 0) {
      throw Labels.declined(Declined.Ground.CONFLICT, "noneHeld");
    }
  }

  private static Map<String, String> changed(
      Table file, FlightRow flight, Map<String, String> changes, Faults faults) {
    List<String> known = file.columns().stream().map(Field::name).toList();
    changes.keySet().stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> faults.add(null, Labels.BILLING.text("noSuchColumn", name, known)));
    Map<String, String> values = new LinkedHashMap<>();
    for (Field<?> column : file.columns()) {
      String text =
          changes
              .getOrDefault(column.name(), flight.text(column.name()))
              .replaceAll("\\p{C}", " ")
              .strip();
      try {
        if (!text.isEmpty()) {
          values.put(column.name(), checked(column, text));
        }
      } catch (Unreadable e) {
        faults.add(
            Place.of(column.name()), Labels.BILLING.text("inColumn", column.label(), e.reason()));
      }
    }
    return values;
  }

  private static Map<String, String> differences(Table file, FlightRow before, FlightRow after) {
    Map<String, String> details = new HashMap<>();
    for (Field<?> column : file.columns()) {
      String name = column.name();
      if (!before.text(name).equals(after.text(name))) {
        details.put("was." + name, before.text(name));
        details.put("now." + name, after.text(name));
      }
    }
    return details;
  }

  private static <T> String checked(Field<T> column, String text) {
    T value = column.kind().read(text);
    return value instanceof Figure ? column.tidy(text) : column.kind().write(value);
  }
}
