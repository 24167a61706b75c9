package org.ratedocket.domain.regime.si.terminal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.Price;
import org.ratedocket.domain.billing.ResultLine;
import org.ratedocket.domain.billing.Supply;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.text.Codes;

/** A month of departures is billed to their operators, and the exempt ones to the ministries. */
final class MonthlyBilling {

  private static final String ZONE = "LJ";

  static final Billing BILLING =
      Billing.by(DepartureCharge.CALCULATOR, Unit.EUR, (flight, others) -> price(flight))
          .drawing(Supply.yearly(UnitRate.PUBLISHED.dataset(), UnitRate.YEAR, Departures.UNIT_RATE))
          .alsoPaidBy(
              Stream.of(Exemption.Ministry.values())
                  .map(Codes::of)
                  .collect(
                      Collectors.toMap(
                          MonthlyBilling::debtor,
                          ministry -> TerminalCharges.TERMS.text("refundedBy").part(ministry))));

  private MonthlyBilling() {}

  private static String debtor(String ministry) {
    return "SI-" + ministry.toUpperCase(Locale.ROOT);
  }

  private static Price price(ResultLine line) {
    return line.label("exemption")
        .map(ground -> new Price(ground, debtor(line.code("refundedBy")), charges(line, "refund")))
        .orElseGet(() -> Price.of(charges(line, "charge")));
  }

  private static List<Charge> charges(ResultLine line, String column) {
    return List.of(new Charge(ZONE, null, null, null, line.amount(column)));
  }
}
