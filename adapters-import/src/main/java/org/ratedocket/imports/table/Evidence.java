package org.ratedocket.imports.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Limit;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.notation.DateOrder;
import org.ratedocket.imports.notation.DecimalMark;
import org.ratedocket.imports.notation.Numeral;
import org.ratedocket.imports.notation.WrittenDate;

/** What the values that can be read in one way only say of how a sheet is written. */
final class Evidence {
  private static final Pattern MAY_TELL = Pattern.compile("\\d[.,/-]\\h?\\d|^[.,]\\d");
  private static final Pattern LIKE_AN_OUTLINE = Pattern.compile("\\d\\d?\\.\\d|.*\\..*\\..*");

  private static final int MOST_REMEMBERED = 20_000;

  /** Null where it is not known what a column is for. */
  private final @Nullable Kind<?>[] kinds = new Kind<?>[Limit.COLUMNS.most()];

  private final boolean[] hasPoint = new boolean[kinds.length];
  private final Map<Integer, Set<String>> weighed = new HashMap<>();
  private final Map<Integer, Set<DecimalMark>> marks = new HashMap<>();
  private final Map<Integer, Set<DateOrder>> orders = new HashMap<>();
  private final Set<Integer> swappable = new HashSet<>();
  private final Set<Integer> properlyConverted = new HashSet<>();
  private int remembered;

  Evidence(Map<Integer, Kind<?>> known) {
    known.forEach((column, kind) -> kinds[column] = kind);
  }

  Set<DecimalMark> marks(int column) {
    Set<DecimalMark> own = marks.get(column);
    return own != null
        ? own
        : marks.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  Set<DateOrder> orders(int column) {
    Set<DateOrder> own = orders.getOrDefault(column, EnumSet.allOf(DateOrder.class));
    if (own.size() < 2) {
      return own;
    }
    Set<DateOrder> all = EnumSet.copyOf(own);
    orders.values().forEach(all::retainAll);
    return all;
  }

  boolean isHalfConverted(int column) {
    return swappable.contains(column) && !properlyConverted.contains(column);
  }

  void weigh(Line line) {
    for (int column = 0; column < line.cells().size(); column++) {
      Cell cell = line.cell(column);
      Kind<?> kind = kinds[column];
      if (cell.type() == Cell.Type.DATE) {
        weighDate(column, cell.text());
      } else if (cell.type() == Cell.Type.TEXT
          && (kind == null || kind instanceof Calendar || kind instanceof Amount)
          && mayBeNews(column, cell.text())) {
        weighText(column, kind, cell.text());
      }
    }
  }

  /** Passes over most of a long file without a pattern. */
  private boolean mayBeNews(int column, String text) {
    if (Numeral.isBare(text)) {
      return !hasPoint[column] && text.indexOf('.') > 0 && !Numeral.mayBeGrouped(text);
    }
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    if (digits == 4 && text.charAt(digits) == '-') {
      // The year comes first, so the order is known.
      return false;
    }
    for (int i = digits; i < text.length(); i++) {
      if (text.charAt(i) >= ',' && text.charAt(i) <= '/') {
        return true;
      }
    }
    return false;
  }

  private void weighDate(int column, String text) {
    if (text.length() == "2020-01-31".length()) {
      String day = text.substring(8);
      if (day.compareTo("12") > 0) {
        properlyConverted.add(column);
      } else if (!day.equals(text.substring(5, 7))) {
        swappable.add(column);
      }
    }
  }

  private void weighText(int column, @Nullable Kind<?> kind, String text) {
    Set<String> seen = weighed.computeIfAbsent(column, any -> new HashSet<>());
    if (seen.contains(text) || !MAY_TELL.matcher(text).find()) {
      return;
    } else if (remembered < MOST_REMEMBERED && text.length() < 100) {
      seen.add(text);
      remembered++;
    }
    Optional<WrittenDate> date = kind instanceof Amount ? Optional.empty() : WrittenDate.of(text);
    if (date.isPresent()) {
      orders
          .computeIfAbsent(column, any -> EnumSet.allOf(DateOrder.class))
          .retainAll(date.get().days().keySet());
    } else if (kind == null ? !LIKE_AN_OUTLINE.matcher(text).matches() : kind instanceof Amount) {
      Numeral.of(text)
          .filter(numeral -> kind != null || numeral.unit().isEmpty())
          .map(numeral -> numeral.readings().keySet())
          .filter(fitting -> fitting.size() == 1)
          .ifPresent(
              fitting -> {
                marks
                    .computeIfAbsent(column, any -> EnumSet.noneOf(DecimalMark.class))
                    .addAll(fitting);
                hasPoint[column] |= fitting.contains(DecimalMark.POINT);
              });
    }
  }
}
