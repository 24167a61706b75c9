package org.ratedocket.application.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Annals;

/**
 * One check of the whole history, which knows what there is to check and has yet to be run, once.
 */
public final class HistoryCheck {
  /** Is told how many records are done, before each thousand. */
  @FunctionalInterface
  public interface Progress {
    void at(int done, int records);
  }

  private static final int BATCH = 1_000;

  private final Evidence evidence;
  private final Topics topics;
  private final SignedEnds signed;
  private final @Nullable Checkpoint kept;
  private final Instant at;
  private final IntConsumer log;
  private final List<Discrepancy> found = new ArrayList<>();
  private final List<Checkpoint> stored;
  private final Set<String> records = new TreeSet<>();
  private int streamsRead;
  private long eventsRead;

  HistoryCheck(
      Evidence evidence,
      Topics topics,
      SignedEnds signed,
      @Nullable Checkpoint kept,
      Instant at,
      IntConsumer log) {
    this.evidence = evidence;
    this.topics = topics;
    this.signed = signed;
    this.kept = kept;
    this.at = at;
    this.log = log;
    Holdings holdings = evidence.holdings();
    // Checkpoints are read first, so that every event they name is in the later snapshots.
    this.stored = holdings.snapshot(this::readCheckpoints);
    Stream.concat(holdings.snapshot(holdings::streams).stream(), signed.streams().stream())
        .map(
            stream ->
                Topics.filing(stream)
                    .filter(id -> stream.equals(Annals.deliberation(id)))
                    .map(Annals::shared)
                    .orElse(stream))
        .forEach(records::add);
  }

  public Inspection.Findings run() {
    return run((done, all) -> {});
  }

  public Inspection.Findings run(Progress progress) {
    Holdings holdings = evidence.holdings();
    int done = 0;
    for (String record : records) {
      if (done % BATCH == 0) {
        progress.at(done, records.size());
      }
      found.addAll(holdings.snapshot(() -> check(record)));
      done++;
    }
    holdings
        .snapshot(holdings::missingReferences)
        .forEach(
            reference ->
                found.add(Discrepancy.of(Discrepancy.Kind.REFERENCE_MISSING, null, 0, reference)));
    log.accept(found.size());
    return new Inspection.Findings(
        at,
        streamsRead,
        eventsRead,
        stored.stream().map(Checkpoint::number).sorted().toList(),
        kept,
        located());
  }

  /** Gives the stored ones that can tell something. */
  private List<Checkpoint> readCheckpoints() {
    BiConsumer<Discrepancy.Kind, Integer> report =
        (kind, number) ->
            found.add(
                Discrepancy.of(
                    kind, Checkpoint.STREAM, 0, Labels.text("sealed.checkpoint", number)));
    List<Checkpoint> telling =
        new StoredCheckpoints(evidence)
            .telling(number -> report.accept(Discrepancy.Kind.BAD_SIGNATURE, number));
    // A statement that was kept without its list has to rely on the stored one.
    Stream<Checkpoint> bare = Stream.ofNullable(kept).filter(statement -> !signed.has(statement));
    for (Checkpoint checkpoint : Stream.concat(telling.stream(), bare).distinct().toList()) {
      if (!signed.addStored(checkpoint)) {
        report.accept(Discrepancy.Kind.LIST_ALTERED, checkpoint.number());
      }
    }
    return telling;
  }

  private List<Discrepancy> check(String name) {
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
    streamsRead += (int) streams.stream().filter(each -> each.length() > 0).count();
    eventsRead += streams.stream().mapToLong(StreamCheck::length).sum();
    return streams.stream().flatMap(each -> each.discrepancies().stream()).toList();
  }

  private List<Inspection.Located> located() {
    List<Inspection.Located> located = new ArrayList<>();
    for (int from = 0; from < found.size(); from += BATCH) {
      List<Discrepancy> batch = found.subList(from, Math.min(found.size(), from + BATCH));
      Set<String> streams = batch.stream().map(HistoryCheck::stream).collect(Collectors.toSet());
      Map<String, Topic> named = evidence.transactions().run(() -> topics.of(streams));
      for (Discrepancy each : batch) {
        located.add(
            new Inspection.Located(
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
