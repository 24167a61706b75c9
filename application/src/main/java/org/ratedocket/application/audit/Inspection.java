package org.ratedocket.application.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Annals;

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

  private record Checked(int streams, long events, List<Discrepancy> discrepancies) {}

  private static final int BATCH = 1_000;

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

  public Findings check(Caller caller) {
    Labels.requireAuditor(caller);
    return inspect(caller, new SignedEnds(evidence), null);
  }

  /** Also against a checkpoint that was kept outside the database. */
  public Findings check(Caller caller, Path file) {
    Labels.requireAuditor(caller);
    SignedEnds signed = new SignedEnds(evidence);
    return inspect(caller, signed, new CheckpointFile(evidence).read(file, signed::add));
  }

  private Findings inspect(Caller caller, SignedEnds signed, @Nullable Checkpoint kept) {
    Holdings holdings = evidence.holdings();
    Instant at = clock.instant();
    List<Discrepancy> found = new ArrayList<>();
    // Checkpoints are read first, so that every event they name is in the later snapshots.
    List<Checkpoint> stored = holdings.snapshot(() -> readCheckpoints(signed, kept, found));
    Set<String> records = new TreeSet<>();
    Stream.concat(holdings.snapshot(holdings::streams).stream(), signed.streams().stream())
        .map(
            stream ->
                Topics.filing(stream)
                    .filter(id -> stream.equals(Annals.deliberation(id)))
                    .map(Annals::shared)
                    .orElse(stream))
        .forEach(records::add);
    int streams = 0;
    long events = 0;
    for (String record : records) {
      Checked checked = holdings.snapshot(() -> check(record, signed));
      streams += checked.streams();
      events += checked.events();
      found.addAll(checked.discrepancies());
    }
    holdings
        .snapshot(holdings::missingReferences)
        .forEach(
            reference ->
                found.add(Discrepancy.of(Discrepancy.Kind.REFERENCE_MISSING, null, 0, reference)));
    log.checked(caller, found.size());

    return new Findings(
        at,
        streams,
        events,
        stored.stream().map(Checkpoint::number).sorted().toList(),
        kept,
        locate(found, signed));
  }

  /** Gives the stored ones that can tell something. */
  private List<Checkpoint> readCheckpoints(
      SignedEnds signed, @Nullable Checkpoint kept, List<Discrepancy> found) {
    BiConsumer<Discrepancy.Kind, Integer> report =
        (kind, number) ->
            found.add(
                Discrepancy.of(
                    kind, Checkpoint.STREAM, 0, Labels.text("sealed.checkpoint", number)));
    List<Checkpoint> stored =
        new StoredCheckpoints(evidence)
            .telling(number -> report.accept(Discrepancy.Kind.BAD_SIGNATURE, number));
    // A statement that was kept without its list has to rely on the stored one.
    Stream<Checkpoint> bare = Stream.ofNullable(kept).filter(statement -> !signed.has(statement));
    for (Checkpoint checkpoint : Stream.concat(stored.stream(), bare).distinct().toList()) {
      if (!signed.addStored(checkpoint)) {
        report.accept(Discrepancy.Kind.LIST_ALTERED, checkpoint.number());
      }
    }
    return stored;
  }

  private Checked check(String name, SignedEnds signed) {
    Optional<UUID> filing = Topics.filing(name).filter(id -> name.equals(Annals.shared(id)));
    List<StreamCheck> streams =
        Stream.concat(Stream.of(name), filing.map(Annals::deliberation).stream())
            .map(stream -> new StreamCheck(evidence, stream))
            .toList();
    StreamCheck stream = streams.get(0);
    streams.forEach(
        each -> signed.of(each.stream()).forEach(end -> each.expect(end.number(), end.hash())));
    RecordCheck rows = new RecordCheck(evidence);
    if (filing.isPresent()) {
      rows.receipts(filing.get(), stream);
      rows.filing(filing.get(), stream, streams.get(1));
    } else if (name.startsWith(Topics.ORGANISATION)) {
      rows.organisation(name.substring(Topics.ORGANISATION.length()), stream);
    } else if (name.startsWith(Topics.ACCOUNT)) {
      rows.account(stream);
    } else if (name.equals(Keys.STREAM)) {
      rows.keys(stream);
    }
    streams.forEach(each -> new SealCheck(evidence, each).againstEvents());
    return new Checked(
        (int) streams.stream().filter(each -> each.length() > 0).count(),
        streams.stream().mapToLong(StreamCheck::length).sum(),
        streams.stream().flatMap(each -> each.discrepancies().stream()).toList());
  }

  private List<Located> locate(List<Discrepancy> found, SignedEnds signed) {
    List<Located> located = new ArrayList<>();
    for (int from = 0; from < found.size(); from += BATCH) {
      List<Discrepancy> batch = found.subList(from, Math.min(found.size(), from + BATCH));
      Set<String> streams = batch.stream().map(Inspection::stream).collect(Collectors.toSet());
      Map<String, Topic> named = evidence.transactions().run(() -> topics.of(streams));
      for (Discrepancy each : batch) {
        located.add(
            new Located(
                remembered(requireNonNull(named.get(stream(each))), signed.of(stream(each))),
                each));
      }
    }
    return located;
  }

  private static String stream(Discrepancy discrepancy) {
    return requireNonNullElse(discrepancy.stream(), Topics.FILINGS);
  }

  /** A filing that is gone is named by the reference that a checkpoint remembers. */
  private static Topic remembered(Topic topic, List<Checkpoint.End> ends) {
    return ends.stream()
        .flatMap(end -> Stream.ofNullable(end.reference()))
        .findFirst()
        .filter(reference -> topic.reference() == null)
        .map(reference -> new Topic(topic.kind(), reference, reference, null))
        .orElse(topic);
  }
}
