package org.ratedocket.domain.form;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A table from which rows were taken. Those left keep their numbers in faults and explanations. */
public final class NumberedRows extends AbstractList<Map<String, Entry>> {
  private final List<Integer> numbers;
  private final List<Map<String, Entry>> rows;

  public NumberedRows(SortedMap<Integer, Map<String, Entry>> byNumber) {
    this.numbers = List.copyOf(byNumber.keySet());
    this.rows = List.copyOf(byNumber.values());
  }

  /** The number of a row of any table. */
  static int number(List<Map<String, Entry>> table, int index) {
    return table instanceof NumberedRows numbered ? numbered.numbers.get(index) : index + 1;
  }

  @Override
  public Map<String, Entry> get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }
}
