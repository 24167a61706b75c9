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
 * A dataset that fills an input of the calculator, each column by its namesake. If that input is a
 * single value, the month's one row gives it.
 *
 * @param holds whether a row bears on a month
 */
public record Supply(
    Dataset dataset, String input, BiPredicate<Map<String, Entry>, YearMonth> holds) {

  public static Supply whole(Dataset dataset) {
    return new Supply(dataset, dataset.table().name(), (row, month) -> true);
  }

  /** For rows that hold from one day to another. */
  public static Supply inForce(Dataset dataset, Field<LocalDate> first, Field<LocalDate> last) {
    return new Supply(
        dataset,
        dataset.table().name(),
        (row, month) ->
            Draw.readable(row, first).filter(day -> !day.isAfter(month.atEndOfMonth())).isPresent()
                && Draw.readable(row, last)
                    .filter(day -> !day.isBefore(month.atDay(1)))
                    .isPresent());
  }

  /** From a dataset with the value that a field has in each year. */
  public static Supply yearly(Dataset dataset, Field<Year> year, Field<Figure> field) {
    return new Supply(
        dataset,
        field.name(),
        (row, month) -> Draw.readable(row, year).equals(Optional.of(Year.from(month))));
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
