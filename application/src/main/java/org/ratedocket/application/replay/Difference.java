package org.ratedocket.application.replay;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a replay gives otherwise than it was sealed.
 *
 * @param id for programs; unique within its kind
 * @param sealed null if it was not there, which is not zero
 * @param replayed the same
 */
public record Difference(
    Kind kind, String id, String label, @Nullable Value sealed, @Nullable Value replayed) {

  /** What differs. */
  public enum Kind {
    RULE,
    RESULT,
    FINDING,
    READING,
    /** What one adjustment did to one result. */
    EFFECT,
    /** An input as the adjustments left it. */
    INPUT,
    /** A value that was drawn from reference data. */
    REFERENCE_DATA
  }

  /**
   * One side of a difference.
   *
   * @param value for programs
   * @param shown for people, with the unit and every digit
   */
  public record Value(String value, String unit, String shown) {}

  public String sealedInWords() {
    return sealed == null ? Labels.say("absent") : sealed.shown();
  }

  public String replayedInWords() {
    return replayed == null ? Labels.say("absent") : replayed.shown();
  }

  public boolean isFigure() {
    return kind == Kind.RESULT || kind == Kind.EFFECT;
  }
}
