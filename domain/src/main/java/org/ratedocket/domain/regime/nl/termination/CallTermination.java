package org.ratedocket.domain.regime.nl.termination;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** What fixed networks other than KPN may charge for delivering a call. */
public final class CallTermination implements Regime {
  static final Terms TERMS = Terms.beside(CallTermination.class);
  static final Law POLICY = TERMS.law("nl-termination-tariffs");
  static final Rule RULE = TERMS.rule("nl-termination-2005", "2005-07-01").until("2008-12-31");

  static final Unit MONTHS = Unit.of("months");
  static final Unit YEARS = MONTHS.scaled("years", "12");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "NL";
  }

  @Override
  public Sector sector() {
    return Sector.TELECOMS;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(CapTable.CALCULATOR, TariffCheck.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(
        FilingType.of(
                "nl-termination-tariffs",
                TariffCheck.CALCULATOR,
                Caps.YEAR,
                "Europe/Amsterdam",
                FilingType.Ending.DECIDED)
            .disclosing(
                Disclosure.ofResults()
                    .andInputs(
                        "market", "traffic/period", "traffic/startTariff", "traffic/minuteTariff"))
            .oneForEachMatter()
            .supplied(Supply.filedOn(Proposal.FILED_ON)));
  }
}
