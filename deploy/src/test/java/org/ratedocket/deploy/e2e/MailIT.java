package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.e2e.api.DeadlinesIT;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;

/** The packaged app's mail. The stack has no mail server, so a second node is given one. */
@ExtendWith(TestFiling.Closer.class)
class MailIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Granted a month ago, which no request can do. */
  private static final String DUE_IN_THREE_DAYS =
"""
insert into extension values ('post', 'si-postal-claim', 'YEAR', '1960-01-01', '1961-06-30',
  current_date + 3, 'A flood', 'analyst', 'Analyst', now() - interval '30 days')""";

  @AfterEach
  void tidyUp() throws SQLException {
    execute(
        "delete from mail; delete from notice where period_start = '1960-01-01' and id not in (select notice from notice_read)");
    DeadlinesIT.forgetExtensions(1960);
  }

  @Test
  void withoutAServerTheAdministratorIsToldAndNothingPilesUp() {
    TestFiling.claim("submitted");
    JsonNode standing = Api.get(ADMIN, "/mail");
    assertThat(standing.get("configured").asBoolean()).isFalse();
    assertThat(standing.get("latest")).isEmpty();
    try (Actor admin = Actor.signedIn(ADMIN)) {
      admin
          .opens("/mail")
          .sees("No mail server is configured", "RATEDOCKET_MAIL_HOST")
          .checks("mail-off");
    }
  }

  @Test
  void stepsTakenWhileTheServerIsDownAreMailedOnceItIsUp() throws Exception {
    try (MailServer mail = new MailServer();
        SecondNode node =
            new SecondNode(
                Map.of(
                    "RATEDOCKET_MAIL_HOST", "127.0.0.1",
                    "RATEDOCKET_MAIL_PORT", Integer.toString(mail.port),
                    "RATEDOCKET_MAIL_SECURITY", "none",
                    "RATEDOCKET_MAIL_FROM", "filings@authority.example",
                    "RATEDOCKET_MAIL_LINKS", Stack.url(),
                    "RATEDOCKET_OUTBOX_EVERY", "1s",
                    "RATEDOCKET_REMINDERS_EVERY", "2s"))) {
      TestFiling returned = TestFiling.claim("inReview");
      TestFiling proposed = TestFiling.claim("inReview");
      node.awaitStart();
      act(node, returned, "return", Map.of("reasons", "Mend the profit"));
      act(
          node,
          proposed,
          "propose",
          Map.of(
              "reasons",
              "Between ourselves",
              "verdict",
              "reject",
              "finding",
              Map.of("holds", false, "reasons", "Between ourselves")));
      execute(DUE_IN_THREE_DAYS);
      await()
          .atMost(PATIENCE)
          .until(
              () -> Api.get(DemoAccount.POST_FILER, "/notices").toString().contains("claim, 1960"));
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  outbox(node)
                      .get("latest")
                      .valueStream()
                      .allMatch(one -> one.hasNonNull("to") && one.hasNonNull("failure")));
      try (Actor admin = Actor.signedIn(ADMIN)) {
        admin
            .opens("/mail")
            .sees("post.filer@ratedocket.example", "Waiting", "Next try", "connect")
            .doesNotSee("claim")
            .checks("mail-failures");
        mail.server.start();
        admin.presses("Try failed mail again now").sees("will be tried again");
      }
      await().atMost(PATIENCE).until(() -> outbox(node).at("/counts/waiting").asInt() == 0);
      String[] company = {"post.filer", "post.signatory"};
      assertThat(
              mail.recipients(
                  "Returned for changes", Stack.url() + returned.path(""), "> Mend the profit"))
          .containsExactlyInAnyOrder(company);
      assertThat(mail.recipients("Reminder: Filing due", "claim, 1960"))
          .containsExactlyInAnyOrder(company);
      assertThat(mail.recipients(proposed.id()))
          .containsExactlyInAnyOrder("approver", "senior.analyst");
      assertThat(mail.recipients("Between ourselves")).isEmpty();
    }
  }

  private static void execute(String sql) throws SQLException {
    try (Connection database = Stack.database();
        var statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  private static void act(
      SecondNode node, TestFiling claim, String step, Map<String, Object> words) {
    Map<String, Object> body = new HashMap<>(words);
    body.put("revision", claim.revision(ANALYST));
    Api.json(
        node.as(ANALYST)
            .contentType("application/json")
            .body(body)
            .post(claim.path("/actions/" + step)));
  }

  private static JsonNode outbox(SecondNode node) {
    return Api.json(node.as(ADMIN).get("/mail"));
  }
}
