package org.ratedocket.application.whatif;

import org.ratedocket.application.limit.Budget;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Entries;

/** One case, to which questions can be put. All that it does comes out of one budget. */
public final class WhatIf {
  private final Outcome actual;
  private final Levers levers;
  private final Budget budget;

  /** Refuses a case that does not calculate as it stands. */
  public WhatIf(Calculator calculator, Entries entries, Budget budget) {
    this.actual = budget.run(() -> calculator.calculate(entries));
    this.levers = Levers.of(actual, entries);
    this.budget = budget;
  }

  public Outcome actual() {
    return actual;
  }

  public Levers levers() {
    return levers;
  }

  /** Makes the changes, solves on top of them, and ranks from where that leads. */
  public Answer answer(Question question) {
    Scenario scenario = Scenario.read(levers, question.changes());
    Outcome supposed = scenario.calculate(budget);
    Solution solution = null;
    if (question.solve() != null) {
      Goal goal = Goal.read(question.solve(), levers, Gauge.in(supposed));
      solution = new Solver(scenario, goal, budget).solve(supposed);
      scenario = solution.change().map(scenario::with).orElse(scenario);
      supposed = scenario.calculate(budget);
    }
    Question.Rank rank = question.rank();
    return new Answer(
        actual, scenario, supposed, rank == null ? null : rank(rank, scenario, supposed), solution);
  }

  private Sensitivity rank(Question.Rank rank, Scenario scenario, Outcome start) {
    Rational step = Sensitivity.step(rank.percent());
    Gauge gauge =
        Gauge.among(Gauge.in(start).stream().filter(Gauge::isNumber).toList(), rank.result());
    return Sensitivity.of(
        scenario.settled(), gauge, gauge.figure(start).orElseThrow(), step, budget);
  }
}
