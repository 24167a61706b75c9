package org.ratedocket.domain.calculation;

import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;

/**
 * Takes the rows of result tables as they are completed, each table's in order. The calculation may
 * still be refused afterwards.
 */
@FunctionalInterface
public interface RowSink {
  void accept(Table table, Results row);

  /**
   * Whether the calculation is to go on without an item that was refused, such as one flight of a
   * list. If so, only the other items' rows and findings hold; its totals are of no use.
   */
  default boolean setsAside(Refusal refusal) {
    return false;
  }
}
