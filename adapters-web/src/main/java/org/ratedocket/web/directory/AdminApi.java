package org.ratedocket.web.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.domain.text.Texts;

/** Reads from Keycloak's admin API as a service account that can change nothing. */
final class AdminApi {
  private static final String CLIENT = "ratedocket-directory";
  private static final Texts LABELS = Texts.beside(AdminApi.class);
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();
  private final String server;
  private final String realm;
  private final String secret;
  private volatile @Nullable String token;

  AdminApi(String server, String realm, String secret) {
    this.realm = realm;
    this.server = server;
    this.secret = secret;
  }

  /** Takes a path within the realm. Empty if there is nothing at it. */
  Optional<JsonNode> get(String path) {
    String held = token;
    HttpResponse<String> answer = held == null ? null : get(path, held);
    if (answer == null || answer.statusCode() == 401 || answer.statusCode() == 403) {
      answer = get(path, signIn());
    }
    return answer.statusCode() == 404 ? Optional.empty() : Optional.of(read(answer));
  }

  private HttpResponse<String> get(String path, String bearer) {
    return send(to("/admin/realms/" + realm + path).header("Authorization", "Bearer " + bearer));
  }

  private String signIn() {
    String form =
        "grant_type=client_credentials&client_id=%s&client_secret=%s"
            .formatted(CLIENT, URLEncoder.encode(secret, UTF_8));
    HttpRequest.Builder request =
        to("/realms/" + realm + "/protocol/openid-connect/token")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form));
    String fresh = read(send(request)).path("access_token").asText();
    token = fresh;
    return fresh;
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(server + path)).timeout(PATIENCE);
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new Unavailable(LABELS.text("away"), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable(LABELS.text("away"), e);
    }
  }

  private static JsonNode read(HttpResponse<String> answer) {
    if (answer.statusCode() >= 500) {
      throw new Unavailable(LABELS.text("away"), null);
    }
    if (answer.statusCode() != 200) {
      throw new Unavailable(LABELS.text("refused", answer.statusCode(), CLIENT), null);
    }
    try {
      return JSON.readTree(answer.body());
    } catch (JsonProcessingException e) {
      throw new Unavailable(LABELS.text("away"), e);
    }
  }
}
