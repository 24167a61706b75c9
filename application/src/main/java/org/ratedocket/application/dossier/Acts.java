package org.ratedocket.application.dossier;

import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.text.Codes;

/** What an event did. One from a later release may be an act that this one does not know. */
final class Acts {
  private Acts() {}

  static boolean is(Event event, Action action) {
    return event.act().name().equals(Codes.of(action));
  }

  static boolean isDrafting(Event event) {
    return Codes.find(Action.class, event.act().name()).filter(Action::isDrafting).isPresent();
  }
}
