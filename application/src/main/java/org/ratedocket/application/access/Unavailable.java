package org.ratedocket.application.access;

import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** A server that we depend on did not do its part. Nothing is half done; a later try may work. */
public final class Unavailable extends RuntimeException {
  private final transient Text reason;

  public Unavailable(Text reason, @Nullable Throwable cause) {
    super(reason.key(), cause);
    this.reason = reason;
  }

  public static Unavailable database(Throwable cause) {
    return new Unavailable(Texts.beside(Unavailable.class).text("databaseAway"), cause);
  }

  public static Unavailable signIn() {
    return new Unavailable(Texts.beside(Unavailable.class).text("signInAway"), null);
  }

  public Text reason() {
    return reason;
  }
}
