package org.ratedocket.domain.regime.bq.route;

import java.util.List;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.Price;
import org.ratedocket.domain.billing.ResultLine;
import org.ratedocket.domain.billing.Supply;
import org.ratedocket.domain.figure.Unit;

/** A month of flights is billed in one zone, at the unit rate set for its year. */
final class MonthlyBilling {

  private static final String ZONE = "BQ";

  static final Billing BILLING =
      Billing.by(RouteCharge.CALCULATOR, Unit.USD, (flight, others) -> price(flight))
          .drawing(
              Supply.yearly(UnitRate.PUBLISHED.dataset(), UnitRate.YEAR, RouteCharge.UNIT_RATE));

  private MonthlyBilling() {}

  private static Price price(ResultLine line) {
    return line.label("exemption")
        .map(Price::exempt)
        .orElseGet(
            () ->
                Price.of(
                    List.of(
                        new Charge(
                            ZONE,
                            null,
                            line.amount("serviceUnits"),
                            null,
                            line.amount("charge")))));
  }
}
