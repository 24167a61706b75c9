package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.internet.MimeMessage;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** The packaged app's mail. The stack has no mail server, so a second node is given one. */
@ExtendWith(TestFiling.Closer.class)
class MailIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @AfterEach
  void emptyTheOutbox() throws SQLException {
    try (Connection database = Stack.database();
        var statement = database.createStatement()) {
      statement.execute("delete from mail");
    }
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
                    "RATEDOCKET_REMINDERS_EVERY", "off"))) {
      TestFiling returned = TestFiling.claim("inReview");
      TestFiling proposed = TestFiling.claim("inReview");
      node.awaitStart();
      act(node, returned, "return", Map.of("reasons", "Mend the profit"));
      act(node, proposed, "propose", Map.of("reasons", "Between ourselves", "verdict", "reject"));
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  outbox(node)
                          .get("latest")
                          .valueStream()
                          .filter(one -> one.hasNonNull("to") && one.hasNonNull("failure"))
                          .count()
                      == 4);
      try (Actor admin = Actor.signedIn(ADMIN)) {
        admin
            .opens("/mail")
            .sees("post.filer@ratedocket.example", "Waiting", "Next try", "connect")
            .doesNotSee("claim")
            .checks("mail-failures");
      }
      mail.server.start();
      Api.json(node.as(ADMIN).contentType("application/json").post("/mail/retry"));
      await().atMost(PATIENCE).until(() -> outbox(node).at("/counts/sent").asInt() == 4);
      assertThat(mail.recipients())
          .containsExactlyInAnyOrder("post.filer", "post.signatory", "approver", "senior.analyst");
      for (MimeMessage message : mail.received()) {
        boolean company = message.getHeader("To", ",").startsWith("post.");
        assertThat(message.getSubject())
            .startsWith(company ? "Returned for changes" : "A proposal awaits");
        assertThat((String) message.getContent())
            .contains(
                Stack.url() + (company ? returned : proposed).path(""),
                company ? "> Mend the profit" : "Analyst")
            .doesNotContain("Between ourselves");
      }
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
