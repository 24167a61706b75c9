package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.billing.Run;

/** Where the flights of runs are kept, with their totals. */
public interface RunFlights {
  /** What makes two rows the same flight. */
  record Key(String reference, LocalDate day) {}

  /** Which flights of a run; what is null does not narrow them. */
  record Filter(
      RunFlight.@Nullable State state,
      @Nullable String debtor,
      @Nullable String cause,
      @Nullable String reference) {}

  /** Why flights are held, and how many. */
  record Cause(String text, int flights) {}

  /** The stored flights, counted and summed anew. */
  record Recount(int priced, int exempt, int held, BigDecimal amount) {}

  /** For those that are already priced or exempt under the regime, the number of their run. */
  Map<Key, Integer> taken(String regime, List<Key> keys);

  /**
   * Adds none, and gives false, if one that is not held is taken or comes twice. Either way, it
   * keeps others from adding to the regime's flights until the transaction ends.
   */
  boolean add(Run run, List<RunFlight> flights, List<Subtotal> totals);

  Optional<RunFlight> find(UUID run, int row);

  /** By row, from after the one given. */
  List<RunFlight> after(UUID run, Filter filter, int row, int most);

  /** The commonest first. */
  List<Cause> causes(UUID run, int most);

  /** By debtor and zone. */
  List<Subtotal> totals(UUID run);

  Recount recount(UUID run);

  void removeHeld(UUID run);

  void removeHeld(UUID run, int row);

  /** With the totals. */
  void removeAll(UUID run);
}
