package org.ratedocket.application.audit;

import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Installation;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.filing.Person;

/**
 * Signs where every stream ends, daily and when an auditor asks. Writers are not held up: the ends
 * come from one snapshot, and an event commits only after the one before it in its stream.
 */
public final class Checkpoints {
  /**
   * A checkpoint, as its event tells of it.
   *
   * @param sha256 of the signed document
   * @param intact whether the history still matched the earlier ones
   */
  public record Made(
      int number,
      Instant at,
      Person by,
      long streams,
      long events,
      String sha256,
      boolean intact) {}

  private final Evidence evidence;
  private final Keys keys;
  private final Clock clock;

  public Checkpoints(Evidence evidence, Keys keys, Clock clock) {
    this.evidence = evidence;
    this.keys = keys;
    this.clock = clock;
  }

  /** The latest first. One whose event was altered is left out; a check names it. */
  public List<Made> list(Caller caller) {
    Labels.requireAuditor(caller);
    return evidence.transactions().run(this::events).stream()
        .map(Checkpoints::made)
        .sorted(Comparator.comparing(Made::number).reversed())
        .toList();
  }

  /** Writes the ZIP that an auditor keeps, and gives a name for it. */
  public String write(Caller caller, int number, OutputStream out) {
    Labels.requireAuditor(caller);
    Signed signed =
        evidence
            .transactions()
            .run(() -> evidence.records().checkpoint(number))
            .orElseThrow(() -> Labels.notFound("noSuchCheckpoint", number));
    Checkpoint checkpoint =
        evidence
            .notary()
            .checkpoint(signed)
            .filter(opened -> opened.number() == number)
            .orElseThrow(() -> new Tampered("Checkpoint " + number));
    return evidence
        .holdings()
        .snapshot(
            () -> {
              new CheckpointFile(evidence).write(signed, checkpoint, out);
              return "checkpoint-"
                  + number
                  + "-"
                  + LocalDate.ofInstant(checkpoint.at(), ZoneOffset.UTC)
                  + ".zip";
            });
  }

  public Made make(Caller caller) {
    Labels.requireAuditor(caller);
    keys.record();
    return locked(() -> sign(caller.person(), Role.AUDITOR));
  }

  /** Unless there is one of today, in UTC. Any number of nodes may ask. */
  public Optional<Made> makeDaily() {
    return locked(
        () ->
            hasOneOfToday() ? Optional.empty() : Optional.of(sign(Installation.ITSELF, Role.NONE)));
  }

  private boolean hasOneOfToday() {
    Instant midnight = clock.instant().truncatedTo(ChronoUnit.DAYS);
    try {
      return evidence
          .history()
          .last(Checkpoint.STREAM)
          .filter(last -> !last.act().at().isBefore(midnight))
          .isPresent();
    } catch (Tampered e) {
      return false;
    }
  }

  private Made sign(Person by, Role role) {
    SignedRecords records = evidence.records();
    // Any of the three may have been removed, and a number must not be used twice.
    int number =
        1
            + Math.max(
                Math.max(records.lastCheckpoint(), records.lastListed()),
                new StreamCheck(evidence, Checkpoint.STREAM).length());
    // First, so that whatever was rewritten before the new list shows against the earlier ones.
    records.listEnds(number);
    List<Integer> broken = new ArrayList<>();
    StoredCheckpoints stored = new StoredCheckpoints(evidence);
    for (Checkpoint earlier : stored.telling(broken::add)) {
      if (!stored.readList(earlier, end -> {}) || !records.endsHold(earlier.number())) {
        broken.add(earlier.number());
      }
    }
    EndList list = new EndList(evidence.notary().json());
    records.ends(number, list);
    Checkpoint checkpoint = list.checkpoint(number, clock.instant(), broken);
    Signed signed = evidence.notary().signer().sign(checkpoint);
    records.addCheckpoint(number, signed);
    Map<String, String> details =
        Map.of(
            "version", Integer.toString(number),
            "sha256", Hashes.sha256(signed.document()),
            "streams", Integer.toString(checkpoint.streams()),
            "events", Long.toString(checkpoint.events()),
            "intact", Boolean.toString(broken.isEmpty()));
    return made(
        evidence
            .history()
            .append(
                Checkpoint.STREAM, new Act(Checkpoint.KIND, by, role, checkpoint.at(), details)));
  }

  private <T> T locked(Supplier<T> work) {
    return evidence
        .transactions()
        .run(
            () -> {
              evidence.history().lock(Checkpoint.STREAM);
              return work.get();
            });
  }

  private List<Event> events() {
    return new StreamCheck(evidence, Checkpoint.STREAM).events();
  }

  private static Made made(Event event) {
    Act act = event.act();
    Function<String, Long> count = name -> Long.valueOf(act.details().getOrDefault(name, "0"));
    return new Made(
        count.apply("version").intValue(),
        act.at(),
        act.by(),
        count.apply("streams"),
        count.apply("events"),
        act.details().getOrDefault("sha256", ""),
        Boolean.parseBoolean(act.details().get("intact")));
  }
}
