package org.ratedocket.domain.regime.eu.route;

import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.regime.airnavigation.LateInterest;

/** Annex III as terms of payment. Bills are payable in Brussels. */
final class Collecting {
  static final PaymentTerms PAYMENT =
      PaymentTerms.of(
              "EU",
              Unit.EUR,
              "BE",
              "Europe/Brussels",
              Payment.TERM::lastDay,
              Payment.TERM.citation())
          .bearing(LateInterest::owed)
          .with(new PaymentTerms.Vat("eu-zone-options", Revenue::vat))
          .with(
              new PaymentTerms.Claims(
                  Payment.DAYS_TO_CLAIM, RouteCharges.CONDITIONS.annex("III, clause 5")))
          .inNationalCurrencyToo();

  /** There is no fleet declaration, since averages ended with 2019. */
  static final FilingType CLAIM =
      Claim.type("eu-route-claim", PAYMENT, RouteCharges.UNTIL_2019, RouteCharges.FROM_2020);

  private Collecting() {}
}
