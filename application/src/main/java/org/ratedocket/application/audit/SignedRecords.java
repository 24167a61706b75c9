package org.ratedocket.application.audit;

import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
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
}
