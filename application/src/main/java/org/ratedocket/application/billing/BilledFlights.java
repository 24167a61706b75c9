package org.ratedocket.application.billing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The flights of a run that one debtor pays for, by row. A debtor is an operator's code, or that of
 * a body that pays for exempt flights. Those of an issued run never change. Nobody's rights are
 * checked here, and no transaction is needed.
 */
public interface BilledFlights {
  int count(UUID run, String debtor);

  /** At most so many, leaving out the first {@code skipped}. */
  List<BilledFlight> page(UUID run, String debtor, int skipped, int most);

  /** At most so many that follow a row; 0 for the first. */
  List<BilledFlight> after(UUID run, String debtor, int row, int most);

  Optional<BilledFlight> atRow(UUID run, String debtor, int row);

  /** A reference that was flown on several days gives a flight for each. */
  List<BilledFlight> find(UUID run, String debtor, Collection<String> references);

  /** All of them, fetched a few thousand at a time. */
  default Iterable<BilledFlight> all(UUID run, String debtor) {
    int most = 5_000;
    return new Batches<>(row -> after(run, debtor, row, most), BilledFlight::row);
  }
}
