package org.ratedocket.application.organisation;

import java.time.Instant;
import java.util.Map;
import org.ratedocket.domain.regime.Regime;

/**
 * A regulated company.
 *
 * @param id what its people's accounts give as their organisation
 * @param enrolments since when it files each filing type, by the type's id
 */
public record Organisation(String id, String name, int revision, Map<String, Instant> enrolments) {

  /** Whether the regime's determinations concern it. */
  public boolean isUnder(Regime regime) {
    return regime.filingTypes().stream().anyMatch(type -> enrolments.containsKey(type.id()));
  }
}
