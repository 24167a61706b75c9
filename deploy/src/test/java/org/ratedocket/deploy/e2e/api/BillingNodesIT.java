package org.ratedocket.deploy.e2e.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.SecondNode;
import org.ratedocket.deploy.e2e.Stack;

/** Two nodes share a run, and one finishes what the other dropped. */
class BillingNodesIT {
  private static final int FLIGHTS = 50_000;

  @Test
  void aRunOutlivesANodeThatIsKilledAtWork() throws IOException, SQLException {
    String id = TestRun.fresh();
    TestRun run;
    try (SecondNode node = new SecondNode(Map.of());
        Connection database = Stack.database();
        Statement sql = database.createStatement()) {
      String operator = TestRun.register(id, "");
      String rows =
          IntStream.range(0, FLIGHTS)
              .mapToObj(n -> id + "-" + n + ",1990-03-01," + operator + ",50,100,0\n")
              .collect(joining());
      node.awaitStart();
      // No chunk can be stored while this is held, so both nodes are caught in mid-work.
      sql.execute("select pg_advisory_lock(hashtextextended('billing-flights/dk-route', 0))");
      run = TestRun.of(rows);
      await()
          .atMost(Duration.ofMinutes(1))
          .until(
              () ->
                  Sql.ask(
                      "select count(distinct picked_by) from scheduled_tasks where task_name = 'billing-price'"),
              "2"::equals);
      assertThat(run.get("").get("status").asText()).isEqualTo("pricing");
      node.kill();
    }

    assertThat(run.tally()).containsExactly(FLIGHTS, FLIGHTS, 0, 0);
    assertThat(run.get("").get("total").asText()).isEqualTo("16750000.00");
    run.cancel();
  }
}
