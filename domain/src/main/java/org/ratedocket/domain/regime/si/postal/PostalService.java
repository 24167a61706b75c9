package org.ratedocket.domain.regime.si.postal;

import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The universal-service provider's claim on the compensation fund. */
public final class PostalService implements Regime {
  static final Terms TERMS = Terms.beside(PostalService.class);
  static final Law ACT = TERMS.law("si-postal-uso-2020");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "SI";
  }

  @Override
  public Sector sector() {
    return Sector.POST;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(NetCost.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(
        FilingType.of(
                "si-postal-claim",
                NetCost.CALCULATOR,
                Claim.YEAR,
                "Europe/Ljubljana",
                FilingType.Ending.DECIDED)
            .due(
                period -> period.year().plusYears(1).atMonthDay(MonthDay.of(Month.JUNE, 30)),
                ACT.article("9"))
            .needs("annualReport", ACT.article("9"))
            .with(Burden.FINDING));
  }
}
