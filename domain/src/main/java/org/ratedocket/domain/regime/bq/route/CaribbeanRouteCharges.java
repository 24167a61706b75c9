package org.ratedocket.domain.regime.bq.route;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** What air traffic service providers charge in the Caribbean Netherlands. */
public final class CaribbeanRouteCharges implements Regime {
  static final Terms TERMS = Terms.beside(CaribbeanRouteCharges.class);
  static final Law REGULATION = TERMS.law("bq-route-charges-2010");
  static final String SINCE = "2010-10-10";
  static final Rule RULE = TERMS.rule("bq-route-charges-2010", SINCE);

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "BQ";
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
        RouteCharge.CALCULATOR,
        UnitRate.CALCULATOR,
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
                "bq-unit-rate",
                UnitRate.CALCULATOR,
                UnitRate.YEAR,
                "America/Kralendijk",
                FilingType.Ending.DECIDED)
            .disclosing(Disclosure.ofResults("unitRate"))
            .publishing(UnitRate.PUBLISHED)
            .needs("trafficStatistics", Annex.CITATION),
        Collecting.CLAIM,
        Collecting.FLEET);
  }

  static void warnOfAmendments(Worksheet sheet) {
    sheet.warn(TERMS.text("amended"), REGULATION.article("10"));
  }
}
