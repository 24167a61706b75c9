package org.ratedocket.domain.comparison;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;

/**
 * The same row in two versions of a table, by its number in each.
 *
 * @param before null for a row that was added
 * @param after null for a row that was removed
 * @param same whether it is in both, with equal values
 */
public record RowPair(@Nullable Integer before, @Nullable Integer after, boolean same) {
  /**
   * Matches rows by the table's key, or without one by what they hold. Their order does not count.
   *
   * @return in the order of the later table, and then the removed rows
   */
  public static List<RowPair> match(
      Table table, List<Map<String, Entry>> before, List<Map<String, Entry>> after) {
    return new Matching(table, before, after).pairs();
  }
}
