package org.ratedocket.application.filing;

import java.util.Optional;
import java.util.UUID;

/** Where decisions are sealed. */
public interface Decisions {
  /**
   * A decision with its seal.
   *
   * @param document the decision as canonical JSON, whose UTF-8 bytes have the hash {@code sha256}
   */
  record Sealed(Decision decision, String document, String sha256) {}

  /** Gives the SHA-256 of the sealed document. */
  String seal(Decision decision);

  /** Throws {@link Tampered} if the document no longer has its hash. */
  Optional<Sealed> get(UUID filing);
}
