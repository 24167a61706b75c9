package org.ratedocket.application.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.Pricing;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.billing.Supply;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.SharedRows;
import org.ratedocket.domain.reference.Dataset;

/** Records what a run is priced by, and builds the same inputs from that record ever after. */
public final class Bases {
  private static final String FLEETS = "fleets";
  private static final int MOST_KEPT = 3;

  private final RunArchive archive;
  private final Datasets datasets;
  private final Debtors debtors;
  private final Map<String, Entries> built = new ConcurrentHashMap<>();

  public Bases(RunArchive archive, Datasets datasets, Debtors debtors) {
    this.archive = archive;
    this.datasets = datasets;
    this.debtors = debtors;
  }

  /** Records the first basis of a run that has just been saved, and notes it for the event. */
  void begin(Run run, Map<String, String> details) {
    keep(run, current(run), details);
  }

  /** The run on today's data, which becomes a new basis if it differs from the last. */
  Run renewed(Run run, Map<String, String> details) {
    Basis current = current(run);
    if (current.equals(archive.runs().basis(run.id(), run.basis()))) {
      return run;
    }
    Run renewed = run.onBasis(run.basis() + 1);
    keep(renewed, current, details);
    return renewed;
  }

  Pricing pricing(Run run) {
    return pricing(run, run.basis(), fleet -> true);
  }

  /** Without other operators' fleets, which are no part of this flight's price. */
  Entries entriesOf(Run run, RunFlight flight) {
    String operator = FlightColumns.operator(flight.given());
    return pricing(
            run, flight.basis(), fleet -> operator.equals(fleet.get(FlightColumns.OPERATOR.name())))
        .entriesOf(flight.given());
  }

  private Pricing pricing(Run run, int number, Predicate<Map<String, String>> wanted) {
    Basis basis = archive.runs().basis(run.id(), number);
    if (built.size() > MOST_KEPT) {
      built.clear();
    }
    Entries reference = built.computeIfAbsent(run.id() + "/" + number, key -> drawn(run, basis));
    List<Map<String, Entry>> fleets =
        basis.fleets().stream().filter(wanted).map(Bases::typed).toList();
    return new Pricing(
        archive.billing(run),
        run.origin().month(),
        run.layout(),
        fleets.isEmpty() ? reference : reference.with(FLEETS, fleets),
        Set.copyOf(basis.operators()));
  }

  private void keep(Run run, Basis basis, Map<String, String> details) {
    details.put("basis", Integer.toString(run.basis()));
    details.put("basisSha256", archive.runs().keep(run.id(), run.basis(), basis));
  }

  private Basis current(Run run) {
    List<Basis.Source> sources = new ArrayList<>();
    for (Dataset dataset : archive.billing(run).datasets()) {
      Optional<DatasetVersion> version = datasets.current(dataset.id());
      sources.add(
          new Basis.Source(
              dataset.id(),
              Wording.ENGLISH.say(dataset.label()),
              version.map(DatasetVersion::number).orElse(0),
              version.map(DatasetVersion::sha256).orElse(null)));
    }
    return new Basis(
        sources, debtors.operators().codes(), debtors.operators().fleets(run.origin().regime()));
  }

  private Entries drawn(Run run, Basis basis) {
    Billing billing = archive.billing(run);
    Entries entries = Entries.NONE;
    for (Supply supply : billing.supplies()) {
      for (Basis.Source source : basis.sources()) {
        if (source.dataset().equals(supply.dataset().id()) && source.version() > 0) {
          entries =
              entries.with(
                  supply.fill(
                      billing.calculator().form(),
                      rows(source),
                      run.origin().month(),
                      new SourceCell.Release(source.title(), source.version())));
        }
      }
    }
    return SharedRows.in(entries);
  }

  private List<Map<String, Entry>> rows(Basis.Source source) {
    return datasets.versions(source.dataset()).stream()
        .filter(
            version ->
                version.number() == source.version() && version.sha256().equals(source.sha256()))
        .findFirst()
        .map(datasets::rows)
        .orElseThrow(() -> new Tampered("Version " + source.version() + " of " + source.dataset()));
  }

  private static Map<String, Entry> typed(Map<String, String> row) {
    Map<String, Entry> typed = new HashMap<>();
    row.forEach((name, text) -> typed.put(name, Entry.typed(text)));
    return typed;
  }
}
