package org.ratedocket.application.history;

import java.time.Instant;
import java.util.Map;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Person;

/**
 * What is hashed and chained for each event.
 *
 * @param previous the hash of the event before; empty for the first of a stream
 * @param content the hash of its {@link Content}
 */
public record ChainLink(
    int format,
    String stream,
    int number,
    String previous,
    String action,
    Person by,
    Role role,
    Instant at,
    String content) {
  public static final int FORMAT = 1;

  /** An act's details. The salt is random, so a reader without them cannot test a guess. */
  public record Content(String salt, Map<String, String> details) {}
}
