package org.ratedocket.application.billing;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Rows that are fetched a batch at a time, each batch after the last row of the one before. */
record Batches<T>(IntFunction<List<T>> after, Function<T, Integer> row) implements Iterable<T> {
  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private Iterator<T> batch = Collections.emptyIterator();
      private int last;

      @Override
      public boolean hasNext() {
        if (!batch.hasNext()) {
          batch = after.apply(last).iterator();
        }
        return batch.hasNext();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        T next = batch.next();
        last = row.apply(next);
        return next;
      }
    };
  }
}
