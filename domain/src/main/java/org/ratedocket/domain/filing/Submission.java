package org.ratedocket.domain.filing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The latest sealed version of a filing, in brief.
 *
 * @param reference given at the first submission, and kept by later versions
 * @param firstAt when the first version was submitted
 * @param late whether the first version missed the deadline; a correction is never late
 */
public record Submission(
    String reference,
    int version,
    Person by,
    Instant at,
    Instant firstAt,
    boolean late,
    @Nullable Headline headline) {

  /**
   * The result that people look for first, as it was sealed.
   *
   * @param shown for people, with its unit
   * @param value for programs: a decimal string where it is a number
   */
  public record Headline(String label, String shown, String value, String unit) {}
}
