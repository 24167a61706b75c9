package org.ratedocket.domain.regime.dk.route;

import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.regime.airnavigation.FleetAverages;

/** What operators file. */
final class Collecting {
  static final FilingType CLAIM =
      Claim.type("dk-route-claim", OverdueBill.PAYMENT, DanishRouteCharges.RULE);
  static final FilingType FLEET =
      FleetAverages.declaration(
          "dk-route-fleet",
          DanishRouteCharges.RULE,
          RouteCharge.WEIGHT,
          OverdueBill.PAYMENT.zone());

  private Collecting() {}
}
