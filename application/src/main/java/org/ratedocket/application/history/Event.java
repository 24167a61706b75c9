package org.ratedocket.application.history;

import org.jspecify.annotations.Nullable;

/**
 * An act as the history holds it, with the exact texts that were hashed.
 *
 * @param number its place in its stream, from 1
 * @param hash the SHA-256 of {@code link}
 * @param link a {@link ChainLink} as canonical JSON
 * @param content a {@link ChainLink.Content} as canonical JSON; null where the details are withheld
 */
public record Event(
    String stream, int number, Act act, String hash, String link, @Nullable String content) {
  /** Still verifies, since the link holds only a salted hash of the details. */
  public Event withoutDetails() {
    return new Event(stream, number, act.withoutDetails(), hash, link, null);
  }

  public Head head() {
    return new Head(stream, number, hash);
  }
}
