package org.ratedocket.application.whatif;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Unreadable;

/**
 * How far a result moves when each number alone is lowered and raised. The formula is run anew each
 * time, so caps, thresholds and roundings act as they would.
 *
 * @param swings the widest first; levers that move nothing are only counted
 * @param untried levers for which no time was left
 */
public record Sensitivity(
    Gauge gauge, Figure start, Rational percent, List<Swing> swings, int idle, int untried) {
  public static final String USUAL_PERCENT = "10";

  /** The lever's value, the result that it gives, and that less the result at the start. */
  public record Trial(Change change, Figure result, Figure difference) {}

  /** A side is null where the formula refuses the value, or does not give the result. */
  public record Swing(Lever lever, @Nullable Trial down, @Nullable Trial up) {
    public Rational width() {
      return Stream.of(down, up)
          .filter(Objects::nonNull)
          .map(trial -> requireNonNull(trial).difference().value().abs())
          .max(Comparator.naturalOrder())
          .orElse(Rational.ZERO);
    }
  }

  static Rational step(String typed) {
    try {
      return Amount.in(Unit.PERCENT)
          .positive()
          .atMost("100")
          .read(typed.isBlank() ? USUAL_PERCENT : typed.strip())
          .value();
    } catch (Unreadable e) {
      throw new Refusal(Place.of("percent"), Levers.LABELS.text("fault.percent", e.reason()));
    }
  }

  static Sensitivity of(
      Scenario scenario, Gauge gauge, Figure start, Rational percent, Budget budget) {
    // If time runs out, it is single cells that go untried.
    List<Lever> levers =
        scenario.levers().listed().stream()
            .filter(lever -> scenario.number(lever).isPresent() && !isOfOneDay(lever, scenario))
            .sorted(
                Comparator.comparing(
                    lever -> lever instanceof Lever.Input input && input.place().row() > 0))
            .toList();
    Nudger nudger = new Nudger(scenario, gauge, start, budget);
    List<Swing> swings = new ArrayList<>();
    for (Lever lever : levers) {
      if (budget.isRunningOut()) {
        break;
      }
      swings.add(new Swing(lever, nudger.by(percent.negate(), lever), nudger.by(percent, lever)));
    }
    List<Swing> moving =
        swings.stream()
            .filter(swing -> swing.width().signum() > 0)
            .sorted(Comparator.comparing(Swing::width).reversed())
            .toList();
    return new Sensitivity(
        gauge,
        start,
        percent,
        moving,
        swings.size() - moving.size(),
        levers.size() - swings.size());
  }

  /** A series moves as a whole. Its days, each much like the next, would crowd out all else. */
  private static boolean isOfOneDay(Lever lever, Scenario scenario) {
    return lever instanceof Lever.Input input
        && scenario
            .levers()
            .calculator()
            .form()
            .table(input.place().input())
            .filter(Table::isSeries)
            .isPresent()
        && scenario.levers().entries().rows(input.place().input()).size() > 1;
  }

  private record Nudger(Scenario scenario, Gauge gauge, Figure start, Budget budget) {
    private static final Rational HUNDRED = Rational.of(100);

    /** Where only whole numbers will do, the nearest whole one is taken. */
    @Nullable Trial by(Rational percent, Lever lever) {
      Rational from = scenario.number(lever).orElseThrow();
      Rational size = lever instanceof Lever.Column ? HUNDRED : from.abs();
      Rational to = from.plus(size.times(percent).over(HUNDRED));
      return trial(lever, to)
          .or(
              () ->
                  from.isWhole() && !to.isWhole()
                      ? trial(lever, Rational.of(to.rounded(0, RoundingMode.HALF_UP)))
                      : Optional.empty())
          .orElse(null);
    }

    private Optional<Trial> trial(Lever lever, Rational value) {
      return scenario
          .trying(lever, value, budget)
          .flatMap(gauge::figure)
          .map(
              result ->
                  new Trial(
                      new Change(lever, value.toString()),
                      Bare.of(result),
                      Bare.of(result.minus(start))));
    }
  }
}
