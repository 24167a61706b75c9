package org.ratedocket.domain.regime.fr.sara;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The SARA refinery: a maximum price each month, and a budget each year. */
public final class Sara implements Regime {
  static final Terms TERMS = Terms.beside(Sara.class);
  static final Law ORDER = TERMS.law("fr-sara-2014");
  static final String IN_FORCE = "2014-02-07";
  static final Rule RULE = TERMS.rule("fr-sara-2014", IN_FORCE);

  private static final String MARTINIQUE_TIME = "America/Martinique";

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "FR";
  }

  @Override
  public Sector sector() {
    return Sector.ENERGY;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(MonthlyPrice.CALCULATOR, Budget.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    Citation timetable = ORDER.article("2, IV");
    return List.of(
        FilingType.of(
                "fr-sara-budget",
                Budget.CALCULATOR,
                BudgetInputs.YEAR,
                MARTINIQUE_TIME,
                FilingType.Ending.NOTED)
            .due(inYearBefore(Month.NOVEMBER, 15), timetable)
            .milestone("meeting", inYearBefore(Month.NOVEMBER, 30), timetable)
            .milestone("observations", inYearBefore(Month.DECEMBER, 15), timetable)
            .with(new Stage.Meeting(timetable)),
        FilingType.of(
                "fr-sara-monthly-price",
                MonthlyPrice.CALCULATOR,
                PriceInputs.MONTH,
                MARTINIQUE_TIME,
                FilingType.Ending.DECIDED)
            .disclosing(
                Disclosure.ofResults(
                    "pivotPrice",
                    "prices/product",
                    "prices/perTonne",
                    "prices/perHectolitre",
                    "pumpPrices/department",
                    "pumpPrices/product",
                    "pumpPrices/wholesalePrice",
                    "pumpPrices/retailPrice",
                    "pumpPrices/perLitre"))
            // The order names no filing date, but prices must be set by the first of the month.
            .due(month -> month.start().minusDays(1), ORDER.article("2"))
            .drawing(MarketData.DRAWS)
            .needs("materialBalance", ORDER.article("2, I")));
  }

  private static Function<Period, LocalDate> inYearBefore(Month month, int day) {
    return budget -> budget.year().minusYears(1).atMonth(month).atDay(day);
  }
}
