package org.ratedocket.domain.regime.eu.route;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.text.Text;

/** The route charges that Eurocontrol collects for its member states. */
public final class RouteCharges implements Regime {
  static final Terms TERMS = Terms.beside(RouteCharges.class);
  static final Law CONDITIONS = LateInterest.CONDITIONS;
  static final Law REGULATION = TERMS.law("eu-regulation-2019-317");
  static final String SINCE = "1995-01-01";
  static final Rule UNTIL_2019 = TERMS.rule("eu-route-charges-1995", SINCE).until("2019-12-31");
  static final Rule FROM_2020 = TERMS.rule("eu-route-charges-2020", "2020-01-01");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "EU";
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
    return List.of(RouteBill.CALCULATOR, Collecting.CLAIM.calculator());
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(Collecting.CLAIM);
  }

  @Override
  public Optional<Billing> billing() {
    return Optional.of(MonthlyBilling.BILLING);
  }
}
