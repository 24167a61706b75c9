package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.ratedocket.application.limit.Turnstile.Guest;

/**
 * Gives each visitor a minute's requests at once, and refills them evenly. It counts in memory, so
 * each node counts for itself and no visitor's address is stored.
 */
final class Rate {
  private static final int MOST_VISITORS = 50_000;
  private static final long MINUTE = Duration.ofMinutes(1).toNanos();
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  private final LongSupplier elapsed;

  /** When each visitor will have their whole allowance again, the longest unseen first. */
  private final Map<Guest, Long> restored = new LinkedHashMap<>();

  Rate(LongSupplier elapsed) {
    this.elapsed = elapsed;
  }

  synchronized void admit(Guest visitor, int perMinute) {
    long now = elapsed.getAsLong();
    long early = restored.getOrDefault(visitor, now) - now + MINUTE / perMinute - MINUTE;
    if (early > 0) {
      int seconds = (int) ((early + SECOND - 1) / SECOND);
      throw new TurnedAway(Budget.LABELS.text("tooOften", perMinute, seconds), seconds, true);
    }
    charge(visitor, perMinute, 1);
  }

  synchronized void charge(Guest visitor, int perMinute, long requests) {
    long now = elapsed.getAsLong();
    Long before = restored.remove(visitor);
    restored.put(
        visitor, Math.max(now, before == null ? now : before) + requests * (MINUTE / perMinute));
    Iterator<Long> oldest = restored.values().iterator();
    while (oldest.hasNext() && (oldest.next() <= now || restored.size() > MOST_VISITORS)) {
      oldest.remove();
    }
  }
}
