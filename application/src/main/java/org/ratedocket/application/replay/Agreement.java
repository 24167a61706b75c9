package org.ratedocket.application.replay;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** How a replay compares with what was sealed, from the mildest to the gravest. */
public enum Agreement {
  SAME,
  /** A later revision of the calculator gives something else. The sealed result stands. */
  CORRECTED,
  /** This release lacks something that the calculation needs. */
  NOT_REPLAYABLE,
  /** The same revision gives something else, or the inputs are not those of the named data. */
  FAULT,
  /** What is stored no longer has its hash. */
  DAMAGED;

  public Text label() {
    return Labels.REPLAY.text("agreement." + Codes.of(this));
  }
}
