package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ratedocket.domain.billing.Charge;

/**
 * What a debtor owes for a run, before any VAT.
 *
 * @param zone empty for all zones together
 */
public record Subtotal(String debtor, String zone, int flights, BigDecimal amount) {
  /** For each debtor, one in each zone and one in all. */
  static List<Subtotal> of(List<RunFlight> flights) {
    Map<List<String>, Subtotal> totals = new HashMap<>();
    Consumer<Subtotal> add =
        total -> totals.merge(List.of(total.debtor, total.zone), total, Subtotal::plus);
    for (RunFlight flight : flights) {
      String debtor = flight.debtor();
      if (debtor != null) {
        add.accept(new Subtotal(debtor, "", 1, Charge.sum(flight.charges())));
        flight
            .charges()
            .forEach(charge -> add.accept(new Subtotal(debtor, charge.zone(), 1, charge.amount())));
      }
    }
    return List.copyOf(totals.values());
  }

  public Subtotal plus(Subtotal other) {
    return new Subtotal(debtor, zone, flights + other.flights, amount.add(other.amount));
  }
}
