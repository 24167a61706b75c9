package org.ratedocket.application.filing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;

/**
 * A filing's history, and the sealed documents that it vouches for. Internal acts have a stream of
 * their own, so that the company's chain has no gap to betray them.
 */
public record Annals(Archive archive) {
  /** The fingerprint of the stored filing after the act. */
  private static final String STATE = "state";

  /** Of an internal act: how many events the shared stream had by then. */
  private static final String FOLLOWS = "follows";

  public static String shared(UUID filing) {
    return "filing/" + filing;
  }

  public static String deliberation(UUID filing) {
    return shared(filing) + "/deliberation";
  }

  /** Both streams, earliest first, each event with its number in its own stream. */
  public List<Event> events(Filing filing) {
    requireIntact(filing);
    Deque<Event> internal = new ArrayDeque<>(archive.history().read(deliberation(filing.id())));
    List<Event> events = new ArrayList<>();
    for (Event event : archive.history().read(shared(filing.id()))) {
      events.add(event);
      while (!internal.isEmpty() && follows(internal.getFirst()) <= event.number()) {
        events.add(internal.removeFirst());
      }
    }
    return events;
  }

  /** Its hash must be the one in the history, or it could be replaced together with its hash. */
  public Versions.Sealed version(Filing filing, int number) {
    if (number < 1 || number > filing.versions()) {
      throw Labels.declined(Declined.Ground.NOT_FOUND, "noSuchVersion", number);
    }
    Optional<String> recorded = seals(filing, Action.SUBMIT).skip(number - 1L).findFirst();
    return archive
        .versions()
        .get(filing.id(), number)
        .filter(found -> recorded.equals(Optional.of(found.sha256())))
        .orElseThrow(() -> new Tampered("Version " + number + " of " + shared(filing.id())));
  }

  public Decisions.Sealed decision(Filing filing) {
    if (filing.decision().isEmpty()) {
      throw Labels.declined(Declined.Ground.NOT_FOUND, "notDecided");
    }
    Optional<String> recorded = seals(filing, Action.DECIDE).findFirst();
    return archive
        .decisions()
        .get(filing.id())
        .filter(found -> recorded.equals(Optional.of(found.sha256())))
        .orElseThrow(() -> new Tampered("The decision of " + shared(filing.id())));
  }

  /**
   * Each revision has its event, and the last of them vouches for the filing as it is stored. A
   * chain alone would not show that its end was cut off.
   */
  public void requireIntact(Filing filing) {
    Optional<Event> shared = archive.history().last(shared(filing.id()));
    Optional<Event> internal = archive.history().last(deliberation(filing.id()));
    int told = shared.map(Event::number).orElse(0);
    int recorded = told + internal.map(Event::number).orElse(0);
    if (recorded < filing.revision()) {
      throw new Tampered("The end of " + shared(filing.id()));
    }
    // A reader holds no lock, so later acts may have been recorded since it read the filing.
    Optional<String> stored = archive.filings().fingerprint(filing.id(), filing.revision());
    Event last = internal.filter(event -> follows(event) >= told).or(() -> shared).orElseThrow();
    if (stored.isPresent() && !stored.get().equals(last.act().details().get(STATE))) {
      throw new Tampered("The state of " + shared(filing.id()));
    }
  }

  /** Stores the filing, and the act that made it so. */
  Event record(Filing filing, Action action, Act act) {
    archive.filings().save(filing);
    Map<String, String> details = new HashMap<>(act.details());
    details.put(STATE, archive.filings().fingerprint(filing.id(), filing.revision()).orElseThrow());
    if (action.isInternal()) {
      details.put(FOLLOWS, Integer.toString(filing.asCompanySees().revision()));
    }
    return archive
        .history()
        .append(
            action.isInternal() ? deliberation(filing.id()) : shared(filing.id()),
            new Act(act.name(), act.by(), act.role(), act.at(), details));
  }

  private Stream<String> seals(Filing filing, Action action) {
    return events(filing).stream()
        .filter(event -> Access.action(event) == action)
        .map(event -> event.act().details().getOrDefault("sha256", ""));
  }

  private static int follows(Event internal) {
    return Integer.parseInt(internal.act().details().getOrDefault(FOLLOWS, "0"));
  }
}
