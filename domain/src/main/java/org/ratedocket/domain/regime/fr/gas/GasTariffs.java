package org.ratedocket.domain.regime.fr.gas;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** A supplier passes the change in its supply cost on to its regulated tariffs. */
public final class GasTariffs implements Regime {
  static final Terms TERMS = Terms.beside(GasTariffs.class);
  static final Law ORDER = TERMS.law("fr-gas-2012");
  static final Citation FORMULA = ORDER.article("2");
  static final Citation PROCEDURE = TERMS.law("fr-gas-tariffs-2009").article("6");
  static final String IN_FORCE = "2012-11-01";
  static final int NOTICE_DAYS = 20;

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
    return List.of(SupplyCost.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(
        FilingType.of(
                "fr-gas-movement",
                SupplyCost.CALCULATOR,
                Proposal.MONTH,
                "Europe/Paris",
                FilingType.Ending.DECIDED)
            .disclosing(
                Disclosure.ofResults(
                    "deltaM", "tariffChange", "newScale/tariff", "newScale/newPrice"))
            .due(period -> period.start().minusDays(NOTICE_DAYS), PROCEDURE)
            .milestone("applies", Period::start, PROCEDURE)
            .drawing(MarketData.DRAWS)
            .supplied(Supply.filedOn(Proposal.REFERRAL_DATE))
            .needs("proposedScale", PROCEDURE));
  }
}
