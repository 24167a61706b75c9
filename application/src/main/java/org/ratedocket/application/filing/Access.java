package org.ratedocket.application.filing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.text.Codes;

/** Who may see a filing and who may act on it. No adapter decides any of this. */
record Access(Caller caller, Filing filing) {
  /** Declines in the same words whether the filing is missing or only hidden from this caller. */
  static Access to(Optional<Filing> found, Caller caller) {
    return found
        .map(filing -> new Access(caller, filing))
        .filter(Access::maySee)
        .orElseThrow(() -> Labels.declined(Declined.Ground.NOT_FOUND, "noSuchFiling"));
  }

  static Role roleFor(Action action) {
    return switch (action) {
      case START, EDIT, ATTACH, DETACH, DISCARD -> Role.FILER;
      case SUBMIT, WITHDRAW -> Role.SIGNATORY;
      case TAKE, RETURN, PROPOSE -> Role.ANALYST;
      case SEND_BACK, DECIDE -> Role.APPROVER;
    };
  }

  /** Someone of the filing's company is on its side, whatever other roles they hold. */
  boolean isCompany() {
    return filing.subject().organisation().equals(caller.organisation());
  }

  /** The filing as this caller may know it. */
  Filing shown() {
    return isCompany() ? filing.asCompanySees() : filing;
  }

  boolean maySee() {
    return isCompany() ? caller.company().isPresent() : caller.oversees() && filing.versions() > 0;
  }

  /** Why the caller could never do this to this filing, if so. */
  Optional<Declined> bar(Action action) {
    Role role = roleFor(action);
    if (!caller.has(role)) {
      return Optional.of(Caller.lacking(action.verb(), role));
    } else if (isCompany() != (role == Role.FILER || role == Role.SIGNATORY)) {
      return Optional.of(
          Labels.declined(
              Declined.Ground.FORBIDDEN,
              isCompany() ? "ownCompany" : "otherCompany",
              action.verb()));
    }
    return Optional.empty();
  }

  Optional<Declined> objection(Action action) {
    return bar(action).or(() -> filing.objection(action, caller.person()));
  }

  /** Of the work on a draft, the authority learns who and when, and only once it is submitted. */
  List<Event> visible(List<Event> events) {
    if (isCompany()) {
      // Numbered anew, since a gap would betray a proposal.
      List<Event> told = events.stream().filter(event -> !action(event).isInternal()).toList();
      return IntStream.range(0, told.size())
          .mapToObj(
              i ->
                  new Event(
                      told.get(i).stream(), i + 1, told.get(i).act(), told.get(i).hash(), "", null))
          .toList();
    }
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

  static Action action(Event event) {
    return Codes.find(Action.class, event.act().name()).orElseThrow();
  }
}
