package org.ratedocket.application.audit;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Recorded;

/** Auditors search and export the whole history. */
public final class HistorySearch {
  public static final int PAGE = 50;
  private static final int BATCH = 1_000;

  /**
   * An event that was found.
   *
   * @param act null if the event no longer has its hash, so that it is never shown as if it did
   */
  public record Found(Recorded recorded, Topic topic, @Nullable Act act, List<String> gist) {}

  /** {@code next} is the position after which the rest begins; null at the end. */
  public record Page(List<Found> events, @Nullable Long next) {}

  private record Kept(EventIndex.Choices choices, Instant at) {}

  private final Evidence evidence;
  private final EventIndex index;
  private final Topics topics;
  private final AccessLog log;
  private final Clock clock;
  private volatile @Nullable Kept kept;

  public HistorySearch(
      Evidence evidence, EventIndex index, Topics topics, AccessLog log, Clock clock) {
    this.evidence = evidence;
    this.index = index;
    this.topics = topics;
    this.log = log;
    this.clock = clock;
  }

  /** Up to a minute old, since they cost more to find than a page of events and seldom change. */
  public EventIndex.Choices choices(Caller caller) {
    Labels.requireAuditor(caller);
    Instant now = clock.instant();
    Kept known = kept;
    if (known == null || Duration.between(known.at(), now).toMinutes() != 0) {
      known = new Kept(evidence.transactions().run(index::choices), now);
      kept = known;
    }
    return known.choices();
  }

  /** The latest first. */
  public Page page(Caller caller, EventIndex.Search search, long after) {
    Labels.requireAuditor(caller);
    return read(PAGE, () -> index.latest(search, after, PAGE + 1));
  }

  /** By stream and number, so that chains can be followed. Read in batches, as it is consumed. */
  public Stream<Found> export(Caller caller, EventIndex.Search search) {
    Labels.requireAuditor(caller);
    log.exported(caller, evidence.notary().json().write(search));
    Function<Long, Page> batch =
        after -> read(BATCH, () -> index.byStream(search, after, BATCH + 1));
    return Stream.iterate(
            Optional.of(batch.apply(0L)),
            Optional::isPresent,
            page -> page.map(Page::next).map(batch))
        .flatMap(page -> page.orElseThrow().events().stream());
  }

  private Page read(int most, Supplier<List<EventIndex.Row>> query) {
    return evidence
        .transactions()
        .run(
            () -> {
              List<EventIndex.Row> rows = query.get();
              Map<String, Topic> named =
                  topics.of(
                      rows.stream().map(row -> row.event().stream()).collect(Collectors.toSet()));
              List<Found> events =
                  rows.stream()
                      .limit(most)
                      .map(EventIndex.Row::event)
                      .map(row -> found(row, requireNonNull(named.get(row.stream()))))
                      .toList();
              return new Page(events, rows.size() > most ? rows.get(most - 1).position() : null);
            });
  }

  private Found found(Recorded row, Topic topic) {
    Optional<Act> act = row.open(evidence.notary().json()).map(Event::act);
    return new Found(row, topic, act.orElse(null), act.map(topics::gist).orElse(List.of()));
  }
}
