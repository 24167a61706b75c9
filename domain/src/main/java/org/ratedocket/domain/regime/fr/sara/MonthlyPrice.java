package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.BRENT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.BUTANE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CRUDE_CHARGES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CRUDE_FLAT_RATE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CRUDE_FREIGHT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.DENSITIES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.DIESEL;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.EUR_USD;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.FUEL_OIL;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.HEATING_OIL;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.IMPORTS;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.JET;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.MONTH;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT_CHARGES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT_FLAT_RATE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT_FREIGHT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PUMP;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.SALES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.UNLEADED;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.UNREGULATED_TURNOVER;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.RULE;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Parts;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;

/** A month's maximum prices: the turnover that the refinery needs, spread over what it sells. */
final class MonthlyPrice {
  private static final Field<Figure> EQUILIBRIUM =
      TERMS.amount("equilibriumTurnover", EUR).addingUp();
  private static final Chart TURNOVER =
      Parts.of(
          TERMS.text("chart.turnover"),
          EQUILIBRIUM,
          List.of(
              SupplyCosts.CRUDE_COST,
              SupplyCosts.PRODUCT_COST,
              SupplyCosts.OTHER_CRUDE_COSTS,
              SupplyCosts.OTHER_PRODUCT_COSTS,
              Accounts.REFINING_AND_LOGISTICS,
              Accounts.RETURN_ON_CAPITAL));

  static final Calculator CALCULATOR =
      TERMS
          .calculator("fr-sara-price")
          .rules(RULE)
          .datedBy(filing -> filing.get(MONTH).atDay(1))
          .section("imports", MONTH, IMPORTS, DENSITIES)
          .section("crudeMarket", EUR_USD, BRENT, CRUDE_FREIGHT, CRUDE_FLAT_RATE)
          .section(
              "productMarket",
              DIESEL,
              UNLEADED,
              BUTANE,
              JET,
              HEATING_OIL,
              FUEL_OIL,
              PRODUCT_FREIGHT,
              PRODUCT_FLAT_RATE)
          .section("charges", CRUDE_CHARGES, PRODUCT_CHARGES)
          .section("accounts", Accounts.TABLE)
          .section("sales", SALES, UNREGULATED_TURNOVER)
          .section("pump", PUMP)
          .checks(Accounts::checkDates, RefineryPrices::checkSales)
          .results(Market.EXCHANGE_RATE, Accounts.YEAR_USED)
          .results(SupplyCosts.CRUDE_COST, SupplyCosts.PRODUCT_COST)
          .results(SupplyCosts.OTHER_CRUDE_COSTS, SupplyCosts.OTHER_PRODUCT_COSTS)
          .results(Accounts.REFINING_AND_LOGISTICS, Accounts.RETURN_ON_CAPITAL, EQUILIBRIUM)
          .results(RefineryPrices.REGULATED_TURNOVER, RefineryPrices.PIVOT_PRICE)
          .results(RefineryPrices.PRICES, PumpPrices.TABLE, SupplyCosts.SUPPLIES)
          .charts(TURNOVER, PumpPrices.CHART)
          .parameters(Market.QUOTED_DAYS, Market.GASOLINE_BASE_FACTOR)
          .parameters(MaterialBalance.PARAMETERS)
          .parameters(SupplyCosts.CRUDE_CHARGE_CAP, Accounts.RETURN_RATE)
          .readings(Market.QUOTED_DAYS_COUNT, Market.MEAN_FIXING, Market.FLAT_RATE_SHARE)
          .readings(SupplyCosts.YEARLY_CHARGES, Accounts.LATEST_SENT, Accounts.A_TWELFTH)
          .readings(RefineryPrices.RELATIVE_QUOTATION)
          .formula(RefineryPrices.PIVOT_PRICE, MonthlyPrice::calculate);

  private MonthlyPrice() {}

  private static void calculate(Inputs filing, Worksheet sheet) {
    SupplyCosts supplies =
        new SupplyCosts(
            filing, sheet, new Market(filing, sheet), new MaterialBalance(filing, sheet));
    Faults faults = new Faults();
    supplies.check(faults);
    faults.refuseIfAny();

    Accounts accounts = Accounts.inForce(filing, sheet);
    Figure costsAndReturn =
        Figures.sum(
            supplies.crude(),
            supplies.products(),
            supplies.otherCrudeCosts(),
            supplies.otherProductCosts(),
            accounts.refiningAndLogistics(),
            accounts.returnOnCapital());
    Figure equilibrium = sheet.put(EQUILIBRIUM, costsAndReturn, ORDER.article("2"));

    PumpPrices.set(RefineryPrices.set(equilibrium, filing, sheet), filing, sheet);
    sheet.note(TERMS.text("correctionNotModelled"), ORDER.annex("I"));
  }
}
