package org.ratedocket.application.whatif;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Refusal;

/**
 * Walks away from the present value in doubling steps until the result changes sides, and then
 * halves the gap down to the last decimal. It assumes nothing of the formula, so it can step over a
 * narrow range and find a later one, or none.
 */
final class Solver {
  private static final int DOUBLINGS = 26;
  private static final int USUAL_DECIMALS = 6;
  private static final Rational TWO = Rational.of(2);

  /** Two points on different sides. */
  private record Gap(Solution.Point near, Solution.Point far) {}

  private final Scenario scenario;
  private final Goal goal;
  private final Budget budget;
  private final Rational from;
  private final int decimals;
  private final Rational grain;
  private final NavigableSet<Rational> tried = new TreeSet<>();

  Solver(Scenario scenario, Goal goal, Budget budget) {
    this.scenario = scenario;
    this.goal = goal;
    this.budget = budget;
    Lever lever = goal.lever();
    this.from =
        scenario
            .number(lever)
            .orElseThrow(
                () -> new Refusal(Place.of("vary"), Levers.LABELS.text("noStart", lever.label())));
    Amount amount = lever.amount().orElseThrow();
    Rational half = Rational.ONE.over(TWO);
    boolean counts =
        amount.wholeOnly()
            || (lever instanceof Lever.Statutory
                && from.isWhole()
                && scenario.trying(lever, from.plus(half), budget).isEmpty()
                && scenario.trying(lever, from.minus(half), budget).isEmpty());
    this.decimals =
        counts
            ? 0
            : requireNonNullElse(goal.decimals(), amount.unit().isMoney() ? 2 : USUAL_DECIMALS);
    this.grain = Rational.of(10).pow(-decimals);
  }

  Solution solve(Outcome present) {
    if (goal.want() == Goal.Want.NEAREST) {
      Solution.Point here = point(from, goal.gauge().read(present).orElseThrow());
      if (goal.isMetBy(here.result())) {
        return solution(Solution.Verdict.FOUND, here, null);
      }
    }
    Solution.Point start =
        at(onGrain(from))
            .or(() -> at(onGrain(from).plus(grain)))
            .orElseThrow(() -> new Refusal(Place.of("decimals"), Levers.LABELS.text("tooCoarse")));
    return goal.want() == Goal.Want.NEAREST ? equal(start) : extreme(start);
  }

  private Solution extreme(Solution.Point start) {
    int outwards = goal.want() == Goal.Want.HIGHEST ? 1 : -1;
    // An end that is wanted lies outwards of a value that complies, and inwards of one that fails.
    int first = goal.isMetBy(start.result()) ? outwards : -outwards;
    for (int direction : List.of(first, -first)) {
      Walk walk = new Walk(start, direction);
      for (Optional<Gap> gap = walk.next(); gap.isPresent(); gap = walk.next()) {
        boolean nearMeets = goal.isMetBy(gap.get().near().result());
        if (nearMeets != goal.isMetBy(gap.get().far().result())
            && nearMeets == (direction == outwards)) {
          Gap ends = narrowed(gap.get(), goal::isMetBy);
          return nearMeets
              ? solution(Solution.Verdict.FOUND, ends.near(), ends.far())
              : solution(Solution.Verdict.FOUND, ends.far(), ends.near());
        }
      }
      if (direction == outwards && goal.isMetBy(walk.last.result())) {
        return solution(Solution.Verdict.UNBOUNDED, null, null);
      }
    }
    return solution(Solution.Verdict.NONE, null, null);
  }

  private Solution equal(Solution.Point start) {
    int side = goal.side(start.result());
    if (side == 0) {
      return solution(Solution.Verdict.FOUND, start, null);
    }
    Predicate<Object> stillShort = result -> goal.side(result) == side;
    Deque<Walk> walks = new ArrayDeque<>(List.of(new Walk(start, 1), new Walk(start, -1)));
    while (!walks.isEmpty()) {
      Walk walk = walks.removeFirst();
      Optional<Gap> gap = walk.next();
      if (gap.isPresent() && !stillShort.test(gap.get().far().result())) {
        return closest(narrowed(gap.get(), stillShort));
      }
      gap.ifPresent(unused -> walks.addLast(walk));
    }
    return solution(Solution.Verdict.NONE, null, null);
  }

  private Solution closest(Gap gap) {
    if (goal.isMetBy(gap.far().result())) {
      return solution(Solution.Verdict.FOUND, gap.far(), null);
    }
    return goal.miss(gap.near().result()).abs().compareTo(goal.miss(gap.far().result()).abs()) <= 0
        ? solution(Solution.Verdict.CLOSEST, gap.near(), gap.far())
        : solution(Solution.Verdict.CLOSEST, gap.far(), gap.near());
  }

  private Gap narrowed(Gap wide, Predicate<Object> test) {
    Gap gap = wide;
    boolean near = test.test(wide.near().result());
    while (!areNeighbours(gap.near().value(), gap.far().value())) {
      Rational middle = middle(gap.near().value(), gap.far().value());
      Solution.Point point =
          at(middle)
              .orElseThrow(
                  () ->
                      new Refusal(
                          Place.of("vary"),
                          Levers.LABELS.text(
                              "holeInRange",
                              goal.lever().label(),
                              goal.lever().shown(middle.toString()))));
      gap =
          test.test(point.result()) == near
              ? new Gap(point, gap.far())
              : new Gap(gap.near(), point);
    }
    return gap;
  }

  /** Outwards from a point. Once a value is refused, it closes in on the last that is not. */
  private final class Walk {
    private final Rational origin;
    private Solution.Point last;
    private Rational stride;
    private int taken;
    private @Nullable Rational refused;

    Walk(Solution.Point start, int direction) {
      this.origin = start.value();
      this.last = start;
      Rational size = origin.signum() == 0 ? Rational.of(16) : origin.abs();
      this.stride = onGrain(size.over(Rational.of(16))).plus(grain).times(Rational.of(direction));
    }

    Optional<Gap> next() {
      while (refused == null ? taken < DOUBLINGS : !areNeighbours(last.value(), refused)) {
        Rational value = refused == null ? origin.plus(stride) : middle(last.value(), refused);
        stride = stride.times(TWO);
        taken++;
        Optional<Solution.Point> point = at(value);
        if (point.isPresent()) {
          Gap gap = new Gap(last, point.get());
          last = point.get();
          return Optional.of(gap);
        }
        refused = value;
      }
      return Optional.empty();
    }
  }

  private Optional<Solution.Point> at(Rational value) {
    return scenario
        .trying(goal.lever(), value, budget)
        .flatMap(goal.gauge()::read)
        .map(result -> point(value, result));
  }

  private Solution.Point point(Rational value, Object result) {
    tried.add(value);
    return new Solution.Point(value, result instanceof Figure figure ? Bare.of(figure) : result);
  }

  private boolean areNeighbours(Rational one, Rational other) {
    return one.minus(other).abs().compareTo(grain) <= 0;
  }

  private Rational middle(Rational one, Rational other) {
    return onGrain(one.plus(other).over(TWO));
  }

  private Rational onGrain(Rational value) {
    return Rational.of(value.rounded(decimals, RoundingMode.FLOOR));
  }

  private Solution solution(
      Solution.Verdict verdict, Solution.@Nullable Point answer, Solution.@Nullable Point beyond) {
    return new Solution(goal, verdict, answer, beyond, tried.first(), tried.last());
  }
}
