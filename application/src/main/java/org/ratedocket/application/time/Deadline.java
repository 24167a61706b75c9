package org.ratedocket.application.time;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * A day by which something has still to be done.
 *
 * @param id stays the same when the day is moved
 * @param about the topic in words
 * @param setOn when the authority gave this day; null if the law did
 * @param analyst who has the filing, if anyone does
 */
public record Deadline(
    UUID id,
    Kind kind,
    Text label,
    Topic topic,
    Text about,
    LocalDate day,
    @Nullable LocalDate setOn,
    boolean passed,
    @Nullable Person analyst) {

  /** What is to be done. */
  public enum Kind {
    /** A filing that has not been started. */
    START,
    /** A draft. */
    SUBMIT,
    ANSWER,
    COMMENT,
    EVIDENCE,
    MEETING,
    DECISION,
    /** Another date that the law gives the procedure. */
    MILESTONE;

    /** A milestone has its own. */
    public Text label() {
      return Labels.TIME.text("deadline." + Codes.of(this));
    }
  }

  public boolean isExtension() {
    return setOn != null && (kind == Kind.START || kind == Kind.SUBMIT);
  }
}
