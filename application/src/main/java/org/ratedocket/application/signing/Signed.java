package org.ratedocket.application.signing;

import static java.util.Objects.requireNonNull;

/**
 * A statement with its signature. As JSON, this is the file that people keep.
 *
 * @param document exactly the text whose UTF-8 bytes were signed
 * @param key the fingerprint of the key
 * @param signature Ed25519, in Base64
 */
public record Signed(String document, String key, String signature) {
  public Signed {
    requireNonNull(document);
    requireNonNull(key);
    requireNonNull(signature);
  }
}
