package org.ratedocket.deploy.e2e.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.SUPPLIER_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.local.DemoAccount;

/** A month of flights, from upload to issue. */
class BillingRunsIT {
  private static String known;

  private final String id = TestRun.fresh();

  @BeforeAll
  static void registerAnOperator() throws SQLException {
    known = TestRun.register(TestRun.fresh(), "");
  }

  @Test
  void everyRowIsPricedExemptOrHeldAndTheHeldArePricedLater() throws SQLException {
    String unknown = TestRun.fresh();
    String later = TestRun.fresh();
    TestRun run =
        TestRun.of(
            flight("a", known)
                + flight("a", known)
                + flight("b", unknown)
                + flight("c", later)
                + id
                + "d,1990-03-02,"
                + known
                + ",1.5,100,0\n"
                + id
                + "e,1990-03-02,"
                + known
                + ",heavy,100,0\n");

    assertThat(run.tally()).containsExactly(6, 1, 1, 4);
    JsonNode held = run.get("/flights?state=held").get("items");
    assertThat(texts(held, "row")).containsExactly("3", "4", "5", "7");
    assertThat(held).allMatch(flight -> flight.get("amount").isNull());
    assertThat(texts(held, "causes/0"))
        .satisfiesExactly(
            cause -> assertThat(cause).startsWith("Duplicate"),
            cause -> assertThat(cause).contains(unknown, "register"),
            cause -> assertThat(cause).contains(later, "register"),
            cause -> assertThat(cause).contains("weight", "heavy"));

    int seen = run.get("").get("revision").asInt();
    problem(
        run.post(ANALYST, "/flights/7/correct", Map.of("values", Map.of("mtow", "light"))),
        422,
        "light");
    problem(
        run.post(ANALYST, "/flights/2/correct", Map.of("reasons", "Cheaper")),
        409,
        "has its price");
    JsonNode corrected =
        json(
            run.post(
                SENIOR_ANALYST,
                "/flights/7/correct",
                Map.of("values", Map.of("mtow", "200"), "reasons", "From its certificate")));
    assertThat(corrected.get("amount").asText()).isEqualTo("670.00");
    TestRun.register(unknown, "");
    json(run.post(ANALYST, "/price-again", ""));
    assertThat(run.tally()).containsExactly(6, 3, 1, 2);
    assertThat(texts(run.get("/flights?state=priced").get("items"), "basis"))
        .containsExactly("1", "2", "1");

    problem(run.issue(ANALYST), 403);
    problem(run.issue(SENIOR_ANALYST), 403, "another approver");
    problem(run.post(APPROVER, "/issue", Map.of("revision", seen)), 409, "changed");
    assertThat(json(run.issue(APPROVER)).get("total").asText()).isEqualTo("1340.00");
    assertThat(
            Sql.ask(
                "select count(*) from posting where run = '"
                    + run.get("").get("id").asText()
                    + "'"))
        .isEqualTo("2");
    problem(run.issue(APPROVER), 409, "Issued");
    problem(run.post(ANALYST, "/cancel", Map.of("reasons", "Too late")), 409);
    assertThatThrownBy(
            () -> Sql.run("update billing_flight set amount = 1 where reference = '" + id + "e'"))
        .hasMessageContaining("never changed");

    TestRun.register(later, "");
    TestRun next = TestRun.of(run.post(ANALYST, "/follow", ""));
    problem(run.post(ANALYST, "/follow", ""), 409, "already");
    assertThat(next.tally()).containsExactly(2, 1, 0, 1);
    problem(next.issue(SENIOR_ANALYST), 403, "another approver");
    assertThat(texts(run.get("/history").get("items"), "action"))
        .containsExactly("upload", "finish", "correct", "priceAgain", "finish", "issue", "handOn");
    next.cancel();
  }

  @Test
  void theSameFlightsAreNotBilledTwiceUnlessTheirRunIsCancelled() {
    String rows = flight("a", known) + flight("b", known);
    TestRun first = TestRun.of(rows);
    String number = first.settled().get("number").asText();

    problem(TestRun.send(ANALYST, TestRun.HEADINGS + rows), 409, "already in run " + number);
    TestRun again = TestRun.of(flight("b", known) + flight("a", known));
    assertThat(again.tally()).containsExactly(2, 0, 0, 2);
    assertThat(again.get("").at("/heldFor/0/cause").asText()).contains("run " + number);
    problem(again.issue(APPROVER), 409, "nothing to issue");

    first.cancel();
    json(again.post(ANALYST, "/price-again", ""));
    assertThat(again.tally()).containsExactly(2, 2, 0, 0);
    again.cancel();
  }

  @Test
  void twoRunsOfSeveralChunksShareNoFlightAndACancelledOneLeavesNone() throws SQLException {
    String rows =
        IntStream.range(0, 5_500).mapToObj(n -> flight("-" + n, known)).collect(joining());
    TestRun cancelled = TestRun.of(rows);
    assertThat(cancelled.cancel().get("status").asText()).isEqualTo("cancelled");

    TestRun one = TestRun.of(rows);
    TestRun other = TestRun.of(rows + flight("more", known));

    assertThat(one.tally().get(1) + other.tally().get(1)).isEqualTo(5_501);
    assertThat(
            Sql.ask(
                "select count(*) || ' ' || sum(amount) from billing_flight where reference like '"
                    + id
                    + "%'"))
        .isEqualTo("11001 1842835.00");
    assertThat(Api.as(AUDITOR).get(one.path() + "/flights.csv").asString().lines()).hasSize(5_501);
    one.cancel();
    other.cancel();
  }

  @Test
  void aFileThatLeavesAQuestionOpenStopsItsRunUntilItIsAnswered() {
    String csv = TestRun.HEADINGS + id + ",03/04/1990," + known + ",50,100,0\n";
    TestRun run = TestRun.of(TestRun.send(ANALYST, csv));

    assertThat(texts(run.settled().get("questions"), "key")).containsExactly("dates");
    json(run.post(ANALYST, "/resume", Map.of("choices", Map.of("dates", "month-first"))));

    assertThat(run.tally()).containsExactly(1, 1, 0, 0);
    assertThat(Api.as(AUDITOR).get(run.path() + "/file").asString()).isEqualTo(csv);
    run.cancel();
  }

  @Test
  void anUploadMayBeLongerThanAnyOtherRequestAndBadOnesAreTold() {
    TestRun run = TestRun.of(TestRun.send(ANALYST, "%PDF" + id + " ".repeat(26 << 20)));

    assertThat(run.settled().get("status").asText()).isEqualTo("stopped");
    assertThat(run.get("").get("stoppedFor")).hasSize(1);
    problem(run.post(ANALYST, "/cancel", Map.of()), 422, "reasons");
    run.cancel();
    problem(TestRun.send(ANALYST, ""), 422, "empty");
    assertThat(
            problem(
                    Api.upload(
                        ANALYST,
                        "/billing-runs?regime=fr-sara&month=March&name=a.csv",
                        new byte[1]),
                    422)
                .toString())
        .contains("dk-route", "2020-02");
  }

  @Test
  void anAirlineOpensItsOwnFlightsOnceTheyAreInvoicedAndNoOthers() throws SQLException {
    TestRun run =
        TestRun.of(flight("a", TestRun.register(TestRun.fresh(), "supplier")) + flight("b", known));
    run.settled();
    problem(Api.as(SUPPLIER_FILER).get(run.path() + "/flights/2"), 404);

    json(run.issue(APPROVER));

    JsonNode own = Api.get(SUPPLIER_FILER, run.path() + "/flights/2");
    assertThat(own.get("reproduced").asBoolean()).isTrue();
    assertThat(own.at("/calculation/results/total").asText()).isEqualTo("335");
    problem(Api.as(SUPPLIER_FILER).get(run.path() + "/flights/3"), 404);
    for (DemoAccount other : List.of(POST_FILER, REFINERY_FILER, ADMIN)) {
      problem(Api.as(other).get(run.path() + "/flights/2"), 404);
    }
  }

  private String flight(String suffix, String operator) {
    return id + suffix + ",1990-03-01," + operator + ",50,100,0\n";
  }
}
