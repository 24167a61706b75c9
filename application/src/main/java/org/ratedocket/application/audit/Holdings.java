package org.ratedocket.application.audit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.ratedocket.application.history.Recorded;

/** The database as it is, for those who check it and so cannot trust it. */
public interface Holdings {
  /**
   * A stored version, decision or checkpoint.
   *
   * @param action of the event that should vouch for it
   * @param number as in that event's detail "version"; 0 for a decision
   * @param sha256 of its document as it is now; empty if the row contradicts itself
   */
  record SealedRow(String action, int number, String sha256, List<FileHash> files) {}

  /** How people know a filing that was submitted. */
  record Docketed(String reference, String organisationName) {}

  /** Reads as of one moment, whatever commits meanwhile. Call it outside any transaction. */
  <T> T snapshot(Supplier<T> reading);

  /** Each stream that has events, or that some stored record says should have them. */
  List<String> streams();

  /** Earliest first. */
  List<Recorded> events(String stream);

  List<SealedRow> sealed(String stream);

  /** The SHA-256 of each document and payment of an account as it is now, by its number. */
  Map<String, String> postings(String stream);

  Optional<String> hashAt(String stream, int number);

  /** References that were given out, and that no filing has. */
  List<String> missingReferences();

  /** Those of them that were submitted. */
  Map<UUID, Docketed> docketed(Collection<UUID> filings);

  /** The first event of each of these streams. */
  List<Recorded> beginnings(Collection<String> streams);

  /** Whether its row holds a code that no release wrote. Loading it would end the transaction. */
  boolean isGarbled(UUID filing);
}
