package org.ratedocket.application.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.application.signing.CanonicalJson;

/**
 * A stream as it was found, checked from its first event. It needs no server, so it also checks the
 * events of an exported file. That its end was cut off, or that it was rebuilt whole, shows only
 * against a {@link Head} kept elsewhere.
 *
 * @param events those that are sound in themselves, earliest first
 */
public record Chain(List<Event> events, List<Chain.Break> breaks) {
  /** What is wrong at one place. */
  public enum Flaw {
    /** The event, or its details, no longer have their hash. */
    EVENT_ALTERED,
    /** The event is gone, perhaps with some that follow it. */
    EVENT_MISSING,
    /** The event is not the one whose hash the next event holds. */
    EVENT_REPLACED
  }

  /** A flaw at the event of this number. */
  public record Break(int number, Flaw flaw) {}

  /** Takes the rows of one stream, in order. */
  public static Chain of(List<Recorded> rows, CanonicalJson json) {
    List<Event> events = new ArrayList<>();
    List<Break> breaks = new ArrayList<>();
    int expected = 1;
    // Null after a break, which is told once and not again at the next event.
    String previous = "";
    for (Recorded row : rows) {
      if (row.number() != expected) {
        breaks.add(
            row.number() > expected
                ? new Break(expected, Flaw.EVENT_MISSING)
                : new Break(row.number(), Flaw.EVENT_ALTERED));
        previous = null;
      }
      Optional<ChainLink> link = row.intactLink(json);
      if (link.isPresent() && previous != null && !previous.equals(link.get().previous())) {
        breaks.add(new Break(Math.max(1, row.number() - 1), Flaw.EVENT_REPLACED));
      }
      link.flatMap(opened -> row.open(opened, json))
          .ifPresentOrElse(
              events::add, () -> breaks.add(new Break(row.number(), Flaw.EVENT_ALTERED)));
      previous = link.isPresent() ? row.hash() : null;
      expected = row.number() + 1;
    }
    return new Chain(List.copyOf(events), List.copyOf(breaks));
  }

  public Optional<Event> event(int number) {
    return events.stream().filter(event -> event.number() == number).findFirst();
  }
}
