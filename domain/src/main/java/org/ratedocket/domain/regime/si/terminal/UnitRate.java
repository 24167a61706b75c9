package org.ratedocket.domain.regime.si.terminal;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.DECREE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.RULE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.SINCE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.TERMS;

import java.time.Year;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Publication;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** The year's unit rate: the common cost base over the forecast service units. */
final class UnitRate {
  /** The costs of article 8(2). */
  private enum Category {
    STAFF,
    OPERATING,
    DEPRECIATION,
    CAPITAL,
    EXCEPTIONAL
  }

  private static final Citation FORMULA = DECREE.article("5(1)");
  private static final Citation FUNDING = DECREE.article("6(1)");
  private static final Reading TO_THE_CENT = TERMS.reading("rateToTheCent", FORMULA);
  private static final Reading YEARS_OWN_COSTS = TERMS.reading("yearsOwnCosts", FUNDING);
  private static final Parameter FUNDS_LIMIT =
      TERMS.parameter("fundsLimit", PERCENT).from(SINCE, "50", FUNDING);

  static final Field<Year> YEAR = TERMS.year("year");
  private static final Field<String> ENTITY = TERMS.words("entity");
  private static final Field<Category> CATEGORY = TERMS.choice("category", Category.values());
  private static final Field<Figure> AMOUNT = TERMS.amount("amount", EUR);
  private static final Table COSTS =
      TERMS.table("costs", ENTITY, CATEGORY, AMOUNT).keyedBy(ENTITY, CATEGORY);
  private static final Field<Figure> PUBLIC_FUNDS = TERMS.amount("publicFunds", EUR);
  private static final Field<Figure> FORECAST_UNITS =
      TERMS.amount("forecastUnits", Amount.in(ONE).positive().usually("500", "500000"));

  private static final Field<Figure> DETERMINED_COSTS =
      TERMS.amount("determinedCosts", EUR).addingUp();
  private static final Field<Figure> CARRY_OVER = TERMS.amount("carryOver", EUR).addingUp();
  private static final Field<Figure> FUNDS_CEILING =
      TERMS.amount("publicFundsCeiling", EUR).addingUp();
  private static final Field<Figure> COST_BASE = TERMS.amount("costBase", EUR).addingUp();
  static final Field<Figure> RATE = TERMS.amount("unitRate", EUR);
  static final Publication PUBLISHED =
      Publication.of("si-terminal-rates", YEAR, List.of(RATE), Precedent::results);
  private static final Field<Figure> SHARE = TERMS.amount("share", PERCENT);
  private static final Table SHARES =
      TERMS.table("shares", ENTITY, DETERMINED_COSTS, SHARE).keyedBy(ENTITY);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("si-terminal-rate")
          .rules(RULE)
          .datedBy(inputs -> inputs.get(YEAR).atDay(1))
          .section("costs", YEAR, COSTS)
          .section("carryOvers", CarryOvers.TABLE)
          .section("forecast", FORECAST_UNITS, PUBLIC_FUNDS)
          .results(DETERMINED_COSTS, CARRY_OVER, FUNDS_CEILING, COST_BASE, RATE, SHARES)
          .parameters(FUNDS_LIMIT, CarryOvers.USUAL_DELAY, CarryOvers.LONGEST_DELAY)
          .readings(TO_THE_CENT, YEARS_OWN_COSTS)
          .formula(RATE, UnitRate::calculate);

  private UnitRate() {}

  private static void calculate(Inputs inputs, Worksheet sheet) {
    Faults faults = new Faults();
    Figure costs = determinedCosts(inputs, sheet);
    Figure carryOver =
        sheet.put(
            CARRY_OVER,
            CarryOvers.into(inputs.get(YEAR), inputs, sheet, faults),
            CarryOvers.ARTICLE);

    Figure funds = inputs.get(PUBLIC_FUNDS);
    Figure limit = sheet.get(FUNDS_LIMIT);
    Figure ceiling = sheet.put(FUNDS_CEILING, costs.times(limit), FUNDING, YEARS_OWN_COSTS);
    if (funds.exceeds(ceiling)) {
      faults.add(
          PUBLIC_FUNDS.place(),
          TERMS.text("fundsAboveLimit", limit, ceiling, funds.minus(ceiling)));
    }
    faults.refuseIfAny();

    Figure base = sheet.put(COST_BASE, costs.plus(carryOver).minus(funds), FORMULA);
    Figure units = inputs.get(FORECAST_UNITS);
    sheet.put(RATE, base.over(units).rounded(2, FORMULA), FORMULA, TO_THE_CENT);
    if (base.signum() <= 0) {
      sheet.warn(TERMS.text("nothingToRecover", base), CarryOvers.ARTICLE);
    }
    if (funds.signum() > 0) {
      sheet.note(TERMS.text("fundsLowerRate", funds.over(units).rounded(2, FORMULA)), FUNDING);
    }
  }

  /** Also gives each entity's share of them, which is its share of the revenue. */
  private static Figure determinedCosts(Inputs inputs, Worksheet sheet) {
    Map<Results, Figure> byEntity = new LinkedHashMap<>();
    inputs
        .rowsBy(COSTS, ENTITY)
        .forEach(
            (entity, rows) -> {
              Results line = sheet.addRow(SHARES).put(ENTITY, entity);
              Figure own = Figures.sum(EUR, rows, row -> row.get(AMOUNT));
              byEntity.put(line, line.put(DETERMINED_COSTS, own, DECREE.article("8(2)")));
            });
    Figure all = Figures.sum(EUR, List.copyOf(byEntity.values()));
    Figure costs = sheet.put(DETERMINED_COSTS, all, DECREE.article("8(1)"));
    byEntity.forEach(
        (line, own) ->
            line.put(SHARE, own.over(costs).in(PERCENT), DECREE.article("8(4)"), YEARS_OWN_COSTS));
    return costs;
  }
}
