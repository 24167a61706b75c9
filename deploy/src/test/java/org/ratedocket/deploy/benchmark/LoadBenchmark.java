package org.ratedocket.deploy.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.Session;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.api.Api;

/**
 * Fifty users on a tenth of the data, and then on all of it. It is run by name only; see
 * docs/load.md.
 */
class LoadBenchmark {
  private static final List<Integer> SIZES =
      Stream.of(System.getProperty("filings", "10000,100000").split(",", -1))
          .map(Integer::valueOf)
          .toList();
  private static final int WARM_UP = Integer.getInteger("warm", 120);
  private static final int SECONDS = Integer.getInteger("seconds", 60);
  private static final Duration THINK = Duration.ofSeconds(1);
  private static final Map<String, Integer> USERS =
      Map.of("signatory", 26, "analyst", 16, "approver", 5, "auditor", 3);

  private final List<MadeUpUser> users = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  @Test
  void fiftyUsers() throws Exception {
    List<Timings> measured = new ArrayList<>();
    try (Connection database = Stack.database()) {
      MadeUpDocket docket = new MadeUpDocket(database);
      for (int size : SIZES) {
        long start = System.nanoTime();
        docket.fillTo(size);
        print(
            "%n%,d filings (%,d with the authority), %,d events, %,d notices; filled in %d s",
            docket.count("filing"),
            docket.count("filing where status in ('SUBMITTED', 'IN_REVIEW', 'PROPOSED')"),
            docket.count("event"),
            docket.count("notice"),
            Duration.ofNanos(System.nanoTime() - start).toSeconds());
        if (SECONDS > 0) {
          measured.add(measure(database));
        }
      }
    }
    if (measured.size() > 1) {
      compare(measured.get(0), measured.get(measured.size() - 1));
    }
    assertThat(errors.stream().limit(10)).as("the first of %d errors", errors.size()).isEmpty();
  }

  private Timings measure(Connection database) throws Exception {
    boolean first = users.isEmpty();
    if (first) {
      signIn();
    }
    for (MadeUpUser user : users) {
      user.prepare(database);
    }
    // One at a time, which leaves the compiler a core.
    round(Duration.ZERO, 1, first ? WARM_UP : WARM_UP / 4);
    Timings timings = round(THINK, users.size(), SECONDS);
    print(
        "%-42s %8s %8s %8s %8s",
        "With a second to think", "requests", "p50 ms", "p95 ms", "max ms");
    for (String kind : timings.kinds()) {
      print(
          "%-42s %8d %8.1f %8.1f %8.1f",
          kind.isEmpty() ? "all" : kind,
          timings.count(kind),
          timings.percentile(kind, 50),
          timings.percentile(kind, 95),
          timings.percentile(kind, 100));
    }
    int brief = Math.max(1, SECONDS / 6);
    Timings rushed = round(Duration.ZERO, users.size(), brief);
    print(
        "With none: %d requests a second, p50 %.1f ms, p95 %.1f ms",
        rushed.count("") / brief, rushed.percentile("", 50), rushed.percentile("", 95));
    print("Errors so far, warm-up included: %d", errors.size());
    return timings;
  }

  private void signIn() throws IOException {
    Session.register(
        USERS.entrySet().stream()
            .flatMap(
                role ->
                    IntStream.range(0, role.getValue())
                        .mapToObj(number -> MadeUpPeople.account(role.getKey(), number)))
            .toList());
    JsonNode inputs =
        ((ObjectNode) Api.get(null, "/calculators/si-postal-uso").at("/example/inputs"))
            .without("year");
    MadeUpUser.Trays trays =
        new MadeUpUser.Trays(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
    for (Map.Entry<String, Integer> role : USERS.entrySet()) {
      for (int number = 0; number < role.getValue(); number++) {
        users.add(new MadeUpUser(role.getKey(), number, trays, inputs));
      }
    }
  }

  private Timings round(Duration think, int atOnce, int seconds)
      throws InterruptedException, ExecutionException {
    MadeUpUser.Round round =
        new MadeUpUser.Round(
            think,
            new Semaphore(atOnce, true),
            System.nanoTime() + Duration.ofSeconds(seconds).toNanos(),
            new Timings());
    ExecutorService threads = Executors.newFixedThreadPool(users.size());
    List<Future<?>> playing = new ArrayList<>();
    for (MadeUpUser user : users) {
      playing.add(
          threads.submit(
              () -> {
                user.play(round);
                return user;
              }));
    }
    threads.shutdown();
    for (Future<?> user : playing) {
      user.get();
    }
    errors.addAll(round.timings().errors());
    return round.timings();
  }

  private static void compare(Timings few, Timings many) {
    print("%n%-42s %8s %8s", "Times slower with all the data", "p50", "p95");
    for (String kind : many.kinds()) {
      print(
          "%-42s %8.2f %8.2f",
          kind.isEmpty() ? "all" : kind,
          many.percentile(kind, 50) / few.percentile(kind, 50),
          many.percentile(kind, 95) / few.percentile(kind, 95));
    }
  }

  @com.google.errorprone.annotations.FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
