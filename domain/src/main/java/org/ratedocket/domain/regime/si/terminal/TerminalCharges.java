package org.ratedocket.domain.regime.si.terminal;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The terminal unit rate, and the charge for each departure. */
public final class TerminalCharges implements Regime {
  static final Terms TERMS = Terms.beside(TerminalCharges.class);
  static final Law DECREE = TERMS.law("si-terminal-charges-2021");
  static final String SINCE = "2021-08-07";
  static final Rule RULE = TERMS.rule("si-terminal-charges-2021", SINCE);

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
    return Sector.AVIATION;
  }

  @Override
  public Optional<PaymentTerms> paymentTerms() {
    return Optional.of(Collecting.PAYMENT);
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(
        UnitRate.CALCULATOR,
        DepartureCharge.CALCULATOR,
        Collecting.CLAIM.calculator(),
        Collecting.FLEET.calculator());
  }

  @Override
  public Optional<Billing> billing() {
    return Optional.of(MonthlyBilling.BILLING);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(
        FilingType.of(
                "si-terminal-cost-base",
                UnitRate.CALCULATOR,
                UnitRate.YEAR,
                "Europe/Ljubljana",
                FilingType.Ending.DECIDED)
            .disclosing(Disclosure.ofResults("unitRate"))
            .due(period -> period.start().minusDays(1), DECREE.article("5(1)"))
            .milestone(
                "consultation", period -> period.start().minusDays(1), DECREE.article("8(5)"))
            .publishing(UnitRate.PUBLISHED)
            .needs("trafficForecast", DECREE.article("7"))
            .needs("actualCosts", DECREE.article("8(3)")),
        Collecting.CLAIM,
        Collecting.FLEET);
  }
}
