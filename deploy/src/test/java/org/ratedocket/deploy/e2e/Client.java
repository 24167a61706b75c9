package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.ratedocket.deploy.local.DemoAccount;

/**
 * Someone's cookies for pages and token for the API, with no browser. Redirects are not followed.
 */
final class Client {
  static final String CSRF = "csrf-token";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final DemoAccount account;
  private final Map<String, String> cookies = new HashMap<>();

  /** A visitor if the account is null. */
  Client(DemoAccount account) {
    this.account = account;
    if (account != null) {
      String login = Jsoup.parse(follow(get("/sign-in")).body()).selectFirst("form").attr("action");
      follow(
          follow(
              post(
                  login,
                  Map.of(
                      "username", account.username(), "password", Stack.running().demoPassword()),
                  false)));
    }
    get("/keys");
  }

  String csrf() {
    return cookies.get(CSRF);
  }

  HttpResponse<String> get(String address) {
    return send("GET", address, "");
  }

  HttpResponse<String> post(String address, Map<String, String> form, boolean multipart) {
    return multipart
        ? send(
            "POST",
            address,
            form.entrySet().stream()
                .map(
                    field ->
                        "--part\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                            .formatted(field.getKey(), field.getValue()))
                .collect(joining("", "", "--part--\r\n")),
            "Content-Type",
            "multipart/form-data; boundary=part")
        : send(
            "POST",
            address,
            form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&")),
            "Content-Type",
            "application/x-www-form-urlencoded");
  }

  /** The headers come as name, value, name, value. */
  HttpResponse<String> send(String method, String address, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(Stack.url()).resolve(address))
            .method(method, BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    if (!address.startsWith("/api/")) {
      request.header(
          "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    } else if (account != null) {
      request.header("Authorization", "Bearer " + Stack.token(account));
    }
    HttpResponse<String> answer = CLIENT.sendAsync(request.build(), BodyHandlers.ofString()).join();
    answer.headers().allValues("Set-Cookie").forEach(this::keep);
    return answer;
  }

  private void keep(String cookie) {
    String[] pair = cookie.split(";", 2)[0].split("=", 2);
    // A visitor who is sent to Keycloak again and again would gather a state for each time.
    if (pair[1].isEmpty() || (account == null && !pair[0].equals(CSRF))) {
      cookies.remove(pair[0]);
    } else {
      cookies.put(pair[0], pair[1]);
    }
  }

  private HttpResponse<String> follow(HttpResponse<String> redirect) {
    return get(redirect.headers().firstValue("Location").orElseThrow());
  }
}
