package org.ratedocket.domain.calculation;

import org.ratedocket.domain.form.Table;

/**
 * Takes the rows of result tables as they are completed, each table's in order. The calculation may
 * still be refused afterwards.
 */
@FunctionalInterface
public interface RowSink {
  void accept(Table table, Results row);
}
