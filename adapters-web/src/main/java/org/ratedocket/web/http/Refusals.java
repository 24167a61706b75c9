package org.ratedocket.web.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.ratedocket.application.audit.AccessLog;
import org.ratedocket.domain.filing.Declined;

/** Hands each refusal to the history, after the refused act's transaction has been undone. */
@Singleton
class Refusals {
  private static final Logger LOG = Logger.getLogger(Refusals.class);
  private static final Pattern FILING =
      Pattern.compile("/filings/(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");

  private final Visitor visitor;
  private final AccessLog log;

  Refusals(Visitor visitor, AccessLog log) {
    this.visitor = visitor;
    this.log = log;
  }

  /** Never throws: another answer for a filing that exists would betray it. */
  void log(Declined declined, Request request, UriInfo uri) {
    try {
      if (visitor.isSignedIn()) {
        Matcher filing = FILING.matcher(uri.getPath());
        log.declined(
            visitor.caller(),
            declined,
            request.getMethod() + " " + uri.getPath(),
            filing.find() ? UUID.fromString(filing.group(1)) : null);
      }
    } catch (RuntimeException e) {
      LOG.error("A refusal could not be entered in the history", e);
    }
  }
}
