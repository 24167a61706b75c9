package org.ratedocket.deploy.http;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Asks whether Keycloak is there. However many want to know, it is asked one question at a time.
 */
@Singleton
class KeycloakProbe {
  private static final Duration PATIENCE = Duration.ofSeconds(6);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();
  private final HttpRequest question;
  private CompletableFuture<Boolean> answer = CompletableFuture.completedFuture(true);

  KeycloakProbe(@ConfigProperty(name = "quarkus.oidc.auth-server-url") String realm) {
    question = HttpRequest.newBuilder(URI.create(realm)).timeout(PATIENCE).build();
  }

  Uni<Boolean> answers() {
    return Uni.createFrom().completionStage(this::ask);
  }

  private synchronized CompletableFuture<Boolean> ask() {
    if (answer.isDone()) {
      answer =
          http.sendAsync(question, HttpResponse.BodyHandlers.discarding())
              // A certificate that only the sign-in's own client trusts is an answer too.
              .handle(
                  (response, failure) ->
                      response == null
                          ? failure.getCause() instanceof SSLException
                          : response.statusCode() < 500);
    }
    return answer.copy();
  }
}
