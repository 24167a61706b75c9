package org.ratedocket.deploy.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.net.SocketException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.page.OutagePage;
import org.ratedocket.web.page.UnsentPages;

/**
 * Quarkus's sign-in, but for when Keycloak is away. Quarkus would then call a good token bad, drop
 * the session, and send the browser to an address that does not answer.
 */
@Alternative
@Priority(1)
@Singleton
class KeycloakOutages implements HttpAuthenticationMechanism {
  private static final String AWAY = KeycloakOutages.class.getName();
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Logger LOG = Logger.getLogger(KeycloakOutages.class);

  private final OidcAuthenticationMechanism oidc;
  private final KeycloakProbe keycloak;

  KeycloakOutages(OidcAuthenticationMechanism oidc, KeycloakProbe keycloak) {
    this.oidc = oidc;
    this.keycloak = keycloak;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext exchange, IdentityProviderManager identities) {
    if (exchange.get(AWAY) != null
        || (exchange.normalizedPath().equals(UnsentPages.ADDRESS)
            && exchange.request().uri().endsWith("&away=true"))) {
      return Uni.createFrom().nullItem();
    }
    Executor here = here();
    return oidc.authenticate(exchange, identities)
        .ifNoItem()
        .after(PATIENCE)
        .fail()
        // Quarkus's mechanism names itself as the one that sends the challenge.
        .eventually(
            () -> {
              exchange.put(HttpAuthenticationMechanism.class.getName(), this);
            })
        .onFailure()
        .recoverWithUni(
            failure ->
                (isOutage(failure) ? Uni.createFrom().item(false) : keycloak.answers())
                    .emitOn(here)
                    .chain(
                        answers ->
                            answers
                                ? Uni.createFrom().<SecurityIdentity>failure(failure)
                                : unknown(exchange)));
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext exchange) {
    if (isApi(exchange)) {
      return oidc.getChallenge(exchange);
    }
    return (exchange.get(AWAY) == null ? keycloak.answers() : Uni.createFrom().item(false))
        .emitOn(here())
        .chain(
            answers ->
                answers
                    ? oidc.getChallenge(exchange)
                    : Uni.createFrom().failure(Unavailable.signIn()));
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return oidc.getCredentialTypes();
  }

  @Override
  public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext exchange) {
    return oidc.getCredentialTransport(exchange);
  }

  void register(@Observes Router router) {
    router
        .route()
        .order(Integer.MIN_VALUE)
        .failureHandler(
            exchange -> {
              if (exchange.failure() instanceof Unavailable away && !exchange.response().ended()) {
                answer(exchange, away);
              } else {
                exchange.next();
              }
            });
  }

  private static void answer(RoutingContext exchange, Unavailable away) {
    LOG.warn("Keycloak does not answer");
    String address = exchange.request().uri();
    if (isApi(exchange)) {
      exchange.response().putHeader("Retry-After", Integer.toString(OutagePage.RETRY_SECONDS));
      new EarlyProblem(503, "outage", "", Failures.problem(away).toString()).send(exchange);
    } else if (exchange.request().method().equals(HttpMethod.POST)) {
      exchange.request().resume();
      exchange
          .response()
          .setStatusCode(307)
          .putHeader(
              "Location",
              UnsentPages.ADDRESS + "?to=" + URLEncoder.encode(address, UTF_8) + "&away=true")
          .end();
    } else {
      // The code that Keycloak sent back cannot be used a second time.
      exchange.put(
          UnsentPages.WANTED,
          address.contains("session_state=") ? exchange.request().path() : address);
      exchange.put(AWAY, true).reroute(HttpMethod.GET, UnsentPages.ADDRESS);
    }
  }

  /** Public pages are still served, as to anyone, and the session is kept for later. */
  private static Uni<SecurityIdentity> unknown(RoutingContext exchange) {
    exchange.put(AWAY, true);

    // Quarkus has already emptied the cookie of a session that it could not check.
    List.copyOf(exchange.request().cookies()).stream()
        .filter(cookie -> cookie.getName().startsWith("q_session") && cookie.getValue().isEmpty())
        .forEach(cookie -> exchange.response().removeCookies(cookie.getName(), false));
    return isApi(exchange)
        ? Uni.createFrom().failure(Unavailable.signIn())
        : Uni.createFrom().nullItem();
  }

  /** Keycloak says "unknown_error" when its own database is away. */
  private static boolean isOutage(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof TimeoutException
                    || cause instanceof SocketException
                    || cause instanceof HttpClosedException
                    || (cause instanceof OIDCException
                        && String.valueOf(cause.getMessage()).contains("unknown_error")));
  }

  private static boolean isApi(RoutingContext exchange) {
    return exchange.normalizedPath().startsWith("/api/");
  }

  /** The request's own context, which holds its language and its id. */
  private static Executor here() {
    Context context = Vertx.currentContext();
    return work -> context.runOnContext(unused -> work.run());
  }
}
