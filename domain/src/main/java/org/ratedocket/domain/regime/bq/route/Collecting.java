package org.ratedocket.domain.regime.bq.route;

import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.regime.airnavigation.FleetAverages;

/** The terms of payment, and what operators file. */
final class Collecting {
  static final PaymentTerms PAYMENT =
      PaymentTerms.of(
          "BQ",
          Unit.USD,
          "BQ",
          "America/Kralendijk",
          RouteCharge.TERM::lastDay,
          RouteCharge.TERM.citation());
  static final FilingType CLAIM = Claim.type("bq-route-claim", PAYMENT, CaribbeanRouteCharges.RULE);
  static final FilingType FLEET =
      FleetAverages.declaration(
          "bq-route-fleet", CaribbeanRouteCharges.RULE, RouteCharge.WEIGHT, PAYMENT.zone());

  private Collecting() {}
}
