package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CERTIFIED_EQUITY;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.CURRENT_TURNOVER;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.FORECAST_EQUITY;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.REGULATED_TONNES;
import static org.ratedocket.domain.regime.fr.sara.BudgetInputs.YEAR;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.time.Year;
import java.util.Optional;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** How the monthly price would move if the year's certified accounts came out as budgeted. */
final class PriceEffect {
  static final Reading SETS_NO_PRICE = TERMS.reading("budgetSetsNoPrice", ORDER.article("2, IV"));

  static final Field<Figure> OF_COSTS = TERMS.amount("costEffect", EUR).addingUp();
  static final Field<Figure> OF_EQUITY = TERMS.amount("returnEffect", EUR).optional().addingUp();
  static final Field<Figure> ON_TURNOVER = TERMS.amount("turnoverEffect", EUR).addingUp();
  static final Field<Figure> TURNOVER =
      TERMS.amount("projectedTurnover", EUR).optional().addingUp();
  static final Field<Figure> AS_SHARE = TERMS.amount("turnoverEffectPercent", PERCENT).optional();
  static final Field<Figure> ON_PIVOT = TERMS.amount("pivotEffect", EUR.per(TONNE)).optional();

  private static final Citation EQUILIBRIUM = ORDER.article("2");

  private PriceEffect() {}

  static void show(Figure costChange, Inputs budget, Worksheet sheet) {
    Figure ofCosts =
        sheet.put(
            OF_COSTS, Measures.aTwelfth(costChange), ORDER.article("2, II"), Accounts.A_TWELFTH);
    Figure ofBoth = ofEquity(budget, sheet).map(ofCosts::plus).orElse(ofCosts);
    Figure effect = sheet.put(ON_TURNOVER, ofBoth, EQUILIBRIUM, SETS_NO_PRICE);

    if (budget.has(CURRENT_TURNOVER)) {
      Figure current = budget.get(CURRENT_TURNOVER);
      sheet.put(TURNOVER, current.plus(effect), EQUILIBRIUM);
      sheet.put(AS_SHARE, effect.over(current).in(PERCENT), EQUILIBRIUM);
    }
    if (budget.has(REGULATED_TONNES)) {
      Figure tonnes =
          Measures.aTwelfth(budget.get(REGULATED_TONNES))
              .as(TERMS.text("monthlySales"), RefineryPrices.PIVOT);
      sheet.put(ON_PIVOT, effect.over(tonnes), RefineryPrices.PIVOT);
    }
    Year year = budget.get(YEAR);
    sheet.note(TERMS.text("reachesPrices", year, year.plusYears(1)), ORDER.article("2, II"));
  }

  private static Optional<Figure> ofEquity(Inputs budget, Worksheet sheet) {
    Citation provision = ORDER.article("2, III");
    if (!budget.has(FORECAST_EQUITY)) {
      sheet.note(TERMS.text("equityNotForecast"), provision);
      return Optional.empty();
    }
    Figure change =
        budget
            .get(FORECAST_EQUITY)
            .minus(budget.get(CERTIFIED_EQUITY))
            .as(TERMS.text("equityChange"), provision);
    Figure yearly = change.times(sheet.get(Accounts.RETURN_RATE));
    return Optional.of(
        sheet.put(OF_EQUITY, Measures.aTwelfth(yearly), provision, Accounts.A_TWELFTH));
  }
}
