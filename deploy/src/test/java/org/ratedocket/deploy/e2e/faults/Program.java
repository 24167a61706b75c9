package org.ratedocket.deploy.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.local.RunningStack;

/**
 * A client that does as docs/api.md says: it sends a request again, under the same key, while it
 * gets no answer or a 503. Any other failure fails the test.
 */
final class Program {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Acts that were acknowledged. */
  final AtomicInteger acts = new AtomicInteger();

  /** Acts whose first sending was cut off or answered with a 503. */
  final AtomicInteger interrupted = new AtomicInteger();

  /** Those of them that had been done all the same. */
  final AtomicInteger replayed = new AtomicInteger();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<DemoAccount, String> tokens = new ConcurrentHashMap<>();
  private final String api;

  Program(RunningStack stack, DemoAccount... accounts) throws IOException {
    api = stack.url() + "/api/v1";
    for (DemoAccount account : accounts) {
      tokens.put(account, stack.token(account));
    }
  }

  String token(DemoAccount account) {
    return tokens.get(account);
  }

  JsonNode get(DemoAccount account, String path) {
    return success(answer(request(account, path).build(), new AtomicInteger()));
  }

  /** A string goes as a file, and anything else as JSON. */
  JsonNode post(DemoAccount account, String path, Object body) {
    AtomicInteger tries = new AtomicInteger();
    HttpResponse<String> answer =
        answer(
            with(request(account, path), "POST", body)
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .build(),
            tries);
    JsonNode done = success(answer);
    acts.incrementAndGet();
    interrupted.addAndGet(tries.get() > 1 ? 1 : 0);
    replayed.addAndGet(answer.headers().allValues("Idempotent-Replayed").size());
    return done;
  }

  /** A PUT or a PATCH. Its revision makes it act once: a repeat may find that it has been done. */
  void change(DemoAccount account, String method, String path, Object body) {
    AtomicInteger tries = new AtomicInteger();
    HttpResponse<String> answer = answer(with(request(account, path), method, body).build(), tries);
    if (answer.statusCode() != 409 || tries.get() == 1) {
      success(answer);
    }
  }

  /** Empty if the app does not answer within seconds. */
  Optional<HttpResponse<String>> once(DemoAccount account, String path)
      throws InterruptedException {
    return send(request(account, path).timeout(Duration.ofSeconds(30)).build());
  }

  private HttpResponse<String> answer(HttpRequest request, AtomicInteger tries) {
    return await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(300))
        .until(
            () -> {
              tries.incrementAndGet();
              return send(request).filter(answer -> answer.statusCode() != 503);
            },
            Optional::isPresent)
        .orElseThrow();
  }

  private Optional<HttpResponse<String>> send(HttpRequest request) throws InterruptedException {
    try {
      return Optional.of(http.send(request, HttpResponse.BodyHandlers.ofString()));
    } catch (IOException unanswered) {
      return Optional.empty();
    }
  }

  private HttpRequest.Builder request(DemoAccount account, String path) {
    return HttpRequest.newBuilder(URI.create(api + path))
        .timeout(PATIENCE)
        .header("Authorization", "Bearer " + tokens.get(account));
  }

  private static HttpRequest.Builder with(HttpRequest.Builder request, String method, Object body) {
    return request
        .header(
            "Content-Type",
            body instanceof String ? "application/octet-stream" : "application/json")
        .method(
            method,
            HttpRequest.BodyPublishers.ofString(
                body instanceof String file ? file : JSON.valueToTree(body).toString()));
  }

  private static JsonNode success(HttpResponse<String> answer) {
    assertThat(answer.statusCode())
        .as("%s: %s", answer.request(), answer.body())
        .isBetween(200, 202);
    try {
      return JSON.readTree(answer.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
