package org.ratedocket.web.http;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.page.SignOutPages;

/**
 * Keeps out staff whose token does not say that they gave a one-time code. The realm asks for one,
 * but its flows can be changed, and a role can be given in the middle of a session.
 */
class CodeNeeded {
  private static final Texts LABELS = Texts.beside(CodeNeeded.class);

  private final Visitor visitor;
  private final boolean needed;

  CodeNeeded(Visitor visitor, @ConfigProperty(name = "ratedocket.staff-need-code") boolean needed) {
    this.visitor = visitor;
    this.needed = needed;
  }

  @ServerRequestFilter(preMatching = true, priority = Priorities.USER + 1)
  void guard(UriInfo uri) {
    if (needed
        && visitor.isSignedIn()
        && !visitor.gaveCode()
        && visitor.caller().has(Role.ANALYST, Role.APPROVER, Role.ADMIN, Role.AUDITOR)
        && !uri.getPath().equals(SignOutPages.ADDRESS)) {
      throw new Declined(Declined.Ground.FORBIDDEN, LABELS.text("codeNeeded"));
    }
  }
}
