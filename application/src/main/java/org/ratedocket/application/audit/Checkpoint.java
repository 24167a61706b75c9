package org.ratedocket.application.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where every stream of the history ended at one moment. The list of those ends is kept apart,
 * since it grows with the history.
 *
 * @param broken the earlier checkpoints that the history no longer matched, so that a later
 *     signature never makes a rewritten history look sound
 * @param endsSha256 of the list: one {@link End} to a line, by stream, in canonical JSON
 */
public record Checkpoint(
    String kind,
    int format,
    int number,
    Instant at,
    List<Integer> broken,
    int streams,
    long events,
    String endsSha256) {
  public static final String KIND = "checkpoint";
  static final String STREAM = "checkpoints";

  /**
   * The last event of a stream.
   *
   * @param reference of its filing, which names it even after it is gone; else null
   */
  public record End(String stream, int number, String hash, @Nullable String reference) {}
}
