package org.ratedocket.imports.table;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.file.Sheet;
import org.ratedocket.imports.notation.DateOrder;
import org.ratedocket.imports.notation.DecimalMark;

/**
 * Settles 3.000 and 03/04/2020 from the values that can be read in one way only: first those of the
 * same column, then those of the others. The sheet is surveyed when the first such value is met.
 *
 * <p>A long sheet is spared that pass if the value is among its first rows. Those answer for the
 * time being, the rest are weighed as they are read, and {@link #wasMisled} says whether the whole
 * would have answered otherwise.
 */
public final class Conventions {
  private final Sheet sheet;
  private final int firstRow;
  private final int lastOfHead;
  private final Map<Integer, Kind<?>> kinds;
  private final Evidence whole;
  private final Set<Integer> askedForMarks = new HashSet<>();
  private final Set<Integer> askedForOrders = new HashSet<>();
  private final Set<Integer> askedIfConverted = new HashSet<>();
  private @Nullable Evidence head;
  private boolean surveyed;
  private boolean readingHead;

  /** {@code kinds} says what the columns are for, as far as that is known. */
  public Conventions(Sheet sheet, int firstRow, Map<Integer, Kind<?>> kinds) {
    this.sheet = sheet;
    this.firstRow = firstRow;
    this.lastOfHead = sheet.head().get(sheet.head().size() - 1).number();
    this.kinds = kinds;
    this.whole = new Evidence(kinds);
  }

  /** The marks in evidence: none, one, or both if the file mixes them. */
  Set<DecimalMark> marks(int column) {
    askedForMarks.add(column);
    return evidence().marks(column);
  }

  /** The orders that fit every date: all if nothing tells, none if the file mixes them. */
  Set<DateOrder> orders(int column) {
    askedForOrders.add(column);
    return evidence().orders(column);
  }

  /**
   * A spreadsheet that expects the other order makes dates of the first twelve days of each month,
   * wrongly, and leaves the rest as text.
   */
  boolean isHalfConverted(int column) {
    askedIfConverted.add(column);
    return evidence().isHalfConverted(column);
  }

  /** To be told of each row before it is read. */
  void next(Line line) {
    readingHead = line.number() <= lastOfHead;
    if (head != null && !readingHead) {
      whole.weigh(line);
    }
  }

  /** After the last row. If so, they must be read again, and the whole sheet then answers. */
  boolean wasMisled() {
    Evidence first = head;
    head = null;
    return first != null
        && !(askedForMarks.stream()
                .allMatch(column -> first.marks(column).equals(whole.marks(column)))
            && askedForOrders.stream()
                .allMatch(column -> first.orders(column).equals(whole.orders(column)))
            && askedIfConverted.stream()
                .allMatch(
                    column -> first.isHalfConverted(column) == whole.isHalfConverted(column)));
  }

  private Evidence evidence() {
    if (!surveyed && readingHead) {
      head = new Evidence(kinds);
      for (Line line : sheet.head()) {
        if (line.number() >= firstRow) {
          head.weigh(line);
          whole.weigh(line);
        }
      }
    } else if (!surveyed) {
      sheet.scan(firstRow, whole::weigh);
    }
    surveyed = true;
    return head == null ? whole : head;
  }
}
