package org.ratedocket.application.replay;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.audit.Evidence;
import org.ratedocket.application.audit.Holdings;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.form.Refusal;

/** An auditor replays the whole installation, a batch at a time. Nothing is changed. */
public final class Replays {
  private static final int MOST_FILINGS = 20;
  private static final int ENOUGH_DIFFERENCES = 5_000;

  /**
   * The replays of some filings.
   *
   * @param next the reference after which to go on; null at the end
   */
  public record Batch(List<Replayed> replays, @Nullable String next) {}

  private final Archive archive;
  private final Holdings holdings;
  private final Annals annals;
  private final Docketed docketed;
  private final Replayer replayer;
  private final Inspection inspection;

  public Replays(Evidence evidence, Docketed docketed, Catalogue catalogue, Inspection inspection) {
    this.archive = evidence.archive();
    this.holdings = evidence.holdings();
    this.annals = new Annals(archive);
    this.docketed = docketed;
    this.replayer = new Replayer(catalogue);
    this.inspection = inspection;
  }

  public void requireAllowed(Caller caller) {
    inspection.requireAllowed(caller);
  }

  /** An empty reference starts from the first filing. */
  public Batch after(Caller caller, String reference) {
    requireAllowed(caller);
    if (!reference.isEmpty()) {
      find(reference);
    }
    List<Docketed.Listed> listed = read(() -> docketed.after(reference, MOST_FILINGS + 1));
    Replayer.NamedData data = data();
    List<Replayed> replays = new ArrayList<>();
    for (int done = 0; done < listed.size(); done++) {
      if (done == MOST_FILINGS
          || replays.stream().mapToInt(each -> each.differences().size()).sum()
              >= ENOUGH_DIFFERENCES) {
        return new Batch(replays, listed.get(done - 1).reference());
      }
      replays.addAll(replay(listed.get(done), data));
    }
    return new Batch(replays, null);
  }

  public Batch only(Caller caller, String reference) {
    requireAllowed(caller);
    return new Batch(replay(find(reference), data()), null);
  }

  private Docketed.Listed find(String typed) {
    String reference = typed.replaceAll("\\p{C}", "?");
    return read(() -> docketed.find(reference))
        .orElseThrow(
            () ->
                new Refusal(
                    Place.of("reference"), Labels.REPLAY.text("noSuchReference", reference)));
  }

  /** Each version is read in a transaction of its own, and let go before the next. */
  private List<Replayed> replay(Docketed.Listed listed, Replayer.NamedData data) {
    Filing filing = filing(listed.filing()).orElse(null);
    if (filing == null) {
      return List.of(damaged(listed, 1, Replayed.Part.VERSION));
    }
    List<Replayed> replays = new ArrayList<>();
    int last = Math.max(1, filing.versions());
    for (int number : IntStream.rangeClosed(1, last).toArray()) {
      try {
        replays.add(replayer.version(read(() -> annals.version(filing, number)).version(), data));
      } catch (Tampered | UncheckedIOException | Declined e) {
        replays.add(damaged(listed, number, Replayed.Part.VERSION));
      }
    }
    try {
      Allowance allowance =
          filing.decision().isEmpty()
              ? null
              : read(() -> annals.decision(filing)).decision().allowance();
      if (allowance != null) {
        replays.add(
            replayer.allowance(read(() -> annals.version(filing, last)).version(), allowance));
      }
    } catch (Tampered | UncheckedIOException | Declined e) {
      replays.add(damaged(listed, last, Replayed.Part.DECISION));
    }
    return replays;
  }

  private Optional<Filing> filing(UUID id) {
    try {
      return read(() -> holdings.isGarbled(id) ? Optional.empty() : archive.filings().get(id));
    } catch (UncheckedIOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Replayer.NamedData data() {
    Map<String, List<DatasetVersion>> imports = new HashMap<>();
    return drawn ->
        read(
            () -> {
              List<DatasetVersion> known = imports.get(drawn.dataset());
              if (known == null || known.size() < drawn.version()) {
                known = archive.datasets().versions(drawn.dataset());
                imports.put(drawn.dataset(), known);
              }
              return known.stream()
                  .filter(
                      each ->
                          each.number() == drawn.version() && each.sha256().equals(drawn.sha256()))
                  .findFirst()
                  .map(archive.datasets()::rows);
            });
  }

  private static Replayed damaged(Docketed.Listed listed, int version, Replayed.Part part) {
    return new Replayed(
        listed.filing(),
        listed.reference(),
        version,
        part,
        Agreement.DAMAGED,
        null,
        null,
        List.of(Labels.say("damaged")),
        List.of());
  }

  private <T> T read(Supplier<T> reading) {
    return archive.transactions().run(reading);
  }
}
