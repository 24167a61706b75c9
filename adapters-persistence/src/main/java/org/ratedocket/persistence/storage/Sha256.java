package org.ratedocket.persistence.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.ratedocket.application.signing.Hashes;

/** Hashes, in hexadecimal. */
public final class Sha256 {
  private Sha256() {}

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static String of(byte[] content) {
    return Hashes.sha256(content);
  }
}
