package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.regime.Regime;

/**
 * A run as the authority's staff see it.
 *
 * @param events earliest first; their number is the run's revision
 * @param bases all that it was priced by, the first first
 * @param causes the commonest for which its flights are held
 * @param names of its debtors, by code
 * @param ownWork whether the caller had a hand in it, and so cannot issue it
 */
public record RunView(
    Run run,
    Regime regime,
    List<Event> events,
    List<Basis> bases,
    List<Subtotal> totals,
    List<HeldFor> causes,
    Map<String, String> names,
    @Nullable Run follows,
    @Nullable Run followedBy,
    boolean ownWork) {
  /** One cause: as flights are filtered by it, and in the reader's words. */
  public record HeldFor(String cause, String words, int flights) {}

  public String currency() {
    return regime.billing().orElseThrow().currency().symbol();
  }

  public BigDecimal total() {
    return Settling.sum(totals, true);
  }

  /** The largest first. */
  public List<Subtotal> byDebtor() {
    return totals.stream()
        .filter(total -> total.zone().isEmpty())
        .sorted(Comparator.comparing(Subtotal::amount).reversed())
        .toList();
  }

  /** Of all debtors together, so with none named. */
  public List<Subtotal> byZone() {
    Map<String, Subtotal> zones = new TreeMap<>();
    totals.stream()
        .filter(total -> !total.zone().isEmpty())
        .forEach(
            total ->
                zones.merge(
                    total.zone(),
                    new Subtotal("", total.zone(), total.flights(), total.amount()),
                    Subtotal::plus));
    return List.copyOf(zones.values());
  }

  public String name(String debtor) {
    return names.getOrDefault(debtor, debtor);
  }
}
