package org.ratedocket.application.access;

import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;

/** A server that we depend on did not do its part. Nothing has changed; a later try may work. */
public final class Unavailable extends RuntimeException {
  private final transient Text reason;

  public Unavailable(Text reason, @Nullable Throwable cause) {
    super(reason.key(), cause);
    this.reason = reason;
  }

  public Text reason() {
    return reason;
  }
}
