package org.ratedocket.application.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where checkpoints say that streams ended, gathered for one check. */
final class SignedEnds {
  private final StoredCheckpoints stored;
  private final Map<String, List<Checkpoint.End>> byStream = new HashMap<>();

  /** By their hashes, since a kept checkpoint is often also a stored one. */
  private final Set<String> lists = new HashSet<>();

  SignedEnds(Evidence evidence) {
    this.stored = new StoredCheckpoints(evidence);
  }

  /** The ends must be those that it signed. */
  void add(Checkpoint checkpoint, List<Checkpoint.End> ends) {
    lists.add(checkpoint.endsSha256());
    ends.forEach(this::add);
  }

  /** In a transaction. False, and nothing is added, if the stored list is not the signed one. */
  boolean addStored(Checkpoint checkpoint) {
    if (!stored.readList(checkpoint, end -> {})) {
      return false;
    }
    return !lists.add(checkpoint.endsSha256()) || stored.readList(checkpoint, this::add);
  }

  boolean has(Checkpoint checkpoint) {
    return lists.contains(checkpoint.endsSha256());
  }

  Set<String> streams() {
    return byStream.keySet();
  }

  List<Checkpoint.End> of(String stream) {
    return byStream.getOrDefault(stream, List.of());
  }

  private void add(Checkpoint.End end) {
    List<Checkpoint.End> known =
        byStream.computeIfAbsent(end.stream(), first -> new ArrayList<>(1));
    if (!known.contains(end)) {
      known.add(end);
    }
  }
}
