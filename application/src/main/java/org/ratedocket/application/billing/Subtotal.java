package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.billing.Charge;

/**
 * What a debtor owes for a run, before any VAT.
 *
 * @param zone empty for all zones together
 */
public record Subtotal(String debtor, String zone, int flights, BigDecimal amount) {
  /** For each debtor, one in each zone and one in all. */
  static List<Subtotal> of(List<RunFlight> flights) {
    Map<String, Map<String, Subtotal>> totals = new HashMap<>();
    for (RunFlight flight : flights) {
      String debtor = flight.debtor();
      if (debtor != null) {
        Map<String, Subtotal> zones = totals.computeIfAbsent(debtor, any -> new HashMap<>());
        zones.merge("", new Subtotal(debtor, "", 1, Charge.sum(flight.charges())), Subtotal::plus);
        for (Charge charge : flight.charges()) {
          zones.merge(
              charge.zone(),
              new Subtotal(debtor, charge.zone(), 1, charge.amount()),
              Subtotal::plus);
        }
      }
    }
    return totals.values().stream().flatMap(zones -> zones.values().stream()).toList();
  }

  public Subtotal plus(Subtotal other) {
    return new Subtotal(debtor, zone, flights + other.flights, amount.add(other.amount));
  }
}
