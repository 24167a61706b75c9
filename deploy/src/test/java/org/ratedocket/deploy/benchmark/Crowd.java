package org.ratedocket.deploy.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.ratedocket.deploy.e2e.Session;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.api.Api;

/** Fifty signed-in users, who use the app together for a stretch at a time. */
final class Crowd {
  private static final Map<String, Integer> ROLES =
      Map.of("signatory", 26, "analyst", 16, "approver", 5, "auditor", 3);

  private final List<MadeUpUser> users = new ArrayList<>();
  private final MadeUpUser.Trays trays =
      new MadeUpUser.Trays(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
  private final Queue<String> errors = new ConcurrentLinkedQueue<>();

  Crowd() throws IOException {
    Session.register(
        ROLES.entrySet().stream()
            .flatMap(
                role ->
                    IntStream.range(0, role.getValue())
                        .mapToObj(number -> MadeUpPeople.account(role.getKey(), number)))
            .toList());
    JsonNode inputs =
        ((ObjectNode) Api.get(null, "/calculators/si-postal-uso").at("/example/inputs"))
            .without("year");
    for (Map.Entry<String, Integer> role : ROLES.entrySet()) {
      for (int number = 0; number < role.getValue(); number++) {
        users.add(new MadeUpUser(role.getKey(), number, trays, inputs));
      }
    }
  }

  /** At first, and whenever the app has been given another database. */
  void prepare() throws SQLException, IOException {
    trays.submitted().clear();
    trays.proposed().clear();
    try (Connection database = Stack.database()) {
      for (MadeUpUser user : users) {
        user.prepare(database);
      }
    }
  }

  /** All at once, each with a second to think before each request. */
  void work(int seconds, Timings timings) throws InterruptedException, ExecutionException {
    round(Duration.ofSeconds(1), users.size(), seconds, timings);
  }

  /** All at once, with no pause. */
  Timings rush(int seconds) throws InterruptedException, ExecutionException {
    Timings timings = new Timings();
    round(Duration.ZERO, users.size(), seconds, timings);
    return timings;
  }

  /** One at a time, which leaves the compiler a core. */
  Timings takeTurns(int seconds) throws InterruptedException, ExecutionException {
    Timings timings = new Timings();
    round(Duration.ZERO, 1, seconds, timings);
    return timings;
  }

  List<String> errors() {
    return List.copyOf(errors);
  }

  private void round(Duration think, int atOnce, int seconds, Timings timings)
      throws InterruptedException, ExecutionException {
    MadeUpUser.Round round =
        new MadeUpUser.Round(
            think,
            new Semaphore(atOnce, true),
            System.nanoTime() + Duration.ofSeconds(seconds).toNanos(),
            timings,
            errors);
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
  }
}
