package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** Lets each visitor in at a steady rate, and only so many calculate at once. */
public final class Turnstile {
  private static final int PUBLIC_STEPS = 400_000;

  /** A what-if may calculate many filings. */
  private static final int FILING_SECONDS_FACTOR = 3;

  /** Work is counted as one more request for each such time that it takes. */
  private static final long LIGHT_WORK = Duration.ofMillis(250).toNanos();

  /**
   * The installation's settings.
   *
   * @param perAddress requests a minute from one address, of those who have not signed in
   * @param perAccount requests a minute of one person who has
   * @param seconds of processor time for one request
   * @param steps of one calculation, as many as the heap allows
   * @param atOnce requests that are worked on together
   * @param patience how long one more may wait for its turn
   */
  public record Limits(
      int perAddress, int perAccount, int seconds, int steps, int atOnce, Duration patience) {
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
  private final LongSupplier worked;
  private final Rate rate;
  private final Turns places;

  /** Both clocks are in nanoseconds; {@code worked} is the current thread's processor time. */
  public Turnstile(Limits limits, LongSupplier elapsed, LongSupplier worked) {
    this.limits = limits;
    this.rate = new Rate(elapsed);
    this.worked = worked;

    // Those who wait hold threads, which the rest of the site needs too.
    this.places = new Turns(limits.atOnce(), limits.atOnce() * 10, limits.patience());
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
    rate.admit(visitor, limits.perMinute(visitor));
    if (!places.take()) {
      throw new TurnedAway(Budget.LABELS.text("busy", limits.seconds()), limits.seconds(), false);
    }
    try {
      return charged(visitor, limits.seconds(), Math.min(PUBLIC_STEPS, limits.steps()), work);
    } finally {
      places.leave();
    }
  }

  /** For those who may see a filing. They do not queue behind the public. */
  public <T> T serveFiling(Guest visitor, Function<Budget, T> work) {
    rate.admit(visitor, limits.perMinute(visitor));
    return charged(visitor, limits.seconds() * FILING_SECONDS_FACTOR, limits.steps(), work);
  }

  private <T> T charged(Guest visitor, int seconds, int steps, Function<Budget, T> work) {
    long start = worked.getAsLong();
    try {
      return work.apply(new Budget(worked, seconds, steps));
    } finally {
      rate.charge(visitor, limits.perMinute(visitor), (worked.getAsLong() - start) / LIGHT_WORK);
    }
  }
}
