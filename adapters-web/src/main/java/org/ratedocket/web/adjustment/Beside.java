package org.ratedocket.web.adjustment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * Words two sides' values for the tags {@code pairs} and {@code pairedRows}.
 *
 * @param threshold in percent; null where no move is flagged
 * @param waterfall the address that takes a result's id; null where there is none
 */
public record Beside(
    Hand left, Hand right, @Nullable Rational threshold, @Nullable String waterfall) {
  /** A side's name, and the address of its calculation's parts. */
  public record Hand(String name, String base) {}

  /**
   * One value on both sides.
   *
   * @param difference empty where there is none to take
   */
  public record Pair(
      String label,
      String unit,
      boolean numeric,
      Link before,
      Link after,
      boolean changed,
      Link difference,
      String percent,
      boolean large,
      @Nullable Link action) {}

  /** A row; {@code fate} is empty unless it was added or removed. */
  public record Line(
      String title, String fate, boolean removed, List<Pair> cells, @Nullable Link action) {}

  /** Some rows of a table; {@code href} is where all can be paged through. */
  public record Sheet(
      String label,
      String note,
      List<Grid.Cell> heads,
      List<Line> lines,
      Window window,
      String href,
      @Nullable Link action) {}

  public boolean flagsMoves() {
    return threshold != null;
  }

  public List<Pair> pairs(List<Move> moves) {
    return moves.stream().map(move -> pair(move, Pages.word("notGiven"), null)).toList();
  }

  Pair pair(Move move, String missing, @Nullable Link action) {
    boolean changed = move.isChanged();
    String href =
        waterfall == null
            ? null
            : waterfall + "?result=" + URLEncoder.encode(move.id(), UTF_8) + "#waterfall";
    String difference =
        move.shownDifference()
            .map(Beside::signed)
            .orElseGet(() -> waterfall == null ? "" : Pages.word("moveChanged"));
    return new Pair(
        move.what().label(),
        move.what().unit(),
        move.what().type() == Report.Type.NUMBER,
        link(move.before(), left, missing),
        link(move.after(), right, missing),
        changed,
        changed ? new Link(difference, href) : new Link("", null),
        move.percent()
            .filter(percent -> changed && flagsMoves())
            .map(percent -> Wording.withUnit(signed(percent.rounded(2, RoundingMode.HALF_UP)), "%"))
            .orElse(""),
        threshold != null && move.exceeds(threshold),
        action);
  }

  /** A page of a result table's rows, or of rows that differ. */
  public Sheet sheet(
      Compared.Rows table, Window window, String href, Function<Compared.Row, String> title) {
    List<Line> lines =
        window.of(table.rows()).stream().map(row -> line(row, title.apply(row), null)).toList();
    String note =
        Objects.equals(table.before(), table.after())
            ? ""
            : Pages.word(
                "rowsOnBothSides",
                left.name(),
                counted(table.before()),
                right.name(),
                counted(table.after()));
    return new Sheet(table.label(), note, heads(table), lines, window, href, null);
  }

  Line line(Compared.Row row, String title, @Nullable Link action) {
    Compared.Fate fate = row.fate();
    boolean paired = fate == Compared.Fate.SAME || fate == Compared.Fate.CHANGED;
    List<Pair> cells = new ArrayList<>();
    for (Move move : row.cells()) {
      if (paired) {
        cells.add(pair(move, move.isChanged() ? Pages.word("notGiven") : "", null));
      } else {
        Link only =
            fate == Compared.Fate.ADDED
                ? link(move.after(), right, "")
                : link(move.before(), left, "");
        boolean numeric = move.what().type() == Report.Type.NUMBER;
        cells.add(
            new Pair("", "", numeric, only, only, false, new Link("", null), "", false, null));
      }
    }
    return new Line(
        title,
        paired ? "" : Pages.word("rowFate." + Codes.of(fate)),
        fate == Compared.Fate.REMOVED,
        cells,
        action);
  }

  static List<Grid.Cell> heads(Compared.Rows table) {
    return table.columns().stream()
        .map(
            column ->
                new Grid.Cell(
                    column.unit().isEmpty()
                        ? column.label()
                        : column.label() + " (" + column.unit() + ")",
                    column.type() == Report.Type.NUMBER,
                    null))
        .toList();
  }

  static String signed(BigDecimal number) {
    return (number.signum() > 0 ? "+" : "") + Pages.say(number);
  }

  private static String counted(@Nullable Integer rows) {
    return rows == null ? Pages.word("tableNotGiven") : Pages.word("rowsCounted", rows);
  }

  private static Link link(Report.@Nullable Value value, Hand hand, String missing) {
    return value == null
        ? new Link(missing, null)
        : new Link(
            value.shown(), value.step() == null ? null : hand.base() + "/steps/" + value.step());
  }
}
