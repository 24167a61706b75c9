package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ratedocket.deploy.e2e.Stack;

/** Two calls that truly overlap. */
final class Race {
  private Race() {}

  /** Holds the history shut until both are inside their transactions, so they truly overlap. */
  static <T> List<T> race(Callable<T> first, Callable<T> second) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try (Connection gate = Stack.database();
        var statement = gate.createStatement()) {
      gate.setAutoCommit(false);
      statement.execute("lock table event in exclusive mode");
      Future<T> one = threads.submit(first);
      awaitWaiting(1, one);
      Future<T> other = threads.submit(second);
      awaitWaiting(2, other);
      gate.commit();
      return List.of(one.get(), other.get());
    } finally {
      threads.shutdown();
    }
  }

  static void awaitWaiting(int count, Future<?> call) throws Exception {
    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (Integer.parseInt(Sql.ask("select count(*) from pg_locks where not granted")) < count) {
      assertThat(
              call.isDone()
                  ? (call.get() instanceof Response answer ? answer.asString() : "a page")
                  : null)
          .as("an answer too soon")
          .isNull();
      assertThat(System.nanoTime() - deadline).as("the call reaches the database").isNegative();
      Thread.sleep(20);
    }
  }
}
