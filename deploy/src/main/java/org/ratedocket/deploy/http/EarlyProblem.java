package org.ratedocket.deploy.http;

import io.vertx.ext.web.RoutingContext;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.http.GuardLog;
import org.ratedocket.web.json.ProblemJson;

/** The answer to a request that is turned away before any resource sees it. */
record EarlyProblem(int status, String guard, String detail, String json) {
  static final String MEDIA_TYPE = "application/problem+json";
  private static final Texts LABELS = Texts.beside(EarlyProblem.class);

  static EarlyProblem of(int status, String key, Object... arguments) {
    String title = Wording.READER.say(LABELS.text("title." + status));
    String detail = Wording.READER.say(LABELS.text(key, arguments));
    return new EarlyProblem(status, key, detail, ProblemJson.of(status, title, detail).toString());
  }

  /** The body is let through unread, since many clients listen only once they have sent it. */
  void send(RoutingContext exchange) {
    GuardLog.refused(guard, exchange.request());
    exchange.request().resume();
    boolean api = exchange.normalizedPath().startsWith("/api/");
    exchange
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", api ? MEDIA_TYPE : "text/plain;charset=UTF-8")
        .end(api ? json : detail);
  }
}
