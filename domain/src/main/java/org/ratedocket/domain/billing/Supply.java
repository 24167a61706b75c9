package org.ratedocket.domain.billing;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.form.Check;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.text.Texts;

/**
 * A dataset that fills the calculator's input of the same name as its table, each column by its
 * namesake. If that input is a single value, the month's one row gives it.
 *
 * @param holds whether a row bears on a month
 */
public record Supply(Dataset dataset, BiPredicate<Map<String, Entry>, YearMonth> holds) {
  private static final Field<Year> YEAR = Billing.TERMS.year("year");

  public static Supply whole(Dataset dataset) {
    return new Supply(dataset, (row, month) -> true);
  }

  /** For rows that hold from one day to another. */
  public static Supply inForce(Dataset dataset, Field<LocalDate> first, Field<LocalDate> last) {
    return new Supply(
        dataset,
        (row, month) ->
            Draw.readable(row, first).filter(day -> !day.isAfter(month.atEndOfMonth())).isPresent()
                && Draw.readable(row, last)
                    .filter(day -> !day.isBefore(month.atDay(1)))
                    .isPresent());
  }

  /** A new dataset with the value that a field has in each year. */
  public static Supply yearly(String id, Texts labels, Field<Figure> field) {
    return new Supply(
        dataset(id, labels, Table.of(field.name(), field.label(), YEAR, field).keyedBy(YEAR)),
        (row, month) -> Draw.readable(row, YEAR).equals(Optional.of(Year.from(month))));
  }

  /** One of the calculator's tables, kept by the authority and labelled {@code dataset.<id>}. */
  public static Dataset dataset(String id, Texts labels, Table table, Check... checks) {
    return Dataset.of(
        id,
        new Table(
            table.name(),
            labels.text(id),
            table.columns(),
            table.presence(),
            table.key(),
            table.namedBy(),
            List.of()),
        checks);
  }

  public String input() {
    return dataset.table().name();
  }

  /** What one version of the dataset gives a month, each value naming that version. */
  public Entries fill(
      Form form, List<Map<String, Entry>> rows, YearMonth month, SourceCell.Release release) {
    Optional<Table> table = form.table(input());
    List<String> names =
        table
            .map(found -> found.columns().stream().map(Field::name).toList())
            .orElse(List.of(input()));
    List<Map<String, Entry>> taken =
        rows.stream()
            .filter(row -> holds.test(row, month))
            .map(row -> cited(row, names, release))
            .toList();
    if (taken.isEmpty()) {
      return Entries.NONE;
    }
    return table.isPresent()
        ? Entries.NONE.with(input(), taken)
        : new Entries(taken.get(0), Map.of());
  }

  private static Map<String, Entry> cited(
      Map<String, Entry> row, List<String> names, SourceCell.Release release) {
    Map<String, Entry> cited = new HashMap<>();
    for (String name : names) {
      Entry entry = row.get(name);
      if (entry != null) {
        SourceCell cell = entry.cell();
        cited.put(name, new Entry(entry.text(), cell == null ? null : cell.in(release)));
      }
    }
    return cited;
  }
}
