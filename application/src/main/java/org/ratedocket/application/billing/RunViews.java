package org.ratedocket.application.billing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.Price;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;

/** Reads runs and their flights. Staff read all; an airline only its own invoiced flights. */
public final class RunViews {
  private static final int MOST_CAUSES = 25;

  /** A run with its regime. */
  public record Listed(Run run, Regime regime) {
    public Billing billing() {
      return regime.billing().orElseThrow();
    }
  }

  /** A flight's calculation, done again from what the run recorded. */
  public record Explained(Entries entries, Report report) {}

  /**
   * One flight.
   *
   * @param explained null if it is held, or if today's rules refuse it
   * @param reproduced whether calculating it again gave the charges that are stored
   */
  public record Opened(
      Listed of,
      RunFlight flight,
      String debtorName,
      Basis basis,
      @Nullable Explained explained,
      boolean reproduced) {}

  private final RunArchive archive;
  private final Bases bases;
  private final Debtors debtors;
  private final Rewording rewording;

  public RunViews(RunArchive archive, Bases bases, Debtors debtors) {
    this.archive = archive;
    this.bases = bases;
    this.debtors = debtors;
    this.rewording = new Rewording(archive.translations());
  }

  /** The latest first, from below a run's number. */
  public List<Listed> list(Caller caller, int before, int most) {
    RunArchive.requireReader(caller);
    return archive.transactions().run(() -> archive.runs().before(before, most)).stream()
        .map(this::listed)
        .toList();
  }

  /** Cheap enough to ask every second. */
  public Listed glance(Caller caller, UUID id) {
    RunArchive.requireReader(caller);
    return listed(archive.transactions().run(() -> archive.find(id)));
  }

  public RunView view(Caller caller, UUID id) {
    RunArchive.requireReader(caller);
    return archive
        .transactions()
        .run(
            () -> {
              // Read first, so that the revision is never later than the figures shown with it.
              List<Event> events = archive.events(id);
              Run run = archive.find(id);
              if (archive.events(id).size() != events.size()) {
                // It moved on meanwhile, and could not be acted on under the revision that was
                // read.
                return view(caller, id);
              }
              UUID follows = run.origin().follows();
              boolean working = run.status().isWorking();
              return new RunView(
                  rewording.of(run),
                  archive.regime(run),
                  events,
                  IntStream.rangeClosed(1, run.basis())
                      .mapToObj(number -> archive.runs().basis(id, number))
                      .toList(),
                  working ? List.of() : archive.flights().totals(id),
                  working ? List.of() : rewording.causes(archive.flights().causes(id, MOST_CAUSES)),
                  names(run),
                  follows == null ? null : archive.find(follows),
                  archive.runs().following(id).orElse(null),
                  RunDecisions.prepared(archive, run, caller));
            });
  }

  public List<RunFlight> flights(
      Caller caller, UUID id, RunFlights.Filter filter, int after, int most) {
    Run run = glance(caller, id).run();
    return archive
        .transactions()
        .run(() -> rewording.flights(archive.flights().after(run.id(), filter, after, most)));
  }

  /** A cause for which flights are held, in the reader's words. */
  public String inWords(String cause) {
    return archive.transactions().run(() -> rewording.phrases(List.of(cause))).get(0);
  }

  /** All that pass the filter, fetched as they are needed. */
  public Iterable<RunFlight> allFlights(Caller caller, UUID id, RunFlights.Filter filter) {
    return new Batches<>(
        after -> flights(caller, id, filter, after, Chunks.SIZE),
        flight -> flight.given().number());
  }

  /** The file as it was sent. */
  public SourceFile file(Caller caller, UUID id) {
    Run run = glance(caller, id).run();
    return new SourceFile(run.layout().file(), () -> archive.files().open(run.origin().sha256()));
  }

  /** To anyone who may not see it, it does not exist. */
  public Opened flight(Caller caller, UUID id, int row) {
    return archive
        .transactions()
        .run(
            () -> {
              Run run = archive.runs().find(id).orElseThrow(RunViews::noSuchFlight);
              RunFlight flight =
                  archive
                      .flights()
                      .find(id, row)
                      .filter(found -> mayOpen(caller, run, found))
                      .orElseThrow(RunViews::noSuchFlight);
              return opened(run, rewording.flights(List.of(flight)).get(0));
            });
  }

  static Declined noSuchFlight() {
    return Labels.declined(Declined.Ground.NOT_FOUND, "noSuchFlight");
  }

  private Opened opened(Run run, RunFlight flight) {
    String debtor = requireNonNullElse(flight.debtor(), "");
    String name = names(run).getOrDefault(debtor, debtor);
    Basis basis = archive.runs().basis(run.id(), flight.basis());
    if (flight.state() == RunFlight.State.HELD) {
      return new Opened(listed(run), flight, name, basis, null, false);
    }
    Billing billing = archive.billing(run);
    Entries entries = bases.entriesOf(run, flight);
    try {
      Outcome outcome = billing.calculator().calculate(entries);
      Price again = billing.priceIn(outcome);
      return new Opened(
          listed(run),
          flight,
          name,
          basis,
          new Explained(entries, Reporter.explained(outcome, Wording.READER)),
          amounts(again.charges()).equals(amounts(flight.charges())));
    } catch (Refusal refusal) {
      return new Opened(listed(run), flight, name, basis, null, false);
    }
  }

  private static List<String> amounts(List<Charge> charges) {
    return charges.stream()
        .map(charge -> charge.zone() + " " + charge.amount().stripTrailingZeros())
        .toList();
  }

  private boolean mayOpen(Caller caller, Run run, RunFlight flight) {
    String debtor = flight.debtor();
    return caller.oversees()
        || (run.status() == Run.Status.ISSUED
            && debtor != null
            && debtors.operators().isOwn(caller, debtor));
  }

  private Map<String, String> names(Run run) {
    Map<String, String> names = new HashMap<>(debtors.operators().names());
    archive
        .billing(run)
        .bodies()
        .forEach((code, name) -> names.put(code, Wording.READER.say(name)));
    return names;
  }

  private Listed listed(Run run) {
    return new Listed(run, archive.regime(run));
  }
}
