package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.BUDGETED;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED_EQUITY;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED_STORAGE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED_TRANSPORT;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED_YEAR;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CURRENT_TURNOVER;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.FORECAST_EQUITY;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.IN_GUADELOUPE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.IN_GUYANE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.IN_MARTINIQUE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.LINE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.LINES;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.REGULATED_TONNES;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.STORAGE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.TRANSPORT;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.YEAR;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.RULE;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;

/** Next year's costs beside the last certified accounts, and what they would do to prices. */
final class Budget {
  /** The three amounts that a year's accounts bring to the monthly price. */
  enum Heading {
    REFINING,
    POOLED_TRANSPORT,
    POOLED_STORAGE
  }

  private static final Citation COSTS = ORDER.article("2, II");
  private static final Citation FORECAST = ORDER.article("2, IV");

  /** Our own threshold for drawing the reviewer's eye; the order has none. */
  private static final Figure LARGE_MOVE = Figure.constant(Rational.of(10), PERCENT);

  private static final Field<Figure> REFINING =
      TERMS.amount("refiningCosts", EUR).labelled("budgetedRefining").addingUp();
  private static final Field<Figure> TOTAL = TERMS.amount("totalCosts", EUR).addingUp();
  private static final Field<Figure> CERTIFIED_TOTAL =
      TERMS.amount("certifiedCosts", EUR).addingUp();
  private static final Field<Figure> TOTAL_CHANGE = TERMS.amount("costChange", EUR).addingUp();
  private static final Field<Figure> TOTAL_GROWTH =
      TERMS.amount("costChangePercent", PERCENT).optional();

  private static final Field<Heading> HEADING = TERMS.choice("heading", Heading.values());
  private static final Field<String> NAMED_LINE = LINE.optional();
  private static final Field<Figure> CHANGE = TERMS.amount("change", EUR);
  private static final Field<Figure> GROWTH = TERMS.amount("changePercent", PERCENT).optional();
  private static final Table BY_LINE =
      TERMS
          .table("byLine", HEADING, NAMED_LINE, BUDGETED, CERTIFIED, CHANGE, GROWTH)
          .keyedBy(HEADING, NAMED_LINE);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("fr-sara-budget")
          .rules(RULE)
          .datedBy(budget -> budget.get(YEAR).atDay(1))
          .section("refining", YEAR, CERTIFIED_YEAR, LINES)
          .section("pooled", TRANSPORT, CERTIFIED_TRANSPORT, STORAGE, CERTIFIED_STORAGE)
          .section("volumes", IN_GUADELOUPE, IN_GUYANE, IN_MARTINIQUE)
          .section("effect", CURRENT_TURNOVER, REGULATED_TONNES, FORECAST_EQUITY, CERTIFIED_EQUITY)
          .checks(BudgetInputs::checkYears, BudgetInputs::checkEquity)
          .results(REFINING, TOTAL, CERTIFIED_TOTAL, TOTAL_CHANGE, TOTAL_GROWTH, Pooling.PER_TONNE)
          .results(PriceEffect.OF_COSTS, PriceEffect.OF_EQUITY, PriceEffect.ON_TURNOVER)
          .results(PriceEffect.TURNOVER, PriceEffect.AS_SHARE, PriceEffect.ON_PIVOT)
          .results(BY_LINE, Pooling.BY_DEPARTMENT)
          .parameters(Accounts.RETURN_RATE)
          .readings(Pooling.BY_WEIGHT, PriceEffect.SETS_NO_PRICE, Accounts.A_TWELFTH)
          .formula(TOTAL, Budget::calculate);

  private Budget() {}

  private static void calculate(Inputs budget, Worksheet sheet) {
    for (Row line : budget.rows(LINES)) {
      Results row =
          sheet.addRow(BY_LINE).put(HEADING, Heading.REFINING).put(NAMED_LINE, line.get(LINE));
      compare(
          line.get(BUDGETED), line.get(CERTIFIED), row, line.title(), line.place(BUDGETED), sheet);
    }
    comparePooled(Heading.POOLED_TRANSPORT, TRANSPORT, CERTIFIED_TRANSPORT, budget, sheet);
    comparePooled(Heading.POOLED_STORAGE, STORAGE, CERTIFIED_STORAGE, budget, sheet);

    Figure refining = sheet.put(REFINING, budget.sum(LINES, BUDGETED), FORECAST);
    Figure total =
        sheet.put(
            TOTAL, Figures.sum(refining, budget.get(TRANSPORT), budget.get(STORAGE)), FORECAST);
    Figure certifiedRefining =
        budget.sum(LINES, CERTIFIED).as(TERMS.text("certifiedRefining"), COSTS);
    Figure certified =
        sheet.put(
            CERTIFIED_TOTAL,
            Figures.sum(
                certifiedRefining, budget.get(CERTIFIED_TRANSPORT), budget.get(CERTIFIED_STORAGE)),
            COSTS);
    Figure change = sheet.put(TOTAL_CHANGE, total.minus(certified), FORECAST);
    if (certified.signum() > 0) {
      sheet.put(TOTAL_GROWTH, change.over(certified).in(PERCENT), FORECAST);
    }
    // A budget is filed in November, when the latest accounts are those of the year before.
    if (budget.get(CERTIFIED_YEAR).isBefore(budget.get(YEAR).minusYears(2))) {
      sheet.add(
          Finding.warning(TERMS.text("oldAccounts", budget.get(CERTIFIED_YEAR)))
              .at(CERTIFIED_YEAR.place())
              .under(COSTS));
    }

    Pooling.spread(budget, sheet);
    PriceEffect.show(change, budget, sheet);
  }

  private static void comparePooled(
      Heading heading,
      Field<Figure> budgeted,
      Field<Figure> certified,
      Inputs budget,
      Worksheet sheet) {
    Results row = sheet.addRow(BY_LINE).put(HEADING, heading);
    Object title = HEADING.kind().shown(heading);
    compare(budget.get(budgeted), budget.get(certified), row, title, budgeted.place(), sheet);
    if (budget.get(budgeted).signum() == 0) {
      sheet.add(
          Finding.warning(TERMS.text("pooledLineEmpty", title)).at(budgeted.place()).under(COSTS));
    }
  }

  private static void compare(
      Figure budgeted, Figure certified, Results row, Object title, Place place, Worksheet sheet) {
    row.put(BUDGETED, budgeted, FORECAST);
    row.put(CERTIFIED, certified, COSTS);
    Figure change = row.put(CHANGE, budgeted.minus(certified), FORECAST);
    if (certified.signum() > 0) {
      Figure growth = row.put(GROWTH, change.over(certified).in(PERCENT), FORECAST);
      if (growth.magnitude().exceeds(LARGE_MOVE)) {
        String key = change.signum() > 0 ? "largeRise" : "largeFall";
        sheet.add(
            Finding.note(TERMS.text(key, title, change.magnitude(), growth.magnitude()))
                .at(place)
                .under(FORECAST));
      }
    } else if (change.signum() > 0) {
      sheet.add(Finding.note(TERMS.text("newLine", title, change)).at(place).under(FORECAST));
    }
  }
}
