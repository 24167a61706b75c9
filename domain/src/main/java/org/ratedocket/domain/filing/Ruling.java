package org.ratedocket.domain.filing;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** What one argument of an appeal, numbered from 1, does to the decision. */
public record Ruling(int argument, Outcome outcome, String reasons) {
  /** Said of the decision, not of the argument. */
  public enum Outcome {
    UPHELD,
    PARTLY_REVOKED,
    REVOKED;

    public Text label() {
      return Labels.FILING.text("ruling." + Codes.of(this));
    }
  }
}
