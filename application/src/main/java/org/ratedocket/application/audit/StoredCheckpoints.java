package org.ratedocket.application.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.ratedocket.application.signing.Signed;

/** The stored checkpoints that can still tell something. */
record StoredCheckpoints(Evidence evidence) {
  /**
   * The latest whose signature holds, and those that it found broken. Any other held when the next
   * was signed, so it holds for as long as that one does.
   */
  List<Checkpoint> telling(IntConsumer forged) {
    List<Checkpoint> telling = new ArrayList<>();
    int number = evidence.records().lastCheckpoint();
    for (; number > 0 && telling.isEmpty(); number = evidence.records().checkpointBefore(number)) {
      open(number, forged).ifPresent(telling::add);
    }
    for (int broken : telling.isEmpty() ? List.<Integer>of() : telling.get(0).broken()) {
      open(broken, forged).ifPresent(telling::add);
    }
    return telling;
  }

  /** Goes through its stored list, and then says whether that is the one that was signed. */
  boolean readList(Checkpoint checkpoint, Consumer<Checkpoint.End> each) {
    EndList list = new EndList(evidence.notary().json());
    evidence.records().ends(checkpoint.number(), list.andThen(each));
    return list.isThatOf(checkpoint);
  }

  private Optional<Checkpoint> open(int number, IntConsumer forged) {
    Optional<Signed> signed = evidence.records().checkpoint(number);
    Optional<Checkpoint> checkpoint =
        signed.flatMap(evidence.notary()::checkpoint).filter(opened -> opened.number() == number);
    if (signed.isPresent() && checkpoint.isEmpty()) {
      forged.accept(number);
    }
    return checkpoint;
  }
}
