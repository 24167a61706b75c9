package org.ratedocket.domain.regime.us.loop;

import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** A carrier's yearly report of what its local loops cost. */
public final class HighCostLoops implements Regime {
  static final Terms TERMS = Terms.beside(HighCostLoops.class);
  static final Law CFR = TERMS.law("us-47-cfr");
  static final MonthDay FILING_DAY = MonthDay.of(Month.JULY, 31);

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "US";
  }

  @Override
  public Sector sector() {
    return Sector.TELECOMS;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(LoopCost.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(
        FilingType.of(
                "us-loop-report",
                LoopCost.CALCULATOR,
                Report.YEAR,
                "America/New_York",
                FilingType.Ending.DECIDED)
            .oneForEachMatter()
            .drawing(PriceIndex.DRAWS)
            .supplied(ApprovedCosts.SUPPLY)
            .due(period -> period.year().atMonthDay(FILING_DAY), CFR.section("54.1305(a)")));
  }
}
