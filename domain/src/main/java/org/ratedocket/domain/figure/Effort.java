package org.ratedocket.domain.figure;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work done on this thread. Exact fractions have no natural size: a few hundred bytes of
 * input can ask for a number of millions of digits. Outside {@link #within} nothing is bounded.
 */
public final class Effort {
  /** Of a fraction's two parts together. One operation on such numbers cannot be cut short. */
  public static final int MOST_DIGITS = 60_000;

  private static final long MOST_BITS = MOST_DIGITS * 3_322L / 1_000;

  /** A long number counts as a step for so many bits, about the memory of one figure. */
  private static final int BITS_IN_STEP = 2_048;

  private static final int STEPS_BETWEEN_LOOKS = 256;
  private static final ThreadLocal<@Nullable Effort> CURRENT = new ThreadLocal<>();

  /** Spares a process that bounds nothing the look-up. A thread need see only its own write. */
  private static boolean everBounded;

  /** What ran out. */
  public enum Bound {
    DIGITS,
    STEPS,
    TIME
  }

  /** The work was given up. It is no refusal, so that no formula takes it for a faulty input. */
  public static final class Exceeded extends RuntimeException {
    private final Bound bound;

    Exceeded(Bound bound) {
      super(bound.name(), null, false, false);
      this.bound = bound;
    }

    public Bound bound() {
      return bound;
    }
  }

  private final BooleanSupplier overdue;
  private final long steps;
  private long left;
  private long unlooked;
  private @Nullable Bound exceeded;

  private Effort(long steps, BooleanSupplier overdue) {
    this.steps = steps;
    this.left = steps;
    this.overdue = overdue;
  }

  /**
   * Does the work, each new figure being a step.
   *
   * @throws Exceeded even if the work itself caught that and went on
   */
  public static <T> T within(long steps, BooleanSupplier overdue, Supplier<T> work) {
    Effort outer = CURRENT.get();
    Effort effort = new Effort(steps, overdue);
    everBounded = true;
    CURRENT.set(effort);
    try {
      effort.look();
      T done = work.get();
      if (effort.exceeded != null) {
        throw new Exceeded(effort.exceeded);
      }
      return done;
    } finally {
      CURRENT.set(outer);
    }
  }

  public static boolean isBounded() {
    return CURRENT.get() != null;
  }

  /** The steps that the work in hand has taken so far. */
  public static long spent() {
    Effort effort = CURRENT.get();
    return effort == null ? 0 : effort.steps - effort.left;
  }

  public static void spend(long steps) {
    Effort effort = everBounded ? CURRENT.get() : null;
    if (effort != null) {
      effort.take(steps);
    }
  }

  /** For a number that has been made, or is about to be. */
  static void hold(long bits) {
    Effort effort = bits < BITS_IN_STEP ? null : CURRENT.get();
    if (effort != null) {
      if (bits > MOST_BITS) {
        throw effort.giveUp(Bound.DIGITS);
      }
      effort.take(bits / BITS_IN_STEP);
      effort.look();
    }
  }

  private void take(long steps) {
    left -= steps;
    unlooked += steps;
    if (left < 0) {
      throw giveUp(Bound.STEPS);
    } else if (unlooked >= STEPS_BETWEEN_LOOKS) {
      look();
    }
  }

  private void look() {
    unlooked = 0;
    if (overdue.getAsBoolean()) {
      throw giveUp(Bound.TIME);
    }
  }

  private Exceeded giveUp(Bound bound) {
    exceeded = bound;
    return new Exceeded(bound);
  }
}
