package org.ratedocket.application.audit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratedocket.application.history.Chain;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Recorded;

/** Checks one stream's chain, and gathers what is found against it. */
final class StreamCheck {
  private final String stream;
  private final List<Recorded> rows;
  private final Chain chain;
  private final Set<Discrepancy> found = new LinkedHashSet<>();
  private final SortedMap<Integer, Boolean> signedFor = new TreeMap<>();
  private boolean cutShort;

  StreamCheck(Evidence evidence, String stream) {
    this(evidence, stream, Integer.MAX_VALUE);
  }

  /** Ignores the events after {@code last}. */
  StreamCheck(Evidence evidence, String stream, int last) {
    this.stream = stream;
    this.rows =
        evidence.holdings().events(stream).stream().filter(row -> row.number() <= last).toList();
    this.chain = Chain.of(rows, evidence.notary().json());
    chain.breaks().forEach(at -> report(Discrepancy.Kind.valueOf(at.flaw().name()), at.number()));
  }

  String stream() {
    return stream;
  }

  /** Those that are sound in themselves. */
  List<Event> events() {
    return chain.events();
  }

  int length() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
  }

  /** Whether its events can be held against other records without telling one fault twice. */
  boolean hasSoundChain() {
    return chain.breaks().isEmpty() && !cutShort;
  }

  /** Something says that the stream had at least so many events. */
  void expect(int length) {
    if (length > length()) {
      cutShort = true;
      report(
          rows.isEmpty() ? Discrepancy.Kind.STREAM_MISSING : Discrepancy.Kind.END_MISSING,
          length() + 1);
    }
  }

  /** A signature says that this event had this hash. */
  void expect(int number, String hash) {
    expect(number);
    chain
        .event(number)
        .ifPresent(
            event -> signedFor.merge(number, event.hash().equals(hash), Boolean::logicalAnd));
  }

  void report(Discrepancy.Kind kind, int event, Object... more) {
    found.add(Discrepancy.of(kind, stream, event, more));
  }

  /** A rewriting lies between the last signature that holds and the first that does not. */
  List<Discrepancy> discrepancies() {
    int sound = 0;
    for (Map.Entry<Integer, Boolean> signed : signedFor.entrySet()) {
      if (!signed.getValue()) {
        report(Discrepancy.Kind.REWRITTEN, signed.getKey(), sound + 1);
        break;
      }
      sound = signed.getKey();
    }
    return List.copyOf(found);
  }
}
