package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** Someone signed in to the pages over plain HTTP, at far less cost than a browser. */
public final class Session {
  /** What came back. {@code location} is null unless it redirects. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Most bodies are never read, so none is decoded at once.
  public record Answer(int status, String location, byte[] body) {
    public String text() {
      return new String(body, UTF_8);
    }
  }

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();

  /** By port, since the app and Keycloak share a host. */
  private final Map<Integer, Map<String, String>> cookies = new HashMap<>();

  private final URI app = URI.create(Stack.url());
  private final String username;
  private String token;

  /** For an account that has the demo's password. */
  public Session(String username) throws IOException {
    this.username = username;
    String form =
        Jsoup.parse(follow(get("/sign-in")).text()).expectFirst("form[method=post]").attr("action");
    Answer home =
        follow(
            post(form, Map.of("username", username, "password", Stack.running().demoPassword())));
    assertThat(home.text()).as("the first page of %s", username).contains("/sign-out");
  }

  /**
   * Adds accounts to the realm, each given as Keycloak describes a user, with the demo's password.
   */
  public static void register(List<Map<String, Object>> users) {
    Object credentials =
        List.of(Map.of("type", "password", "value", Stack.running().demoPassword()));
    users.forEach(
        user ->
            user.putAll(
                Map.of("enabled", true, "emailVerified", true, "credentials", credentials)));
    KeycloakAdmin.request()
        .body(Map.of("ifResourceExists", "SKIP", "users", users))
        .post("/partialImport")
        .then()
        .statusCode(200);
  }

  /** A path under {@code /api} is asked for with a bearer token, any other with the cookies. */
  public Answer get(String path) throws IOException {
    return send("GET", path, null, null);
  }

  public Answer post(String path, Map<String, String> form) throws IOException {
    String body =
        form.entrySet().stream()
            .map(
                field ->
                    URLEncoder.encode(field.getKey(), UTF_8)
                        + "="
                        + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return send("POST", path, "application/x-www-form-urlencoded", body);
  }

  /** The bearer token, which is fetched on first use. */
  public String token() {
    if (token == null) {
      token =
          KeycloakAdmin.token(
              "ratedocket", "ratedocket-cli", username, Stack.running().demoPassword());
    }
    return token;
  }

  public Answer send(String method, String path, String type, String body) throws IOException {
    URI uri = app.resolve(path);
    Map<String, String> jar = cookies.computeIfAbsent(uri.getPort(), port -> new HashMap<>());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .timeout(Duration.ofMinutes(1))
            .method(
                method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(body));
    if (path.startsWith("/api/")) {
      request.header("Authorization", "Bearer " + token());
    } else if (!jar.isEmpty()) {
      request.header("Cookie", String.join("; ", jar.values()));
    }
    if (type != null) {
      request.header("Content-Type", type);
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      for (String cookie : response.headers().allValues("Set-Cookie")) {
        String name = cookie.substring(0, cookie.indexOf('='));
        jar.compute(
            name, (same, old) -> cookie.contains("Max-Age=0") ? null : cookie.split(";", 2)[0]);
      }
      return new Answer(
          response.statusCode(),
          response.headers().firstValue("Location").orElse(null),
          response.body());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  private Answer follow(Answer answer) throws IOException {
    return answer.location() == null ? answer : follow(get(answer.location()));
  }
}
