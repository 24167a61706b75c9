package org.ratedocket.application.register;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** The authority enters a decided filing in the register; a company ends its own secret early. */
public final class Marking {
  private static final int LONGEST_REASON = 2_000;

  /** An act on an entry. */
  public enum Step {
    ENTER(Role.APPROVER),
    STRIKE(Role.APPROVER),
    RELEASE(Role.SIGNATORY);

    private final Role role;

    Step(Role role) {
      this.role = role;
    }

    public static Step named(String code) {
      return Codes.find(Step.class, code)
          .orElseThrow(
              () ->
                  new Refusal(
                      Place.of("step"),
                      Records.LABELS.text(
                          "stepNeeded", code, Stream.of(values()).map(Codes::of).toList())));
    }

    public static Step of(Event event) {
      return Codes.find(Step.class, event.act().name()).orElseThrow();
    }

    public Text done() {
      return Records.LABELS.text("done." + Codes.of(this));
    }

    RegisterEntry applyTo(RegisterEntry entry) {
      return this == RELEASE
          ? entry.with(entry.listed(), null)
          : entry.with(this == ENTER, entry.hiddenUntil());
    }
  }

  /**
   * Where a filing stands with the register.
   *
   * @param figures what the public sees of it, or would
   * @param steps those that the caller can take now
   */
  public record State(
      FilingView filing,
      RegisterEntry entry,
      boolean isPublic,
      boolean isSecret,
      Disclosed figures,
      List<Event> events,
      List<Step> steps) {}

  private final Archive archive;
  private final RegisterEntries entries;
  private final Docket docket;
  private final Records records;
  private final Clock clock;

  public Marking(Archive archive, RegisterEntries entries, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.entries = entries;
    this.docket = new Docket(archive, catalogue, clock);
    this.records = new Records(archive);
    this.clock = clock;
  }

  public static boolean hasPlace(FilingView view) {

    return view.type().feeds().disclosure() != null
        && view.side() != Side.CONCERNED
        && Status.ACCEPTED.contains(view.filing().status());
  }

  public State state(Caller caller, UUID id) {
    return archive.transactions().run(() -> state(caller, docket.filing(caller, id)));
  }

  /** Taking an entry out needs a reason, which the company can read and the public cannot. */
  public State take(Caller caller, UUID id, Step step, String reason) {
    return archive
        .transactions()
        .run(
            () -> {
              FilingView view = docket.filing(caller, id);
              Text verb = Records.LABELS.text("verb." + Codes.of(step));
              caller.require(verb, step.role);
              if (!isTheirs(view, step)) {
                throw new Declined(
                    Declined.Ground.FORBIDDEN, Records.LABELS.text("otherSide", verb));
              }
              archive.history().lock(Records.stream(id));
              State before = state(caller, view);
              if (!before.steps().contains(step)) {
                throw new Declined(
                    Declined.Ground.CONFLICT, Records.LABELS.text("cannot." + Codes.of(step)));
              }
              String text = reason.replaceAll("[\\p{C}\\s]+", " ").strip();
              if (text.length() > LONGEST_REASON || (step == Step.STRIKE && text.isEmpty())) {
                throw new Refusal(
                    Place.of("reason"), Records.LABELS.text("reasonNeeded", LONGEST_REASON));
              }
              archive
                  .history()
                  .append(
                      Records.stream(id),
                      new Act(
                          Codes.of(step),
                          caller.person(),
                          step.role,
                          clock.instant(),
                          text.isEmpty() ? Map.of() : Map.of("reason", text)));
              entries.save(step.applyTo(before.entry()));
              return state(caller, view);
            });
  }

  private State state(Caller caller, FilingView view) {
    if (!hasPlace(view)) {
      throw new Declined(
          Declined.Ground.CONFLICT,
          Records.LABELS.text(
              view.type().feeds().disclosure() == null
                  ? "noTariff"
                  : view.side() == Side.CONCERNED ? "notYours" : "notAccepted"));
    }
    Filing filing = archive.filings().get(view.id()).orElseThrow();
    List<Event> events = archive.history().read(Records.stream(view.id()));
    RegisterEntry entry = records.entry(filing, view.type(), events);
    Instant now = clock.instant();
    List<Step> steps =
        Stream.of(Step.values())
            .filter(step -> caller.has(step.role) && isTheirs(view, step))
            .filter(
                step ->
                    switch (step) {
                      case ENTER -> !entry.listed() && filing.caseFile().standing().isInForce();
                      case STRIKE -> entry.listed();
                      case RELEASE -> entry.isSecret(now);
                    })
            .toList();
    return new State(
        view,
        entry,
        entry.isPublic(now),
        entry.isSecret(now),
        records.disclosed(filing, view.type()),
        events,
        steps);
  }

  private static boolean isTheirs(FilingView view, Step step) {
    return view.side() == (step == Step.RELEASE ? Side.COMPANY : Side.AUTHORITY);
  }
}
