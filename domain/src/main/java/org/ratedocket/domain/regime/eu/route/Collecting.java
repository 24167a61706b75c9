package org.ratedocket.domain.regime.eu.route;

import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Unit;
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
                  day -> day.plusDays(Payment.DAYS_TO_CLAIM.valueOn(day).wholeValue()),
                  RouteCharges.CONDITIONS.annex("III, clause 5")))
          .inNationalCurrencyToo();

  private Collecting() {}
}
