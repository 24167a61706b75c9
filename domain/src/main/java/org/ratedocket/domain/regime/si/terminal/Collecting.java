package org.ratedocket.domain.regime.si.terminal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.regime.airnavigation.FleetAverages;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.text.Codes;

/** Operators and the two ministries pay as under Eurocontrol, and the revenue is shared by cost. */
final class Collecting {
  private static final Citation BY_ANALOGY = TerminalCharges.DECREE.article("14");
  private static final Parameter DAYS_TO_CLAIM =
      Claim.TERMS
          .parameter("daysToClaim", Unit.DAY)
          .from(
              TerminalCharges.SINCE,
              "60",
              BY_ANALOGY,
              Claim.TERMS.reading("claimsAsEurocontrol", BY_ANALOGY));

  static final PaymentTerms PAYMENT =
      PaymentTerms.of(
              "SI",
              Unit.EUR,
              "SI",
              "Europe/Ljubljana",
              DepartureCharge.TERM::lastDay,
              DepartureCharge.TERM.citation())
          .bearing(LateInterest::owed)
          .with(new PaymentTerms.Claims(DAYS_TO_CLAIM, BY_ANALOGY))
          .with(
              new PaymentTerms.Sharing(
                  "si-terminal-cost-base", "shares", TerminalCharges.DECREE.article("8(4)")))
          .alsoOwedBy(
              Stream.of(Exemption.Ministry.values())
                  .collect(
                      Collectors.toMap(
                          ministry -> "SI-" + ministry.name(),
                          ministry ->
                              TerminalCharges.TERMS.text("refundedBy").part(Codes.of(ministry)))));

  static final FilingType CLAIM = Claim.type("si-terminal-claim", PAYMENT, TerminalCharges.RULE);
  static final FilingType FLEET =
      FleetAverages.declaration(
          "si-terminal-fleet", TerminalCharges.RULE, DepartureCharge.WEIGHT, PAYMENT.zone());

  private Collecting() {}
}
