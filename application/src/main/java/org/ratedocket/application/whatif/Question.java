package org.ratedocket.application.whatif;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What someone asks of a case, as they typed it.
 *
 * @param changes values by the ids of their levers
 * @param rank null unless the levers are to be ranked
 * @param solve null unless one is to be solved for
 */
public record Question(
    Map<String, String> changes, @Nullable Rank rank, Goal.@Nullable Typed solve) {
  /** Either may be empty: the main result, or else the first number, and the usual step. */
  public record Rank(String result, String percent) {}

  public static Question of(Map<String, String> changes) {
    return new Question(changes, null, null);
  }

  public boolean isEmpty() {
    return changes.isEmpty() && rank == null && solve == null;
  }
}
