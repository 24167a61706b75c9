package org.ratedocket.application.audit;

import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.ratedocket.application.signing.Signed;

/** Where receipts and checkpoints are kept. What it gives has not been verified. */
public interface SignedRecords {
  /** By number. */
  SortedMap<Integer, Signed> receipts(UUID filing);

  void addReceipt(UUID filing, int number, Signed receipt);

  /** The number of the last checkpoint before this number; 0 if there is none. */
  int checkpointBefore(int number);

  default int lastCheckpoint() {
    return checkpointBefore(Integer.MAX_VALUE);
  }

  Optional<Signed> checkpoint(int number);

  void addCheckpoint(int number, Signed checkpoint);

  /** The number of the last checkpoint that has a list; 0 if there is none. */
  int lastListed();

  /** Stores where every stream now ends, as of one moment, as the list of a new checkpoint. */
  void listEnds(int number);

  /** Goes through a checkpoint's list, in the order of the streams' UTF-8 bytes. */
  void ends(int number, Consumer<Checkpoint.End> each);

  /** Whether the history has every event in a checkpoint's list, under the hash given there. */
  boolean endsHold(int number);
}
