package org.ratedocket.application.comparison;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;

/** The inputs or the results of two calculations, each beside its counterpart. */
public record Compared(List<Move> values, List<Rows> tables) {
  /**
   * A table on both sides.
   *
   * @param before how many rows it had; null where it was not given, which is not an empty table
   */
  public record Rows(
      String name,
      String label,
      List<Report.Column> columns,
      @Nullable Integer before,
      @Nullable Integer after,
      List<Row> rows) {
    public Rows changedOnly() {
      return new Rows(
          name,
          label,
          columns,
          before,
          after,
          rows.stream().filter(row -> row.fate() != Fate.SAME).toList());
    }

    /** Of one that lists only changed rows. */
    public boolean differs() {
      return !rows.isEmpty() || !Objects.equals(before, after);
    }
  }

  /**
   * A row on both sides.
   *
   * @param title what names it; may be empty
   * @param before its number there; null if it was added
   * @param after null if it was removed
   * @param cells one for each column
   */
  public record Row(
      String title, @Nullable Integer before, @Nullable Integer after, List<Move> cells) {
    public Fate fate() {
      if (before == null || after == null) {
        return before == null ? Fate.ADDED : Fate.REMOVED;
      }
      return cells.stream().anyMatch(Move::isChanged) ? Fate.CHANGED : Fate.SAME;
    }
  }

  /** What became of a row. */
  public enum Fate {
    SAME,
    CHANGED,
    ADDED,
    REMOVED
  }

  /** Every result and every row of a result table. It needs no calculator. */
  public static Compared results(Report before, Report after) {
    return ResultMoves.between(before, after);
  }

  /** Only the fields and rows that differ. */
  public static Compared inputs(Form form, Entries before, Entries after) {
    return InputMoves.between(form, before, after);
  }

  public Stream<Move> moves() {
    return Stream.concat(
        values.stream(),
        tables.stream()
            .flatMap(table -> table.rows().stream())
            .flatMap(row -> row.cells().stream()));
  }
}
