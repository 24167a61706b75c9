package org.ratedocket.application.filing;

import org.ratedocket.application.access.Caller;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;

/** Told of every act on a filing, within the act's transaction. If it throws, the act is undone. */
public interface Follower {
  /**
   * An act that has just been recorded.
   *
   * @param filing after the act, with all that is internal
   * @param event in the filing's own stream, or for an internal act in that of its deliberation
   */
  record Occurrence(
      Action action,
      Filing filing,
      FilingType type,
      String organisationName,
      Caller caller,
      Event event) {}

  void follow(Occurrence occurrence);
}
