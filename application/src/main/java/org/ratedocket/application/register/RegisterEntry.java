package org.ratedocket.application.register;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A decided filing's line in the register's index.
 *
 * @param listed whether the authority has marked it as public
 * @param hiddenUntil null if it was never secret, or once its company has published it
 */
public record RegisterEntry(
    UUID filing,
    String reference,
    String type,
    String organisation,
    String matter,
    LocalDate periodStart,
    boolean listed,
    @Nullable Instant hiddenUntil) {
  /** The one test of what the public may know, for lists, counts, searches and single entries. */
  public boolean isPublic(Instant now) {
    return listed && !isSecret(now);
  }

  public boolean isSecret(Instant now) {
    return hiddenUntil != null && now.isBefore(hiddenUntil);
  }

  /** Whether both set the same tariff, at whatever time. */
  boolean continues(RegisterEntry other) {
    return type.equals(other.type)
        && organisation.equals(other.organisation)
        && matter.equalsIgnoreCase(other.matter);
  }

  RegisterEntry with(boolean nowListed, @Nullable Instant until) {
    return new RegisterEntry(
        filing, reference, type, organisation, matter, periodStart, nowListed, until);
  }
}
