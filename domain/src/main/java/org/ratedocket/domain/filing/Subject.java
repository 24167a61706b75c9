package org.ratedocket.domain.filing;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is filed, by whom and for when. The type and the organisation are given by their ids.
 *
 * @param matter tells apart several filings of a period, such as one for each route; else empty
 * @param against for an appeal, the decision, whose reference is then the matter
 */
public record Subject(
    String type, String organisation, Period period, String matter, @Nullable Appealed against) {
  /** Stands for the organisation where the authority determines something itself. */
  public static final String AUTHORITY = "authority";

  /** The filing whose decision is appealed, and its type. */
  public record Appealed(UUID filing, String type) {}

  public Subject(String type, String organisation, Period period) {
    this(type, organisation, period, "", null);
  }

  public boolean isDetermination() {
    return organisation.equals(AUTHORITY);
  }
}
