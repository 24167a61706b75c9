package org.ratedocket.web.repeat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.storage.Attempts;
import org.ratedocket.application.storage.Attempts.Answer;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.http.SentForm;
import org.ratedocket.web.http.Visitor;

/** Gives a POST that has acted before its first answer again. */
@ActsOnce
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class Repeats {
  private static final String KEY = "Idempotency-Key";
  private static final Pattern USABLE = Pattern.compile("[!-~]{1,255}");
  private static final Texts LABELS = Texts.beside(Repeats.class);

  private final Attempts attempts;
  private final Visitor visitor;
  private final RoutingContext exchange;

  Repeats(Attempts attempts, Visitor visitor, RoutingContext exchange) {
    this.attempts = attempts;
    this.visitor = visitor;
    this.exchange = exchange;
  }

  @AroundInvoke
  Object guard(InvocationContext call) throws Exception {
    if (!visitor.isSignedIn()) {
      return call.proceed();
    }
    return exchange.normalizedPath().startsWith("/api/") ? ofProgram(call) : ofForm(call);
  }

  private Object ofProgram(InvocationContext call) throws Exception {
    String key = exchange.request().getHeader(KEY);
    if (key == null) {
      return call.proceed();
    } else if (!USABLE.matcher(key).matches()) {
      throw new Refusal(null, LABELS.text("badKey"));
    }
    Fingerprint asked = new Fingerprint(exchange.request().uri());
    Object[] arguments = call.getParameters();
    for (int at = 0; at < arguments.length; at++) {
      if (arguments[at] instanceof InputStream body) {
        arguments[at] = asked.watch(body);
      }
    }
    call.setParameters(arguments);
    return once(call, "api/" + key, asked::finish);
  }

  /** Its content is part of its key: whoever goes back and changes a form means a new act. */
  private Object ofForm(InvocationContext call) throws Exception {
    Map<String, Collection<FormValue>> form = SentForm.current();
    if (!form.containsKey(FormKeys.FIELD)) {
      return call.proceed();
    }
    String asked = Fingerprint.of(exchange.request().uri(), form);
    return once(call, "form/" + asked, () -> asked);
  }

  private Object once(InvocationContext call, String key, Callable<String> asked) throws Exception {
    try (Attempts.Attempt attempt = attempts.begin(visitor.caller().person().id(), key)) {
      try {
        Object result = call.proceed();
        if (attempt.hasWritten()) {
          attempt.commit(answer(result, asked.call()));
        }
        if (attempt.earlier().isEmpty()) {
          return result;
        }
      } catch (RuntimeException e) {
        if (attempt.earlier().isEmpty()) {
          throw e;
        }
      }
      Answer earlier = attempt.earlier().orElseThrow();
      if (!earlier.request().equals(asked.call())) {
        throw new Refusal(null, LABELS.text("keyUsed"));
      }
      throw new Repeated(earlier);
    }
  }

  /** Null for a refusal, which may be tried again, and for a download, which is no act. */
  private static @Nullable Answer answer(Object result, String asked) {
    Response response = result instanceof Response whole ? whole : Response.ok(result).build();
    Object body = response.hasEntity() ? response.getEntity() : "";
    if (response.getStatus() >= 400 || !(body instanceof String || body instanceof JsonNode)) {
      return null;
    }
    Map<String, String> headers = new HashMap<>();
    if (body instanceof JsonNode) {
      headers.put(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON + ";charset=UTF-8");
    }
    response
        .getStringHeaders()
        .keySet()
        .forEach(name -> headers.put(name, response.getHeaderString(name)));
    return new Answer(asked, response.getStatus(), headers, body.toString());
  }
}
