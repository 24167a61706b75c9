package org.ratedocket.application.filing;

import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.text.Codes;

/** The steps that move a filing from one status to another. */
public final class Proceeding {
  private static final Set<Action> STEPS =
      EnumSet.of(
          Action.DISCARD,
          Action.REQUEST_SIGNATURE,
          Action.SUBMIT,
          Action.WITHDRAW,
          Action.TAKE,
          Action.RETURN,
          Action.PROPOSE,
          Action.SEND_BACK,
          Action.DECIDE);

  private final Archive archive;
  private final Clerk clerk;
  private final Sealing sealing;

  public Proceeding(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.clerk = new Clerk(archive, catalogue, clock);
    this.sealing = new Sealing(archive, clerk, new Supplies(archive, catalogue));
  }

  /** The step that has this code, such as {@code sendBack}. */
  public static Optional<Action> step(String code) {
    return Codes.find(Action.class, code).filter(STEPS::contains);
  }

  /** From the history as the company sees it. Empty if the draft has been worked on since. */
  public static Optional<Act> signatureRequest(List<Event> history) {
    return history.stream()
        .filter(event -> Access.action(event).isDrafting() || Access.action(event) == Action.SUBMIT)
        .reduce((earlier, later) -> later)
        .filter(event -> Access.action(event) == Action.REQUEST_SIGNATURE)
        .map(Event::act);
  }

  /** A step, a paper, an assignment or the start of an appeal. Declines any other code. */
  public static Action anyAct(String code) {
    List<Action> known =
        Stream.of(STEPS, Set.of(Action.ASSIGN), CaseWork.PAPERS, Set.of(Action.APPEAL))
            .flatMap(Set::stream)
            .toList();
    return Codes.find(Action.class, code)
        .filter(known::contains)
        .orElseThrow(
            () ->
                Labels.declined(
                    Declined.Ground.NOT_FOUND,
                    "noSuchStep",
                    code,
                    known.stream().map(Codes::of).toList()));
  }

  /**
   * Takes a step, provided that the filing is still as the caller saw it.
   *
   * @param motion read only for the steps that make a statement
   */
  public FilingView act(Caller caller, Seen seen, Action step, Motion motion) {
    Person by = caller.person();
    return clerk.perform(
        caller,
        seen,
        step,
        (filing, type, now) ->
            switch (step) {
              case SUBMIT -> sealing.submit(caller, filing, type, seen.referenceStamp(), now);
              case REQUEST_SIGNATURE -> requestSignature(caller, filing);
              case DISCARD -> new Clerk.Done(filing.discard(by), Map.of());
              case TAKE -> new Clerk.Done(filing.take(by), Map.of());
              default -> state(filing, type, motion.read(step, type, arguments(filing), by, now));
            });
  }

  /** Once for each state of the draft, and only if a signatory could submit it. */
  private Clerk.Done requestSignature(Caller caller, Filing filing) {
    if (signatureRequest(clerk.history(clerk.access(caller, filing))).isPresent()) {
      throw Labels.declined(Declined.Ground.CONFLICT, "signatureRequested");
    }
    sealing.requireComplete(caller, filing);
    return new Clerk.Done(filing.prepare(caller.person()), Map.of());
  }

  private Clerk.Done state(Filing filing, FilingType type, Statement statement) {
    return statement.action() == Action.DECIDE
        ? new Deciding(archive).decide(filing, type, statement)
        : new Clerk.Done(filing.receive(statement), Details.of(filing, statement));
  }

  private int arguments(Filing filing) {
    return filing.subject().against() == null
        ? 0
        : new Annals(archive)
            .version(filing, filing.versions())
            .version()
            .entries()
            .rows(Appeal.ARGUMENTS.name())
            .size();
  }
}
