package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.e2e.api.Race.race;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import com.microsoft.playwright.Page;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.Browser;
import org.ratedocket.deploy.e2e.SecondNode;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.Tab;

/**
 * A second node on the stack's database. It reaches PostgreSQL and Keycloak through relays, so they
 * can be away for it alone. The last test kills it.
 */
@ExtendWith(TestFiling.Closer.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoNodesIT {
  private static final int FLIGHTS = 50_000;
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String TYPED = "Typed with care";
  private static final String SEND = "main form button";

  private static Relay postgres;
  private static Relay keycloak;
  private static SecondNode node;

  private final String key = UUID.randomUUID().toString();

  @BeforeAll
  static void start() throws IOException, SQLException {
    String signIn = Stack.running().keycloakUrl();
    try (Connection database = Stack.database()) {
      String jdbc = database.getMetaData().getURL();
      postgres = new Relay(URI.create(jdbc.substring("jdbc:".length())).getPort());
      keycloak = new Relay(URI.create(signIn).getPort());
      node =
          new SecondNode(
              Map.of(
                  "QUARKUS_DATASOURCE_JDBC_URL", postgres.to(jdbc),
                  "RATEDOCKET_KEYCLOAK_URL", keycloak.to(signIn),
                  "QUARKUS_OIDC_TOKEN_ISSUER", signIn + "/realms/ratedocket",
                  "QUARKUS_OIDC_AUTHENTICATION_COOKIE_SUFFIX",
                      Integer.toString(URI.create(Stack.url()).getPort()),
                  "RATEDOCKET_REMINDERS_EVERY", "3s"));
    }
    node.awaitStart();
  }

  @AfterEach
  void mend() {
    postgres.mend();
    keycloak.mend();
    // Its pool may still hold connections that the cut has just broken.
    await()
        .atMost(PATIENCE)
        .until(() -> node.isDead() || node.as(ANALYST).get("/organisations").statusCode() == 200);
  }

  @AfterAll
  static void stop() throws IOException {
    node.close();
    postgres.close();
    keycloak.close();
  }

  /** First, while the node does not yet hold Keycloak's keys. */
  @Test
  @Order(1)
  void withoutKeycloakNothingTypedIsLostAndNobodyIsSignedOut() throws Exception {
    TestFiling claim = TestFiling.claim("inReview");
    Tab form =
        Tab.signedIn(ANALYST)
            .opens(Stack.url() + claim.path("/actions/return"))
            .types("reasons", TYPED);
    form.page().expectFirst("main form").attr("action", node.url() + claim.path("/actions/return"));
    keycloak.cut();

    assertOutage(node.as(ANALYST).get(claim.path("")), "sign-in service");
    Tab page = form.opens(node.url() + claim.path("/history"));
    assertOutage(page, "sign-in service");
    assertThat(page.page().expectFirst("main a").attr("href")).isEqualTo(claim.path("/history"));
    assertOutage(Tab.open(node.url(), "/sign-in", "fr"), "service de connexion");
    form.opens(node.url() + "/calculators").says(200);
    Tab unsent = form.presses(SEND);
    assertOutage(unsent, "sign-in service", "Nothing is lost");

    keycloak.mend();
    assertThat(unsent.presses(SEND).says(200)).contains(TYPED);
    json(node.as(ANALYST).get(claim.path("")));
    assertThat(RepeatsIT.count(claim, "return")).isOne();
  }

  @Test
  @Order(2)
  void withoutTheDatabaseNothingTypedIsLost() throws Exception {
    TestFiling claim = TestFiling.claim("inReview");
    Tab form =
        Tab.signedIn(Stack.running(), ANALYST, "fr")
            .opens(node.url() + claim.path("/papers/note"))
            .types("text", TYPED);
    postgres.cut();

    assertOutage(node.as(ANALYST).get(claim.path("")), "database");
    Tab unsent = form.uploads("note.txt", TYPED.getBytes(UTF_8));
    assertOutage(unsent, "base de données", "Rien n’est perdu", "note.txt");

    postgres.mend();
    await().atMost(PATIENCE).until(() -> node.as(ANALYST).get(claim.path("")).statusCode() == 200);
    assertThat(unsent.uploads("note.txt", TYPED.getBytes(UTF_8)).says(200)).contains(TYPED);
    assertThat(RepeatsIT.count(claim, "note")).isOne();
  }

  @Test
  @Order(2)
  void theOutagePageIsAccessible() {
    TestFiling claim = TestFiling.claim("inReview");
    try (Page page = Browser.signIn(ANALYST)) {
      page.navigate(node.url() + claim.path("/actions/return"));
      page.fill("#reasons", TYPED);
      postgres.cut();
      page.locator(SEND).first().click();
      page.getByText("Nothing is lost").waitFor();
      Browser.check(page, "outage");
    }
  }

  @Test
  @Order(3)
  void anActWhoseCommitWasNeverHeardOfIsNotDoneAgain() {
    TestFiling claim = TestFiling.claim("inReview");
    postgres.loseCommitAfter(key);
    assertOutage(note(node.as(ANALYST), claim), "database");
    assertThat(RepeatsIT.count(claim, "note")).isOne();

    Response again = note(Api.as(ANALYST), claim);
    assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
    assertThat(json(again)).isEqualTo(claim.read(ANALYST));
    assertThat(RepeatsIT.count(claim, "note")).isOne();
  }

  @Test
  @Order(4)
  void racingRepeatsGetOneAnswer() throws Exception {
    TestFiling claim = TestFiling.claim("inReview");
    List<Response> answers =
        race(() -> note(node.as(ANALYST), claim), () -> note(Api.as(ANALYST), claim));
    assertThat(json(answers.get(1))).isEqualTo(json(answers.get(0)));
    assertThat(RepeatsIT.count(claim, "note")).isOne();
  }

  @Test
  @Order(5)
  void racingSubmissionsAndDecisionsHaveOneWinner() throws Exception {
    TestFiling claim = TestFiling.claim("draft");
    List<Response> submitted =
        race(
            () ->
                node.as(POST_SIGNATORY)
                    .contentType("application/json")
                    .body("{\"revision\": 3}")
                    .post(claim.path("/actions/submit")),
            () -> claim.act(POST_SIGNATORY, "submit", 3, ""));
    json(submitted.get(0));
    problem(submitted.get(1), 409, "Nothing was done");

    claim.then(ANALYST, "take");
    int revision = claim.then(ANALYST, "propose").get("revision").asInt();
    Map<String, Object> rejection =
        Map.of(
            "revision",
            revision,
            "verdict",
            "reject",
            "reasons",
            "No",
            "finding",
            Map.of("holds", false, "reasons", "No"));
    List<Response> decided =
        race(
            () -> claim.act(APPROVER, "decide", revision, "approve"),
            () ->
                node.as(SENIOR_ANALYST)
                    .contentType("application/json")
                    .body(rejection)
                    .post(claim.path("/actions/decide")));
    assertThat(json(decided.get(0)).get("status").asText()).isEqualTo("approved");
    problem(decided.get(1), 409, "Nothing was done", APPROVER.displayName());
    assertThat(texts(claim.history(AUDITOR), "action")).containsOnlyOnce("submit", "decide");
  }

  /** The stack's own node makes its round too seldom, so a third is started. */
  @Test
  @Order(6)
  void aReminderThatTwoNodesGiveAtOnceIsGivenOnce() throws Exception {
    String reminders = " from notice where period_start = '1970-01-01' and kind = 'reminder'";
    Sql.run(
        """
        insert into extension values ('post', 'si-postal-claim', 'YEAR', '1970-01-01', '1971-06-30',
          current_date + 3, 'A flood', 'analyst', 'Analyst', now() - interval '30 days')""");
    try (SecondNode third = new SecondNode(Map.of("RATEDOCKET_REMINDERS_EVERY", "3s"));
        Connection gate = Stack.database();
        Statement sql = gate.createStatement()) {
      third.awaitStart();
      await().atMost(PATIENCE).until(() -> Sql.ask("select count(*)" + reminders), "1"::equals);
      // Both wait to learn whether it is gone, and then both find that it is.
      gate.setAutoCommit(false);
      sql.execute("delete" + reminders);
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  Integer.parseInt(Sql.ask("select count(*) from pg_locks where not granted"))
                      >= 2);
      String before = node.logged();
      gate.commit();
      await()
          .atMost(PATIENCE)
          .until(
              () -> Sql.ask("select count(*) from pg_locks where relation = 'notice'::regclass"),
              "0"::equals);
      assertThat(Sql.ask("select count(*)" + reminders)).isEqualTo("1");
      assertThat(node.logged().substring(before.length()) + third.logged()).doesNotContain("ERROR");
    } finally {
      DeadlinesIT.forgetExtensions(1970);
      Sql.run("delete" + reminders);
    }
  }

  @Test
  @Order(7)
  void oneNodeFinishesTheRunAndTheActThatTheOtherDropped() throws Exception {
    TestFiling claim = TestFiling.claim("inReview");
    String id = TestRun.fresh();
    String operator = TestRun.register(id, "");
    String rows =
        IntStream.range(0, FLIGHTS)
            .mapToObj(n -> id + "-" + n + ",1990-03-01," + operator + ",50,100,0\n")
            .collect(joining());
    TestRun run;
    try (Connection database = Stack.database();
        Statement sql = database.createStatement()) {
      // No chunk can be stored while this is held, so both nodes are caught in mid-work.
      sql.execute("select pg_advisory_lock(hashtextextended('billing-flights/dk-route', 0))");
      run = TestRun.of(rows);
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  Sql.ask(
                      "select count(distinct picked_by) from scheduled_tasks where task_name = 'billing-price'"),
              "2"::equals);
      assertThat(run.get("").get("status").asText()).isEqualTo("pricing");

      // And the note is caught between its act and the record of its key.
      database.setAutoCommit(false);
      sql.execute("lock table answered_request in exclusive mode");
      CompletableFuture<Response> dropped =
          CompletableFuture.supplyAsync(() -> note(node.as(ANALYST), claim));
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  Sql.ask(
                      "select count(*) from pg_locks where relation = 'answered_request'::regclass and not granted"),
              "1"::equals);
      node.kill();
      assertThat(dropped).failsWithin(PATIENCE);
    }
    assertThat(RepeatsIT.count(claim, "note")).isZero();
    json(note(Api.as(ANALYST), claim));
    assertThat(RepeatsIT.count(claim, "note")).isOne();

    assertThat(run.tally()).containsExactly(FLIGHTS, FLIGHTS, 0, 0);
    assertThat(run.get("").get("total").asText()).isEqualTo("16750000.00");
    assertThat(texts(run.get("/history").get("items"), "action")).containsOnlyOnce("finish");
    run.cancel();
  }

  private Response note(RequestSpecification to, TestFiling claim) {
    return to.header("Idempotency-Key", key)
        .contentType("application/json")
        .body("{\"text\": \"Once\"}")
        .post(claim.path("/actions/note"));
  }

  private static void assertOutage(Response answer, String server) {
    assertThat(problem(answer, 503, server).get("requestId").asText())
        .isNotEmpty()
        .isEqualTo(answer.header("X-Request-Id"));
    assertThat(answer.header("Retry-After")).isEqualTo("5");
  }

  private static void assertOutage(Tab tab, String... words) {
    assertThat(tab.says(503)).contains(words).contains(tab.answer().header("X-Request-Id"));
  }
}
