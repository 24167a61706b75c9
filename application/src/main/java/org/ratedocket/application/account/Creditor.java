package org.ratedocket.application.account;

import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.PaymentTerms;

/**
 * Whoever collects the charges, as the installation is set up.
 *
 * @param party with an empty country, the regime's seat is taken
 * @param bankAccount may be empty
 */
public record Creditor(Party party, String bankAccount) {
  Party under(PaymentTerms terms) {
    return new Party(
        terms.series(),
        party.name(),
        party.address(),
        party.country().isEmpty() ? terms.seat() : party.country(),
        party.vatNumber());
  }
}
