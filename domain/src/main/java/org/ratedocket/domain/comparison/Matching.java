package org.ratedocket.domain.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/** Pairs rows that are equal, then those of the same key or name, then those most alike. */
final class Matching {
  /** Likeness is tried for every two rows left, so beyond this they stay removed and added. */
  private static final long MOST_TRIED = 250_000;

  private record Likeness(int before, int after, int equalCells) {}

  private final Table table;
  private final List<List<String>> before;
  private final List<List<String>> after;

  /** The index of each later row's partner. */
  private final Map<Integer, Integer> partners = new HashMap<>();

  private final Set<Integer> taken = new HashSet<>();

  Matching(Table table, List<Map<String, Entry>> before, List<Map<String, Entry>> after) {
    this.table = table;
    this.before = before.stream().map(row -> spelt(table, row)).toList();
    this.after = after.stream().map(row -> spelt(table, row)).toList();
  }

  List<RowPair> pairs() {
    pairBy(row -> row, false);
    if (!table.key().isEmpty()) {
      pairBy(row -> cells(row, table.key()), false);
    } else {
      if (!table.namedBy().isEmpty()) {
        pairBy(row -> cells(row, table.namedBy()), true);
      }
      pairAlike();
    }
    List<RowPair> pairs = new ArrayList<>();
    for (int index = 0; index < after.size(); index++) {
      Integer partner = partners.get(index);
      pairs.add(
          partner == null
              ? new RowPair(null, index + 1, false)
              : new RowPair(partner + 1, index + 1, before.get(partner).equals(after.get(index))));
    }
    left(before, taken).forEach(index -> pairs.add(new RowPair(index + 1, null, false)));
    return pairs;
  }

  private void pairBy(UnaryOperator<List<String>> identity, boolean onlyIfUnique) {
    Map<List<String>, List<Integer>> earlier = grouped(before, taken, identity);
    grouped(after, partners.keySet(), identity)
        .forEach(
            (shared, later) -> {
              List<Integer> found = earlier.getOrDefault(shared, List.of());
              if (!onlyIfUnique || (found.size() == 1 && later.size() == 1)) {
                for (int i = 0; i < Math.min(found.size(), later.size()); i++) {
                  pair(found.get(i), later.get(i));
                }
              }
            });
  }

  /** Two rows are alike if they have one name, or at least half of their values are equal. */
  private void pairAlike() {
    List<Integer> earlier = left(before, taken);
    List<Integer> later = left(after, partners.keySet());
    if ((long) earlier.size() * later.size() > MOST_TRIED) {
      return;
    }
    List<Likeness> alike = new ArrayList<>();
    for (int one : earlier) {
      for (int other : later) {
        likeness(one, other).ifPresent(alike::add);
      }
    }
    alike.sort(Comparator.comparingInt(Likeness::equalCells).reversed());
    for (Likeness next : alike) {
      if (!taken.contains(next.before()) && !partners.containsKey(next.after())) {
        pair(next.before(), next.after());
      }
    }
  }

  private Optional<Likeness> likeness(int earlier, int later) {
    List<String> one = before.get(earlier);
    List<String> other = after.get(later);
    int filled = 0;
    int equal = 0;
    for (int column = 0; column < one.size(); column++) {
      if (!one.get(column).isEmpty() || !other.get(column).isEmpty()) {
        filled++;
        equal += one.get(column).equals(other.get(column)) ? 1 : 0;
      }
    }
    List<String> name = cells(one, table.namedBy());
    boolean named = !String.join("", name).isEmpty() && name.equals(cells(other, table.namedBy()));
    return named || 2 * equal >= filled
        ? Optional.of(new Likeness(earlier, later, equal))
        : Optional.empty();
  }

  private void pair(int earlier, int later) {
    partners.put(later, earlier);
    taken.add(earlier);
  }

  private List<String> cells(List<String> row, List<Field<?>> columns) {
    return columns.stream()
        .map(column -> orDefault(column, row.get(table.columns().indexOf(column))))
        .toList();
  }

  private static <T> String orDefault(Field<T> column, String text) {
    T fallback = column.fallback();
    return text.isEmpty() && fallback != null ? column.kind().write(fallback) : text;
  }

  private static Map<List<String>, List<Integer>> grouped(
      List<List<String>> rows, Set<Integer> paired, UnaryOperator<List<String>> identity) {
    return left(rows, paired).stream()
        .collect(Collectors.groupingBy(index -> identity.apply(rows.get(index))));
  }

  private static List<Integer> left(List<List<String>> rows, Set<Integer> paired) {
    return IntStream.range(0, rows.size())
        .boxed()
        .filter(index -> !paired.contains(index))
        .toList();
  }

  private static List<String> spelt(Table table, Map<String, Entry> row) {
    return table.columns().stream()
        .map(
            column ->
                Sameness.spelt(column, row.getOrDefault(column.name(), Entry.typed("")).text()))
        .toList();
  }
}
