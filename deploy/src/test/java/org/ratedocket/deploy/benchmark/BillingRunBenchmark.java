package org.ratedocket.deploy.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.e2e.api.EuropeanData;

/** A stored Eurocontrol run beside a bare COPY. It is run by name only; see docs/speed.md. */
class BillingRunBenchmark {
  private static final int FLIGHTS = Integer.getInteger("flights", 1_000_000);
  private static final int OPERATORS = 300;
  private static final Duration BETWEEN_PAGES = Duration.ofMillis(500);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Long> pageMillis = new ArrayList<>();

  @Test
  void aMonthOfFlights(@TempDir Path folder) throws Exception {
    EuropeanData.load("airports-europe.csv");
    List<String> operators =
        IntStream.range(0, OPERATORS).mapToObj(number -> "B" + number).toList();
    EuropeanData.register(operators);
    Path flights = folder.resolve("flights.csv");
    new MadeUpTraffic(EuropeanData.chargedAirports(), EuropeanData.types(), operators)
        .write(flights, FLIGHTS, UUID.randomUUID().toString().substring(0, 4));

    long start = System.nanoTime();
    String id = upload(flights);
    double uploaded = since(start);
    awaitLeaving(id, "reading");
    double read = since(start);
    JsonNode run = awaitLeaving(id, "pricing");
    double whole = since(start);
    assertThat(run.get("status").asText()).as(run::toString).isEqualTo("ready");
    assertThat(run.at("/flights/rows").asInt()).isEqualTo(FLIGHTS);

    BareCopy copy = BareCopy.of(id, folder.resolve("rows.copy"));
    print("Flights: %s, total %s EUR", run.get("flights"), run.get("total").asText());
    print(
        "Run: %.1f s (upload %.1f, reading %.1f, pricing and storing %.1f)",
        whole, uploaded, read - uploaded, whole - read);
    print(
        "COPY into the same table: %.1f s; the run takes %.1f times that",
        seconds(copy.intoSameTable()), whole / seconds(copy.intoSameTable()));
    print(
        "COPY without its indexes: %.1f s; the run takes %.1f times that",
        seconds(copy.withoutIndexes()), whole / seconds(copy.withoutIndexes()));
    Collections.sort(pageMillis);
    print(
        "Meanwhile, %d requests: median %d ms, p95 %d ms, slowest %d ms",
        pageMillis.size(),
        pageMillis.get(pageMillis.size() / 2),
        pageMillis.get(pageMillis.size() * 95 / 100),
        pageMillis.get(pageMillis.size() - 1));

    long issuing = System.nanoTime();
    Api.json(
        Api.send(
            APPROVER,
            "POST",
            "/billing-runs/" + id + "/issue",
            Map.of("revision", run.get("revision").asInt())));
    print("Issuing %d invoices: %.1f s", OPERATORS, since(issuing));
  }

  private String upload(Path file) throws IOException, InterruptedException {
    String path =
        "/api/v1/billing-runs?regime=eu-route&name=flights.csv&month=" + MadeUpTraffic.MONTH;
    return send(request(path)
            .header("Content-Type", "application/octet-stream")
            .POST(HttpRequest.BodyPublishers.ofFile(file)))
        .get("id")
        .asText();
  }

  /** Asks for the run, the list of filings and a page in turn, as those who wait would. */
  private JsonNode awaitLeaving(String id, String status) throws IOException, InterruptedException {
    while (true) {
      JsonNode run = new ObjectMapper().readTree(timed("/api/v1/billing-runs/" + id));
      if (!run.get("status").asText().equals(status)) {
        return run;
      }
      timed("/api/v1/filings");
      timed("/calculators");
      Thread.sleep(BETWEEN_PAGES.toMillis());
    }
  }

  private String timed(String path) throws IOException, InterruptedException {
    long start = System.nanoTime();
    HttpResponse<String> answer =
        http.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
    pageMillis.add((System.nanoTime() - start) / 1_000_000);
    assertThat(answer.statusCode()).as(path).isEqualTo(200);
    return answer.body();
  }

  private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
    return new ObjectMapper().readTree(answer.body());
  }

  private static HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(Stack.url() + path));
    return path.startsWith("/api/")
        ? request.header("Authorization", "Bearer " + Stack.token(ANALYST))
        : request;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  @com.google.errorprone.annotations.FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
