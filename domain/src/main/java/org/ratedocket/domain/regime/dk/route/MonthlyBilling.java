package org.ratedocket.domain.regime.dk.route;

import java.util.List;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.Price;
import org.ratedocket.domain.billing.ResultLine;
import org.ratedocket.domain.billing.Supply;
import org.ratedocket.domain.text.Texts;

/** A month of flights is billed in one zone, at the rate that the order itself sets. */
final class MonthlyBilling {
  private static final Texts WORDS = new Texts(MonthlyBilling.class.getPackageName() + ".billing");
  private static final String ZONE = "EK";

  static final Billing BILLING =
      Billing.by(RouteCharge.CALCULATOR, DanishRouteCharges.DKK, (flight, others) -> price(flight))
          .drawing(Supply.whole(Supply.dataset("dk-exemptions", WORDS, Exemptions.TABLE)));

  private MonthlyBilling() {}

  private static Price price(ResultLine line) {
    return Boolean.parseBoolean(line.code("exempt"))
        ? Price.exempt(WORDS.text("exempt"))
        : Price.of(
            List.of(
                new Charge(ZONE, null, line.amount("serviceUnits"), null, line.amount("charge"))));
  }
}
