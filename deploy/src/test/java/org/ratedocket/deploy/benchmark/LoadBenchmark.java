package org.ratedocket.deploy.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.ratedocket.deploy.benchmark.Databases.Which;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.local.DemoAccount;

/** Fifty users on all the data and on a tenth of it. It is run by name only; see docs/load.md. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LoadBenchmark {
  private static final int FILINGS = Integer.getInteger("filings", 100_000);
  private static final int WARM_UP = Integer.getInteger("warm", 180);
  private static final int STRETCHES = Integer.getInteger("stretches", 4);
  private static final int SECONDS = 30;
  private static final int SETTLING = 8;

  private static Databases databases;

  @BeforeAll
  static void fill() throws Exception {
    databases = new Databases();
    if (!databases.has(Which.TENTH)) {
      fillTo(FILINGS / 10);
      databases.copyAs(Which.TENTH);
      databases.copyAs(Which.WARM_UP);
      fillTo(FILINGS);
    }
  }

  @AfterAll
  static void close() throws SQLException {
    databases.close();
  }

  @Test
  @Order(1)
  void fiftyUsers() throws Exception {
    Crowd crowd = new Crowd();

    Timings all = new Timings();
    Timings tenth = new Timings();
    try {
      // The users file as they go, so they warm up on a database that is not measured.
      databases.use(Which.WARM_UP);
      crowd.prepare();
      crowd.takeTurns(WARM_UP);
      // All, a tenth, a tenth, all and so on, so that a drift in the machine's speed falls on both.
      for (int stretch = 0; stretch < 2 * STRETCHES; stretch++) {
        boolean small = stretch % 4 == 1 || stretch % 4 == 2;
        if (databases.use(small ? Which.TENTH : Which.WHOLE)) {
          crowd.prepare();
          // New connections have yet to plan their statements.
          crowd.rush(SETTLING / 2);
          crowd.takeTurns(SETTLING);
        }
        crowd.work(SECONDS, small ? tenth : all);
      }
    } finally {
      databases.use(Which.WHOLE);
    }
    compare(all, tenth);
    crowd.prepare();
    Timings rushed = crowd.rush(10);
    print(
        "With no pause: %d requests a second, p50 %.1f ms, p95 %.1f ms",
        rushed.count("") / 10, rushed.percentile("", 50), rushed.percentile("", 95));
    assertThat(crowd.errors().stream().limit(10))
        .as("the first of %d errors", crowd.errors().size())
        .isEmpty();
  }

  @Test
  @Order(2)
  void anAuditorKeepsACheckpointAndChecksTheHistory() throws Exception {
    JsonNode made = null;
    for (String which : List.of("A checkpoint", "The next")) {
      made =
          timed(
              which,
              () -> Api.json(Api.send(DemoAccount.AUDITOR, "POST", "/audit/checkpoints", "")));
    }
    String path = "/audit/checkpoints/" + made.get("number");
    byte[] kept = timed("Its download", () -> Api.as(DemoAccount.AUDITOR).get(path).asByteArray());
    print("It lists %,d streams in %,d bytes", made.get("streams").asInt(), kept.length);
    JsonNode findings =
        timed(
            "A check against it",
            () -> Api.json(Api.upload(DemoAccount.AUDITOR, "/audit/checkpoint-checks", kept)));
    assertThat(findings.get("events").asLong()).isGreaterThanOrEqualTo(made.get("events").asLong());
    Map<String, Integer> found = new TreeMap<>();
    findings
        .get("discrepancies")
        .forEach(each -> found.merge(each.get("kind").asText(), 1, Integer::sum));
    print("It found %s", found);
    assertThat(found.keySet()).as("the copies have no receipts").containsExactly("receiptMissing");
  }

  private static void fillTo(int filings) throws Exception {
    try (Connection database = Stack.database()) {
      MadeUpDocket docket = new MadeUpDocket(database);
      timed(
          "Filling",
          () -> {
            docket.fillTo(filings);
            return docket;
          });
      print(
          "%,d filings (%,d with the authority), %,d events, %,d notices",
          docket.count("filing"),
          docket.count("filing where status in ('SUBMITTED', 'IN_REVIEW', 'PROPOSED')"),
          docket.count("event"),
          docket.count("notice"));
    }
  }

  private static <T> T timed(String what, Callable<T> work) throws Exception {
    long start = System.nanoTime();
    T result = work.call();
    print("%s took %.1f s", what, (System.nanoTime() - start) / 1e9);
    return result;
  }

  private static void compare(Timings all, Timings tenth) {
    print(
        "%-42s %8s %7s %7s %12s %7s %12s %7s",
        "Milliseconds", "requests", "p50", "p95", "a tenth: p50", "p95", "ratio: p50", "p95");
    for (String kind : all.kinds()) {
      print(
          "%-42s %8d %7.1f %7.1f %12.1f %7.1f %12.2f %7.2f",
          kind.isEmpty() ? "all" : kind,
          all.count(kind),
          all.percentile(kind, 50),
          all.percentile(kind, 95),
          tenth.percentile(kind, 50),
          tenth.percentile(kind, 95),
          all.percentile(kind, 50) / tenth.percentile(kind, 50),
          all.percentile(kind, 95) / tenth.percentile(kind, 95));
    }
  }

  @com.google.errorprone.annotations.FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
