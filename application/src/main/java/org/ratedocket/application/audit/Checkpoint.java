package org.ratedocket.application.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where every stream of the history ended at one moment.
 *
 * @param broken the earlier checkpoints that the history no longer matched, so that a later
 *     signature never makes a rewritten history look sound
 */
public record Checkpoint(
    String kind,
    int format,
    int number,
    Instant at,
    List<Integer> broken,
    List<Checkpoint.End> streams) {
  public static final String KIND = "checkpoint";
  static final String STREAM = "checkpoints";

  /**
   * The last event of a stream.
   *
   * @param reference of its filing, which names it even after it is gone; else null
   */
  public record End(String stream, int number, String hash, @Nullable String reference) {}

  public long events() {
    return streams.stream().mapToLong(End::number).sum();
  }
}
