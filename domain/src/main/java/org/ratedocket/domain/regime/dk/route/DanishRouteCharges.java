package org.ratedocket.domain.regime.dk.route;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The charge for instrument flights in the Copenhagen flight information region. */
public final class DanishRouteCharges implements Regime {
  static final Terms TERMS = Terms.beside(DanishRouteCharges.class);
  static final Law ORDER = TERMS.law("dk-route-charges-1988");
  static final String SINCE = "1988-10-01";
  static final Rule RULE = TERMS.rule("dk-route-charges-1988", SINCE);
  static final Unit DKK = Unit.currency("DKK");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "DK";
  }

  @Override
  public Sector sector() {
    return Sector.AVIATION;
  }

  @Override
  public Optional<PaymentTerms> paymentTerms() {
    return Optional.of(OverdueBill.PAYMENT);
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(
        RouteCharge.CALCULATOR,
        OverdueBill.CALCULATOR,
        Collecting.CLAIM.calculator(),
        Collecting.FLEET.calculator());
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(Collecting.CLAIM, Collecting.FLEET);
  }

  @Override
  public Optional<Billing> billing() {
    return Optional.of(MonthlyBilling.BILLING);
  }
}
