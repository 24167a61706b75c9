package org.ratedocket.application.limit;

import org.ratedocket.domain.text.Text;

/** A request that is sound, but must be sent again later. */
public final class TurnedAway extends RuntimeException {
  private final transient Text reason;
  private final int seconds;
  private final boolean ownDoing;

  TurnedAway(Text reason, int seconds, boolean ownDoing) {
    super(reason.key(), null, false, false);
    this.reason = reason;
    this.seconds = seconds;
    this.ownDoing = ownDoing;
  }

  public Text reason() {
    return reason;
  }

  /** How long to wait. */
  public int seconds() {
    return seconds;
  }

  /** Whether this visitor asked too often, and not all visitors together. */
  public boolean isOwnDoing() {
    return ownDoing;
  }
}
