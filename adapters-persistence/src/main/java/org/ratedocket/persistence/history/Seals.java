package org.ratedocket.persistence.history;

import org.jspecify.annotations.Nullable;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.storage.Tampered;

/** A row's own hash could be replaced along with it, so the one in its event is what counts. */
public final class Seals {
  private Seals() {}

  /** Gives the document, or throws {@link Tampered} if it is missing or not the one sealed. */
  public static String open(Event sealing, @Nullable String document) {
    if (document == null
        || !Hashes.sha256(document).equals(sealing.act().details().get("sha256"))) {
      throw new Tampered("What event " + sealing.number() + " of " + sealing.stream() + " sealed");
    }
    return document;
  }
}
