package org.ratedocket.application.audit;

import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** This package's messages, and its one rule of access. */
final class Labels {
  private static final Texts AUDIT = Texts.beside(Labels.class);

  private Labels() {}

  static Text text(String key, Object... arguments) {
    return AUDIT.text(key, arguments);
  }

  static Declined notFound(String key, Object... arguments) {
    return new Declined(Declined.Ground.NOT_FOUND, text(key, arguments));
  }

  /**
   * The whole history holds the deliberation on every company, so none of their people reads it.
   */
  static void requireAuditor(Caller caller) {
    caller.require(text("verb.audit"), Role.AUDITOR);
    if (caller.organisation() != null) {
      throw new Declined(Declined.Ground.FORBIDDEN, text("companysAuditor"));
    }
  }
}
