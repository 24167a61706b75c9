package org.ratedocket.domain.form;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * A table that many calculations of one form are given, such as the zones in a billing run. What
 * follows from its rows alone is worked out once; see {@link Inputs#once}.
 */
public final class SharedRows extends AbstractList<Map<String, Entry>> implements RandomAccess {
  private final List<Map<String, Entry>> rows;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  private SharedRows(List<Map<String, Entry>> rows) {
    this.rows = List.copyOf(rows);
  }

  /** The same entries, with every table shared. */
  public static Entries in(Entries entries) {
    Entries shared = entries;
    for (var table : entries.tables().entrySet()) {
      shared = shared.with(table.getKey(), new SharedRows(table.getValue()));
    }
    return shared;
  }

  <T> T once(Class<T> type, Supplier<T> work) {
    return type.cast(derived.computeIfAbsent(type, any -> work.get()));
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
