package org.ratedocket.application.notice;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Where mail waits until the mail server has taken it. */
public interface Outbox {
  /** Does nothing if a mail has this id. */
  void add(Mail mail);

  /**
   * The waiting mail that has been due longest. No other node gets it before {@code until}, which
   * is also when it is tried again if this node dies with it.
   */
  Optional<Mail> claim(Instant now, Instant until);

  /** Leaves a mail that has been sent as it is. */
  void save(Mail mail);

  void remove(UUID id);

  /** Makes due now all that has failed and is not being tried. Gives their number. */
  int release(Instant now);

  Map<Mail.State, Integer> counts();

  /** What is not yet sent comes first, and within that the latest. */
  List<Mail> list(int most);
}
