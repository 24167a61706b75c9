package org.ratedocket.domain.filing;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** What appeals have made of a decision, the gravest last. The decision itself never changes. */
public enum Standing {
  /** Never appealed, or the appeal was withdrawn. */
  STANDS,
  UPHELD,
  UNDER_APPEAL,
  VARIED,
  SUSPENDED,
  REVOKED;

  /** Whether other calculations may rest on the decision's figures. */
  public boolean isInForce() {
    return this == STANDS || this == UPHELD || this == UNDER_APPEAL;
  }

  public Text label() {
    return Labels.FILING.text("standing." + Codes.of(this));
  }
}
