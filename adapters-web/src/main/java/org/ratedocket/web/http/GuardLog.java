package org.ratedocket.web.http;

import io.vertx.core.http.HttpServerRequest;
import org.jboss.logging.Logger;

/** Names the guard that turned a request away, which a status alone does not. */
public final class GuardLog {
  private static final Logger LOG = Logger.getLogger("org.ratedocket.guards");

  private GuardLog() {}

  public static void refused(String guard, HttpServerRequest request) {
    LOG.warnf("Refused by %s: %s %s", guard, request.method(), request.path());
  }
}
