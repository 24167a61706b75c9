package org.ratedocket.application.billing;

import java.util.List;
import java.util.UUID;
import org.ratedocket.domain.billing.FlightRow;

/** The flights that wait to be priced, in parts that any node may take. */
public interface Chunks {
  /** Enough to be worth a transaction, and few enough for a small heap. */
  int SIZE = 5_000;

  /** Does nothing if the run has this part of its file already. */
  void add(UUID run, int part, List<FlightRow> flights);

  /** Makes chunks for a run of the flights that are held in it, or in another. */
  void addHeld(UUID run, UUID heldIn);

  List<Long> of(UUID run);

  /** Empty once it has been priced. */
  List<FlightRow> flights(long chunk);

  /** False if another node was first. */
  boolean remove(long chunk);

  void removeAll(UUID run);
}
