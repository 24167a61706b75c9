package org.ratedocket.application.audit;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;

/**
 * Checks the whole history: each chain, what it sealed, the stored receipts and checkpoints, and
 * the rows of filings and organisations. It locks nothing; each record is read as of one moment.
 */
public final class Inspection {
  /** A discrepancy, with what its stream is about. */
  public record Located(Topic topic, Discrepancy discrepancy) {}

  /**
   * The outcome of a check.
   *
   * @param checkpoints the numbers of the stored ones that it was held against
   * @param kept the checkpoint that the auditor brought, if any
   */
  public record Findings(
      Instant at,
      int streams,
      long events,
      List<Integer> checkpoints,
      @Nullable Checkpoint kept,
      List<Located> discrepancies) {}

  private final Evidence evidence;
  private final Topics topics;
  private final AccessLog log;
  private final Clock clock;

  public Inspection(Evidence evidence, Topics topics, AccessLog log, Clock clock) {
    this.evidence = evidence;
    this.topics = topics;
    this.log = log;
    this.clock = clock;
  }

  /** Declines now what a check would decline. */
  public void requireAllowed(Caller caller) {
    Labels.requireAuditor(caller);
  }

  public HistoryCheck begin(Caller caller) {
    Labels.requireAuditor(caller);
    return begin(caller, new SignedEnds(evidence), null);
  }

  /** Also against a checkpoint that was kept outside the database. */
  public HistoryCheck begin(Caller caller, Path file) {
    Labels.requireAuditor(caller);
    SignedEnds signed = new SignedEnds(evidence);
    return begin(caller, signed, new CheckpointFile(evidence).read(file, signed::add));
  }

  private HistoryCheck begin(Caller caller, SignedEnds signed, @Nullable Checkpoint kept) {
    return new HistoryCheck(
        evidence, topics, signed, kept, clock.instant(), found -> log.checked(caller, found));
  }
}
