package org.ratedocket.web.account;

import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;

/** Which buttons to show. The use cases decide for themselves. */
public record May(boolean pay, boolean issue, boolean register, boolean file) {
  static May of(Caller caller) {
    return new May(
        caller.has(Role.ANALYST, Role.APPROVER),
        caller.has(Role.APPROVER),
        caller.has(Role.ADMIN),
        caller.has(Role.FILER));
  }
}
