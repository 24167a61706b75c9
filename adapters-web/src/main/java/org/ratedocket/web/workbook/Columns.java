package org.ratedocket.web.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of a table that has a sheet to itself. */
final class Columns {
  private final List<String> headings = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final Set<Integer> numeric = new HashSet<>();

  void add(String label, String unit, boolean number) {
    if (number) {
      numeric.add(headings.size());
    }
    headings.add(unit.isEmpty() ? label : label + " (" + unit + ")");
    widths.add(number ? 19 : 26);
  }

  void addWide(String label) {
    headings.add(label);
    widths.add(80);
  }

  Tab sheet(Book book, String title, String holds, String about) {
    // A narrow table still leaves room for its title.
    IntStream spare = IntStream.generate(() -> 21).limit(Math.max(0, 5 - widths.size()));
    Tab tab =
        book.add(title, holds, IntStream.concat(widths.stream().mapToInt(w -> w), spare).toArray());
    tab.head(about, 1, headings, numeric);
    return tab;
  }
}
