package org.ratedocket.application.history;

import java.util.List;
import java.util.Optional;

/** Streams of events, one for each filing or other record. Nothing is ever changed or removed. */
public interface History {
  /** The caller holds the lock on the record whose stream this is, or else {@link #lock}. */
  Event append(String stream, Act act);

  /** For a stream that has no record to lock. Holds it until the transaction ends. */
  void lock(String stream);

  /** Earliest first. Throws {@link Tampered} if the chain of hashes is broken. */
  List<Event> read(String stream);

  /** Throws {@link Tampered} if that event no longer has its hash; the chain is not followed. */
  Optional<Event> last(String stream);
}
