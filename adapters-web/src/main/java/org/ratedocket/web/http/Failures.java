package org.ratedocket.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.limit.TurnedAway;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.page.OutagePage;
import org.ratedocket.web.page.Pages;

/** Every failure as an RFC 9457 problem for the API, and as a page for people. */
public class Failures {
  private static final String PROBLEM = "application/problem+json";
  private static final Texts LABELS = Texts.beside(Failures.class);
  private static final Logger LOG = Logger.getLogger(Failures.class);
  private static final Pattern TOO_MANY_FIELDS =
      Pattern.compile("Param limit of (\\d{1,9}) was exceeded$");
  private static final Set<Integer> EXPLAINED = Set.of(401, 404, 405, 406, 415);
  private static final Set<Integer> HEADED = Set.of(403, 404, 409, 429, 500, 503);

  @CheckedTemplate(basePath = "site")
  static class Templates {
    static native TemplateInstance failure(String heading, String detail);
  }

  private final Refusals refusals;
  private final OutagePage outagePage;

  Failures(Refusals refusals, OutagePage outagePage) {
    this.outagePage = outagePage;
    this.refusals = refusals;
  }

  public static int status(Declined declined) {
    return switch (declined.ground()) {
      case NOT_FOUND -> 404;
      case FORBIDDEN -> 403;
      case CONFLICT -> 409;
    };
  }

  public static ObjectNode problem(Unavailable unavailable) {
    return problem(503, unavailable.reason()).put("requestId", RequestId.current());
  }

  public static Response problem(ObjectNode problem) {
    return Response.status(problem.path("status").asInt())
        .type(PROBLEM)
        .entity(problem.toString().getBytes(UTF_8))
        .build();
  }

  @ServerExceptionMapper
  Response declined(Declined declined, Request request, UriInfo uri) {
    refusals.log(declined, request, uri);
    return answer(problem(status(declined), declined.reason()), uri);
  }

  @ServerExceptionMapper
  Response refused(Refusal refusal, UriInfo uri) {
    return answer(ProblemJson.of(refusal, null, Wording.READER), uri);
  }

  @ServerExceptionMapper
  Response unserved(WebApplicationException failure, UriInfo uri) {
    int status = failure.getResponse().getStatus();
    // A part of the path that cannot be converted comes as a 404 with its cause.
    Text detail =
        status == 404 && failure.getCause() != null
            ? LABELS.text("badAddress", uri.getPath())
            : LABELS.text(EXPLAINED.contains(status) ? "http." + status : "http.other");
    Response response = answer(problem(status, detail), uri);
    return status == 401
        ? Response.fromResponse(response).header(HttpHeaders.WWW_AUTHENTICATE, "Bearer").build()
        : response;
  }

  @ServerExceptionMapper
  Response unavailable(Unavailable unavailable, UriInfo uri, HttpServerRequest request) {
    LOG.warn(Wording.ENGLISH.say(unavailable.reason()), unavailable.getCause());
    return uri.getPath().startsWith("/api/")
        ? Response.fromResponse(problem(problem(unavailable)))
            .header(HttpHeaders.RETRY_AFTER, OutagePage.RETRY_SECONDS)
            .build()
        : outagePage.show(unavailable, request.uri());
  }

  @ServerExceptionMapper
  Response turnedAway(TurnedAway away, UriInfo uri, HttpServerRequest request) {
    GuardLog.refused(away.isOwnDoing() ? "rateLimit" : "busy", request);
    return Response.fromResponse(
            answer(
                problem(
                    away.isOwnDoing() ? 429 : 503,
                    uri.getPath().startsWith("/api/")
                        ? away.reason()
                        : LABELS.text("thenReload", away.reason())),
                uri))
        .header(HttpHeaders.RETRY_AFTER, away.seconds())
        .build();
  }

  @ServerExceptionMapper
  Response tampered(Tampered tampered, UriInfo uri) {
    LOG.error(tampered.getMessage(), tampered);
    return answer(problem(500, LABELS.text("tampered")), uri);
  }

  @ServerExceptionMapper({RuntimeException.class, IOException.class})
  Response unexpected(Exception failure, UriInfo uri) {
    // Quarkus has no type for it. It counts the forms that come in parts or in chunks.
    Matcher limit = TOO_MANY_FIELDS.matcher(String.valueOf(failure.getMessage()));
    if (limit.find()) {
      return answer(
          problem(400, LABELS.text("tooManyFields", Integer.parseInt(limit.group(1)))), uri);
    }
    String mark = RequestId.current();
    LOG.error("Failure " + mark + " at " + uri.getRequestUri().getRawPath(), failure);
    return answer(problem(500, LABELS.text("unexpected", mark)), uri);
  }

  /** Quarkus's CSRF filter refuses with an empty answer, as nothing of ours does. */
  @ServerResponseFilter
  void explainBadFormTokens(
      ContainerResponseContext response, UriInfo uri, HttpServerRequest request) {
    if (response.getStatus() == 400 && !response.hasEntity()) {
      GuardLog.refused("csrf", request);
      Response said = answer(problem(400, LABELS.text("badFormToken")), uri);
      response.setEntity(said.getEntity(), new Annotation[0], said.getMediaType());
    }
  }

  /** A bad token is turned away before any resource runs, where mappers do not reach. */
  void explainBadTokens(@Observes Router router) {
    router
        .route("/api/*")
        .failureHandler(
            context -> {
              if (context.failure() instanceof AuthenticationFailedException
                  && !context.response().ended()) {
                context
                    .response()
                    .setStatusCode(401)
                    .putHeader(HttpHeaders.CONTENT_TYPE, PROBLEM)
                    .end(problem(401, LABELS.text("http.401")).toString());
              } else {
                context.next();
              }
            });
  }

  private static ObjectNode problem(int status, Text detail) {
    return ProblemJson.of(
        status,
        Response.Status.fromStatusCode(status).getReasonPhrase(),
        Wording.READER.say(detail));
  }

  private static Response answer(ObjectNode problem, UriInfo uri) {
    if (uri.getPath().startsWith("/api/")) {
      return problem(problem);
    }
    int status = problem.path("status").asInt();
    String heading =
        Wording.READER.say(
            LABELS.text(HEADED.contains(status) ? "heading." + status : "heading.other"));
    return Pages.show(status, Templates.failure(heading, problem.path("detail").asText()));
  }
}
