package org.ratedocket.web.repeat;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.ratedocket.application.storage.Attempts.Answer;

/** Carries an earlier answer out of a method, whatever that method's return type. */
final class Repeated extends RuntimeException {
  private final transient Answer answer;

  Repeated(Answer answer) {
    super(null, null, false, false);
    this.answer = answer;
  }

  @Provider
  static class Replay implements ExceptionMapper<Repeated> {
    @Override
    public Response toResponse(Repeated repeated) {
      Answer answer = repeated.answer;
      Response.ResponseBuilder response =
          Response.status(answer.status()).header("Idempotent-Replayed", "true");
      answer.headers().forEach(response::header);
      return response
          .entity(answer.body().isEmpty() ? null : answer.body().getBytes(UTF_8))
          .build();
    }
  }
}
