package org.ratedocket.application.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.text.Codes;

/** Who may see a filing and who may act on it. No adapter decides any of this. */
record Access(Caller caller, Filing filing, FilingType type, Side side, Instant at) {

  /** The roles that may do it, the usual one first. */
  static List<Role> rolesFor(Action action, boolean determination) {
    return switch (action) {
      case START, EDIT, ATTACH, DETACH, DISCARD ->
          List.of(determination ? Role.ANALYST : Role.FILER);
      case SUBMIT, WITHDRAW -> List.of(determination ? Role.ANALYST : Role.SIGNATORY);
      case REQUEST_SIGNATURE, APPEAL -> List.of(Role.FILER);
      case ANSWER, COMMENT, ADDUCE -> List.of(Role.FILER, Role.SIGNATORY);
      case TAKE, RETURN, PROPOSE, ADJUST, RETRACT, REPORT, ASK, MEET, CONSULT, OPEN_EVIDENCE ->
          List.of(Role.ANALYST);
      case ASSIGN, NOTE, EXTEND -> List.of(Role.ANALYST, Role.APPROVER);
      case SEND_BACK, DECIDE, SUSPEND, MARK -> List.of(Role.APPROVER);
    };
  }

  /** The role in which the caller acts. */
  static Role role(Caller caller, Action action, Filing filing) {
    return rolesFor(action, filing.subject().isDetermination()).stream()
        .filter(caller::has)
        .findFirst()
        .orElseThrow();
  }

  static Action action(Event event) {
    return Codes.find(Action.class, event.act().name()).orElseThrow();
  }

  LocalDate today() {
    return LocalDate.ofInstant(at, type.zone());
  }

  /** Whether drafts are theirs to see. */
  boolean isAuthor() {
    return side == Side.COMPANY
        || (side == Side.AUTHORITY
            && filing.subject().isDetermination()
            && caller.has(Role.ANALYST, Role.APPROVER));
  }

  /** The filing as this caller may know it. */
  Filing shown() {
    return switch (side) {
      case AUTHORITY -> filing;
      case CONCERNED -> filing.asPublishedTo(caller.company().orElseThrow());
      case COMPANY, NONE -> filing.asCompanySees();
    };
  }

  boolean maySee() {
    return switch (side) {
      case COMPANY -> true;
      case AUTHORITY -> filing.versions() > 0 || isAuthor();
      case CONCERNED -> filing.firstPublished().isPresent();
      case NONE -> false;
    };
  }

  /** The numbers of the sealed versions that they may read. */
  List<Integer> versions() {
    int first = side == Side.CONCERNED ? filing.firstPublished().orElseThrow() : 1;
    return IntStream.rangeClosed(first, filing.versions()).boxed().toList();
  }

  /** Why the caller could never do this to this filing, if so. */
  Optional<Declined> bar(Action action) {
    if (!isBarred(action)) {
      return Optional.empty();
    }
    Role[] roles = rolesFor(action, filing.subject().isDetermination()).toArray(Role[]::new);
    return Optional.of(
        caller.has(roles)
            ? Labels.declined(
                Declined.Ground.FORBIDDEN,
                side == Side.AUTHORITY ? "otherCompany" : "ownCompany",
                action.verb())
            : Caller.lacking(action.verb(), roles));
  }

  /** Without the words, which would cost more than all else in a row of a list. */
  boolean isBarred(Action action) {
    List<Role> roles = rolesFor(action, filing.subject().isDetermination());
    return Collections.disjoint(caller.roles(), roles)
        || (side != Side.AUTHORITY)
            != (roles.contains(Role.FILER) || roles.contains(Role.SIGNATORY));
  }

  Optional<Declined> objection(Action action) {
    Filing known = side == Side.AUTHORITY ? filing : shown();
    return bar(action)
        .or(() -> known.objection(action, caller.person()))
        .or(() -> type.procedure().objection(action, known, today()));
  }

  /** The events that they may know of. */
  List<Event> visible(List<Event> events) {
    return switch (side) {
      case AUTHORITY -> isAuthor() ? events : withoutDrafts(events);
      case CONCERNED -> published(events);
      case COMPANY, NONE -> events.stream().filter(event -> !action(event).isInternal()).toList();
    };
  }

  /** Of the work on a draft, the authority learns who and when, and only once it is submitted. */
  private static List<Event> withoutDrafts(List<Event> events) {
    int submitted =
        events.stream()
            .filter(event -> action(event) == Action.SUBMIT)
            .mapToInt(Event::number)
            .max()
            .orElse(0);
    return events.stream()
        .filter(event -> !action(event).isDrafting() || event.number() < submitted)
        .map(event -> action(event).isDrafting() ? event.withoutDetails() : event)
        .toList();
  }

  private List<Event> published(List<Event> events) {
    Set<String> papers =
        shown().caseFile().papers().stream()
            .filter(paper -> !(paper instanceof Paper.Mark))
            .map(paper -> paper.id().toString())
            .collect(Collectors.toSet());
    return events.stream()
        .filter(
            event ->
                action(event) == Action.DECIDE
                    || papers.contains(event.act().details().get("paper")))
        .toList();
  }
}
