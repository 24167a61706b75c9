package org.ratedocket.application.history;

import java.time.Instant;
import java.util.Map;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Person;

/** RateDocket itself, for what it does on no person's request. */
public final class Installation {
  public static final Person ITSELF = new Person("ratedocket", "RateDocket");

  private Installation() {}

  public static Act act(String name, Instant at, Map<String, String> details) {
    return new Act(name, ITSELF, Role.NONE, at, details);
  }
}
