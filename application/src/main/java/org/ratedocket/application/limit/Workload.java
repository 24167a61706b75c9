package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Turnstile.Guest;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Refusal;

/**
 * What any request may ask of this node. Work that no request waits for, such as a billing run or a
 * command, has no visit and is not bounded.
 */
public final class Workload {
  /** The heap that a step may come to need, once it has been explained and sealed. */
  private static final int BYTES_IN_STEP = 5_000;

  private static final int MOST_STEPS = 1_000_000;

  /** Work of more steps than this waits for a place. */
  static final int SMALL_STEPS = 20_000;

  /** Those who wait hold what they have read so far. */
  private static final int WAITING_FOR_A_PLACE = 4;

  /** A file is read in passing, so its steps take little memory. */
  private static final int FILE_STEPS_FACTOR = 40;

  private static final int FILE_SECONDS_FACTOR = 3;
  private static final int MOST_FILE_ROWS = 200_000;
  private static final int CHARACTERS_IN_STEP = 50;

  /** Calculating is counted as one more request for each such time that it takes. */
  private static final long LIGHT_WORK = Duration.ofMillis(10).toNanos();

  private static volatile Supplier<Optional<Visit>> finder = Optional::empty;

  /**
   * The installation's settings.
   *
   * @param perAccount requests a minute of one person, to any route
   * @param seconds of processor time for one calculation
   * @param heap in bytes
   * @param patience how long large work may wait for its turn
   */
  public record Limits(int perAccount, int seconds, long heap, Duration patience) {
    public Limits {
      if (perAccount < 1 || seconds < 1) {
        throw new IllegalArgumentException("Each ratedocket.work setting must be at least 1");
      }
    }

    /** Of one calculation: as many as the heap can hold, in round numbers. */
    public int steps() {
      long held = heap / BYTES_IN_STEP / 10_000 * 10_000;
      return (int) Math.max(SMALL_STEPS, Math.min(MOST_STEPS, held));
    }

    int largeAtOnce() {
      return (int) Math.max(1, heap / BYTES_IN_STEP / steps());
    }
  }

  /** One request. Closing it frees its place. */
  public final class Visit implements AutoCloseable {
    private final @Nullable Guest account;
    private boolean placed;

    private Visit(@Nullable Guest account) {
      this.account = account;
    }

    private <T> T run(int seconds, int steps, Supplier<T> work) {
      long start = worked.getAsLong();
      try {
        return new Budget(worked, seconds, steps).run(work);
      } finally {
        if (account != null) {
          rate.charge(account, limits.perAccount(), (worked.getAsLong() - start) / LIGHT_WORK);
        }
      }
    }

    private synchronized void takePlace() {
      if (!placed && !places.take()) {
        throw new TurnedAway(
            Budget.LABELS.text("largeWork", limits.seconds()), limits.seconds(), false);
      }
      placed = true;
    }

    private Limits limits() {
      return limits;
    }

    @Override
    public synchronized void close() {
      if (placed) {
        placed = false;
        places.leave();
      }
    }
  }

  private final Limits limits;
  private final LongSupplier worked;
  private final Rate rate;
  private final Turns places;

  /** Both clocks are in nanoseconds; {@code worked} is the current thread's processor time. */
  public Workload(Limits limits, LongSupplier elapsed, LongSupplier worked) {
    this.limits = limits;
    this.worked = worked;
    this.rate = new Rate(elapsed);
    this.places =
        new Turns(
            limits.largeAtOnce(), limits.largeAtOnce() * WAITING_FOR_A_PLACE, limits.patience());
  }

  public Limits limits() {
    return limits;
  }

  /**
   * Lets a request in.
   *
   * @param account null for the public, whose rate the {@link Turnstile} limits
   * @throws TurnedAway if the account has asked too often
   */
  public Visit admit(@Nullable Guest account) {
    if (account != null) {
      rate.admit(account, limits.perAccount());
    }
    return new Visit(account);
  }

  /** Says how to find the request that this thread is serving. */
  public static void findWith(Supplier<Optional<Visit>> current) {
    finder = current;
  }

  /** Refuses a calculation that is too long. Within another budget, that one holds. */
  public static <T> T bounded(Supplier<T> work) {
    return bounded(1, 1, work);
  }

  /** The same for reading a file. */
  public static <T> T reading(Supplier<T> work) {
    return bounded(FILE_SECONDS_FACTOR, FILE_STEPS_FACTOR, work);
  }

  private static <T> T bounded(int timesSeconds, int timesSteps, Supplier<T> work) {
    Visit visit = Effort.isBounded() ? null : finder.get().orElse(null);
    return visit == null
        ? work.get()
        : visit.run(
            visit.limits().seconds() * timesSeconds, visit.limits().steps() * timesSteps, work);
  }

  /** Waits until this request may take much of the heap, which it then may until it ends. */
  public static void takePlace() {
    finder.get().ifPresent(Visit::takePlace);
  }

  /** For a table that has been read, before anything is made of each row. */
  public static void requireFileRows(int rows) {
    if (rows > MOST_FILE_ROWS && finder.get().isPresent()) {
      throw new Refusal(null, Budget.LABELS.text("tooManyFileRows", MOST_FILE_ROWS, rows));
    }
  }

  /** Refuses a draft that could not be calculated, or even opened, in this heap. */
  public static void requireRoom(Entries entries) {
    long values =
        Stream.concat(
                Stream.of(entries.fields()),
                entries.tables().values().stream().flatMap(List::stream))
            .mapToLong(
                row ->
                    Math.max(
                        1,
                        row.values().stream()
                            .mapToLong(entry -> 1 + entry.text().length() / CHARACTERS_IN_STEP)
                            .sum()))
            .sum();
    int most = finder.get().map(visit -> visit.limits().steps()).orElse(Integer.MAX_VALUE);
    if (values > most) {
      throw new Refusal(
          null, Budget.LABELS.text("tooManyValues", most, CHARACTERS_IN_STEP, values));
    }
  }
}
