package org.ratedocket.application.audit;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * Something that is not as the history, a receipt or a checkpoint says.
 *
 * @param stream where it is; null for a reference that no filing has
 * @param event its number in the stream; 0 if it concerns no one event
 */
public record Discrepancy(Discrepancy.Kind kind, @Nullable String stream, int event, Text detail) {
  /** What is wrong. Programs rely on the codes. */
  public enum Kind {
    EVENT_ALTERED,
    EVENT_MISSING,
    EVENT_REPLACED,
    END_MISSING,
    STREAM_MISSING,
    REWRITTEN,
    SEALED_ALTERED,
    SEALED_MISSING,
    SEALED_UNRECORDED,
    FILE_ALTERED,
    RECORD_ALTERED,
    RECORD_MISSING,
    RECEIPT_MISSING,
    BAD_SIGNATURE,
    LIST_ALTERED,
    KEY_MISSING,
    REFERENCE_MISSING;

    public Text label() {
      return Labels.text("discrepancy." + Codes.of(this));
    }
  }

  /** The message takes the event's number, and then {@code more}. */
  static Discrepancy of(Kind kind, @Nullable String stream, int event, Object... more) {
    Object[] arguments = Stream.concat(Stream.of(event), Stream.of(more)).toArray();
    return new Discrepancy(
        kind, stream, event, Labels.text("discrepancy." + Codes.of(kind) + ".detail", arguments));
  }
}
