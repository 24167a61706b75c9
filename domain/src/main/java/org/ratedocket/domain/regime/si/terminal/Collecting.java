package org.ratedocket.domain.regime.si.terminal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.text.Codes;

/** Operators and the two ministries pay as under Eurocontrol, and the revenue is shared by cost. */
final class Collecting {
  static final PaymentTerms PAYMENT =
      PaymentTerms.of(
              "SI",
              Unit.EUR,
              "SI",
              "Europe/Ljubljana",
              DepartureCharge.TERM::lastDay,
              DepartureCharge.TERM.citation())
          .bearing(LateInterest::owed)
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

  private Collecting() {}
}
