package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.replay.Replayed;

/** Asks a running installation for its replay, a page at a time. */
final class RemoteReplay {
  private static final String PATH = "/api/v1/audit/replay";
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
          .build();

  /** Asked again when a token has run out. */
  @FunctionalInterface
  interface Tokens {
    String get() throws IOException;
  }

  record Page(List<Replayed> items, @Nullable String next) {}

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(20))
          .build();
  private final String url;
  private final Tokens tokens;
  private String token;

  RemoteReplay(String url, Tokens tokens) throws IOException {
    this.url = url.replaceFirst("/+$", "");
    this.tokens = tokens;
    this.token = tokens.get();
  }

  /** Of one filing, or with a null reference of all. The exception's message is for people. */
  void each(@Nullable String reference, Consumer<Replayed> reader)
      throws IOException, InterruptedException {
    String path =
        reference == null ? PATH : PATH + "?reference=" + URLEncoder.encode(reference, UTF_8);
    while (path != null) {
      Page page = page(path);
      page.items().forEach(reader);
      path = page.next();
    }
  }

  private Page page(String path) throws IOException, InterruptedException {
    HttpResponse<String> answer = ask(path);
    if (answer.statusCode() == 401) {
      token = tokens.get();
      answer = ask(path);
    }
    try {
      JsonNode body = JSON.readTree(answer.body());
      if (answer.statusCode() != 200 && body.hasNonNull("detail")) {
        throw new IOException(body.path("detail").asText());
      }
      // The token goes only to the address that was given, whatever the answer says comes next.
      if (answer.statusCode() == 200
          && body.path("items").isArray()
          && body.path("next").asText(PATH).startsWith(PATH)) {
        return JSON.treeToValue(body, Page.class);
      }
    } catch (JsonProcessingException e) {
      throw new IOException(Lines.word("notOurs", url, answer.statusCode()), e);
    }
    throw new IOException(Lines.word("notOurs", url, answer.statusCode()));
  }

  private HttpResponse<String> ask(String path) throws IOException, InterruptedException {
    if (!token.matches("[\\w.~+/=-]+")) {
      throw new IOException(Lines.word("badToken"));
    }
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofMinutes(30))
            .header("Authorization", "Bearer " + token)
            .build();
    try {
      return client.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new IOException(Lines.word("noAnswer", url, e.toString()), e);
    }
  }
}
