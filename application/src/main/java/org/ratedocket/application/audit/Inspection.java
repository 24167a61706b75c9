package org.ratedocket.application.audit;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.storage.Upload;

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
    return inspect(caller, null);
  }

  /** Also against a checkpoint that was kept outside the database. */
  public Findings check(Caller caller, Upload file) {
    Labels.requireAuditor(caller);
    Notary notary = evidence.notary();
    return inspect(
        caller,
        notary
            .checkpoint(notary.uploaded(file))
            .orElseThrow(() -> Notary.refusal("notACheckpoint")));
  }

  private Findings inspect(Caller caller, @Nullable Checkpoint kept) {
    Holdings holdings = evidence.holdings();
    Instant at = clock.instant();
    List<Discrepancy> found = new ArrayList<>();
    // Checkpoints are read first, so that every event they name is in the later snapshots.
    List<Checkpoint> stored =
        holdings.snapshot(
            () ->
                new StoredCheckpoints(evidence)
                    .telling(
                        number ->
                            found.add(
                                Discrepancy.of(
                                    Discrepancy.Kind.BAD_SIGNATURE,
                                    Checkpoint.STREAM,
                                    0,
                                    Labels.text("sealed.checkpoint", number)))));
    Map<String, List<Checkpoint.End>> signed =
        Stream.concat(stored.stream(), Stream.ofNullable(kept))
            .flatMap(checkpoint -> checkpoint.streams().stream())
            .collect(Collectors.groupingBy(Checkpoint.End::stream));
    Set<String> records = new TreeSet<>();
    Stream.concat(holdings.snapshot(holdings::streams).stream(), signed.keySet().stream())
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
    List<Located> located = found.stream().map(discrepancy -> locate(discrepancy, signed)).toList();
    return new Findings(
        at,
        streams,
        events,
        stored.stream().map(Checkpoint::number).sorted().toList(),
        kept,
        located);
  }

  private Checked check(String name, Map<String, List<Checkpoint.End>> signed) {
    Optional<UUID> filing = Topics.filing(name).filter(id -> name.equals(Annals.shared(id)));
    List<StreamCheck> streams =
        Stream.concat(Stream.of(name), filing.map(Annals::deliberation).stream())
            .map(stream -> new StreamCheck(evidence, stream))
            .toList();
    StreamCheck stream = streams.get(0);
    streams.forEach(
        each ->
            signed
                .getOrDefault(each.stream(), List.of())
                .forEach(end -> each.expect(end.number(), end.hash())));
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

  /** A filing that is gone is named by the reference that a checkpoint remembers. */
  private Located locate(Discrepancy discrepancy, Map<String, List<Checkpoint.End>> signed) {
    String stream = requireNonNullElse(discrepancy.stream(), Topics.FILINGS);
    Optional<String> remembered =
        signed.getOrDefault(stream, List.of()).stream()
            .flatMap(end -> Stream.ofNullable(end.reference()))
            .findFirst();
    Topic topic = evidence.transactions().run(() -> topics.of(stream));
    return new Located(
        topic.reference() == null && remembered.isPresent()
            ? new Topic(topic.kind(), remembered.get(), remembered.get(), null)
            : topic,
        discrepancy);
  }
}
