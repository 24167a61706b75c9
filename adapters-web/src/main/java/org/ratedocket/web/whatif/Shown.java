package org.ratedocket.web.whatif;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Change;
import org.ratedocket.application.whatif.Sensitivity;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.web.adjustment.Beside;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Calculation;

/** A what-if's answer, ready to show. */
public record Shown(Answer answer, Calculation actual, Calculation supposed, Compared compared) {
  private static final int ROWS_AT_FIRST = 12;
  private static final int MOST_SWINGS = 25;
  private static final int HALF_WIDTH = 100;

  /** Something that is supposed otherwise. */
  public record Changed(String label, String before, String after) {
    static Changed of(Change change) {
      return new Changed(
          Pages.say(change.lever().label()), Boxes.now(change.lever()), Pages.say(change.shown()));
    }
  }

  /** What one trial did, and its bar, which starts from the middle. */
  public record Side(String difference, String at, int x, int width) {}

  /** A lever, lowered and raised. */
  public record Swing(String label, Side down, Side up) {}

  static Shown of(Origin origin, Answer answer) {
    Calculation actual = origin.actual(answer.actual());
    Calculation supposed = origin.supposed(answer);
    return new Shown(
        answer, actual, supposed, Compared.results(actual.report(), supposed.report()));
  }

  public List<Changed> changes() {
    return answer.scenario().changes().stream().map(Changed::of).toList();
  }

  public Beside beside() {
    return new Beside(
        new Beside.Hand(Pages.word("whatIfAsItIs"), actual.base()),
        new Beside.Hand(Pages.word("whatIf"), supposed.base()),
        null,
        null);
  }

  public List<Beside.Pair> results() {
    return beside().pairs(compared.values());
  }

  public List<Beside.Sheet> tables() {
    return compared.tables().stream()
        .map(Compared.Rows::changedOnly)
        .filter(Compared.Rows::differs)
        .map(
            table ->
                beside()
                    .sheet(
                        table,
                        Window.first(ROWS_AT_FIRST, table.rows().size()),
                        (table.after() == null ? actual : supposed).base()
                            + "/results/"
                            + table.name(),
                        Compared.Row::title))
        .toList();
  }

  public boolean movesNothing() {
    return compared.moves().noneMatch(Move::isChanged);
  }

  public List<Swing> swings() {
    List<Sensitivity.Swing> swings = requireNonNull(answer.sensitivity()).swings();
    return swings.stream()
        .limit(MOST_SWINGS)
        .map(
            swing ->
                new Swing(
                    Pages.say(swing.lever().label()),
                    side(swing.down(), swings.get(0).width()),
                    side(swing.up(), swings.get(0).width())))
        .toList();
  }

  public int unlistedSwings() {
    return Math.max(0, requireNonNull(answer.sensitivity()).swings().size() - MOST_SWINGS);
  }

  static String signed(Figure difference) {
    return (difference.signum() > 0 ? "+" : "") + Pages.say(difference);
  }

  private static Side side(Sensitivity.@Nullable Trial trial, Rational widest) {
    if (trial == null) {
      return new Side(Pages.word("swingRefused"), "", HALF_WIDTH, 0);
    }
    int length =
        trial
            .difference()
            .value()
            .times(Rational.of(HALF_WIDTH - 1))
            .over(widest)
            .rounded(0, RoundingMode.UP)
            .intValueExact();
    return new Side(
        signed(trial.difference()),
        Pages.word("swingAt", trial.change().shown()),
        HALF_WIDTH + Math.min(0, length),
        Math.abs(length));
  }
}
