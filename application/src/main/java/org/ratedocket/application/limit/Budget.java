package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** The processor time that is left to one request. It belongs to the thread that serves it. */
public final class Budget {
  static final Texts LABELS = Texts.beside(Budget.class);

  private final LongSupplier nanos;
  private final long end;
  private final int seconds;
  private final int steps;

  /**
   * Starts counting now.
   *
   * @param nanos the time that this thread has worked, so that a busy server refuses no more
   * @param steps of each piece of work, which bounds its memory
   */
  public Budget(LongSupplier nanos, int seconds, int steps) {
    this.nanos = nanos;
    this.seconds = seconds;
    this.steps = steps;
    this.end = nanos.getAsLong() + Duration.ofSeconds(seconds).toNanos();
  }

  /** Refuses work that goes beyond it. */
  public <T> T run(Supplier<T> work) {
    try {
      return Effort.within(steps, this::look, work);
    } catch (Effort.Exceeded exceeded) {
      throw new Refusal(
          null,
          switch (exceeded.bound()) {
            case DIGITS -> LABELS.text("tooManyDigits", Effort.MOST_DIGITS);
            case STEPS -> LABELS.text("tooManySteps", steps);
            case TIME -> LABELS.text("tooSlow", seconds);
          });
    }
  }

  private boolean look() {
    if (Effort.spent() > Workload.SMALL_STEPS) {
      Workload.takePlace();
    }
    return isSpent();
  }

  public boolean isSpent() {
    return nanos.getAsLong() > end;
  }

  /** Whether a search should stop, while there is still time to show what it has found. */
  public boolean isRunningOut() {
    return end - nanos.getAsLong() < Duration.ofSeconds(seconds).toNanos() / 3;
  }

  /** For handing back what was typed, even when the time for calculating it has run out. */
  public static <T> T aside(Supplier<T> work) {
    return Effort.within(Long.MAX_VALUE, () -> false, work);
  }
}
