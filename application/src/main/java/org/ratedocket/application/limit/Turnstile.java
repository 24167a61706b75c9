package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Lets each visitor in at a steady rate, and only so many calculate at once. It counts in memory,
 * so each node counts for itself and no visitor's address is stored.
 */
public final class Turnstile {
  private static final int PUBLIC_STEPS = 400_000;

  /** A filing may be far larger than a public request. */
  private static final int FILING_FACTOR = 10;

  private static final int MOST_VISITORS = 50_000;
  private static final long MINUTE = Duration.ofMinutes(1).toNanos();
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  /** Work is counted as one more request for each such time that it takes. */
  private static final long LIGHT_WORK = SECOND / 4;

  /**
   * The installation's settings.
   *
   * @param perAddress requests a minute from one address, of those who have not signed in
   * @param perAccount requests a minute of one person who has
   * @param seconds of processor time for one request
   * @param atOnce requests that are worked on together
   * @param patience how long one more may wait for its turn
   */
  public record Limits(int perAddress, int perAccount, int seconds, int atOnce, Duration patience) {
    public Limits {
      if (perAddress < 1 || perAccount < 1 || seconds < 1 || atOnce < 1) {
        throw new IllegalArgumentException("Each ratedocket.public setting must be at least 1");
      }
    }

    public int perMinute(Guest guest) {
      return guest.isAccount() ? perAccount : perAddress;
    }
  }

  /** Whose requests are counted together. */
  public record Guest(String name, boolean isAccount) {
    public static Guest account(String id) {
      return new Guest(id, true);
    }

    /** Takes IPv6 in its long spelling. One subscriber has a whole /64. */
    public static Guest at(String address) {
      return new Guest(address.replaceFirst("^((?:\\p{XDigit}+:){4}).*", "$1"), false);
    }
  }

  private final Limits limits;
  private final LongSupplier elapsed;
  private final LongSupplier worked;
  private final Semaphore places;
  private final Semaphore waiting;

  /** When each visitor will have their whole allowance again, the longest unseen first. */
  private final Map<Guest, Long> restored = new LinkedHashMap<>();

  /** Both clocks are in nanoseconds; {@code worked} is the current thread's processor time. */
  public Turnstile(Limits limits, LongSupplier elapsed, LongSupplier worked) {
    this.limits = limits;
    this.elapsed = elapsed;
    this.worked = worked;
    this.places = new Semaphore(limits.atOnce(), true);
    // Those who wait hold threads, which the rest of the site needs too.
    this.waiting = new Semaphore(limits.atOnce() * 10);
  }

  public Limits limits() {
    return limits;
  }

  /**
   * For work that anyone may ask for.
   *
   * @throws TurnedAway before it is begun
   */
  public <T> T serve(Guest visitor, Function<Budget, T> work) {
    admit(visitor);
    takePlace();
    try {
      return charged(visitor, 1, work);
    } finally {
      places.release();
    }
  }

  /** For those who may see a filing. They do not queue behind the public. */
  public <T> T serveFiling(Guest visitor, Function<Budget, T> work) {
    admit(visitor);
    return charged(visitor, FILING_FACTOR, work);
  }

  private <T> T charged(Guest visitor, int factor, Function<Budget, T> work) {
    long start = worked.getAsLong();
    try {
      return work.apply(new Budget(worked, limits.seconds() * factor, PUBLIC_STEPS * factor));
    } finally {
      charge(visitor, (worked.getAsLong() - start) / LIGHT_WORK);
    }
  }

  private synchronized void admit(Guest visitor) {
    long now = elapsed.getAsLong();
    long early = restored.getOrDefault(visitor, now) - now + interval(visitor) - MINUTE;
    if (early > 0) {
      int seconds = (int) ((early + SECOND - 1) / SECOND);
      throw new TurnedAway(
          Budget.LABELS.text("tooOften", limits.perMinute(visitor), seconds), seconds, true);
    }
    charge(visitor, 1);
  }

  private synchronized void charge(Guest visitor, long requests) {
    long now = elapsed.getAsLong();
    Long before = restored.remove(visitor);
    restored.put(
        visitor, Math.max(now, before == null ? now : before) + requests * interval(visitor));
    Iterator<Long> oldest = restored.values().iterator();
    while (oldest.hasNext() && (oldest.next() <= now || restored.size() > MOST_VISITORS)) {
      oldest.remove();
    }
  }

  private long interval(Guest visitor) {
    return MINUTE / limits.perMinute(visitor);
  }

  private void takePlace() {
    if (waiting.tryAcquire()) {
      try {
        if (places.tryAcquire(limits.patience().toNanos(), TimeUnit.NANOSECONDS)) {
          return;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        waiting.release();
      }
    }
    throw new TurnedAway(Budget.LABELS.text("busy", limits.seconds()), limits.seconds(), false);
  }
}
