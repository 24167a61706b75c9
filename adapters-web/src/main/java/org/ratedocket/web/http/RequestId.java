package org.ratedocket.web.http;

import java.util.Objects;
import org.jboss.logging.MDC;

/** The id that this request's log lines carry. */
public final class RequestId {
  private RequestId() {}

  public static String current() {
    return Objects.toString(MDC.get("requestId"), "");
  }
}
