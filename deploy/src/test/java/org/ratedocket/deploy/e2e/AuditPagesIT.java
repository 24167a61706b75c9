package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.api.Api;

/** An auditor and a company keep evidence in the browser, and check it later. */
class AuditPagesIT {
  @Test
  void anAuditorSearchesLooksBackAndChecks() throws IOException, SQLException {
    try (Actor auditor = Actor.signedIn(AUDITOR)) {
      auditor.opens("/audit").sees("Earlier events").checks("audit-history");
      auditor.types("Kind of record", "Filing").types("To (UTC)", "2024-12-31").presses("Search");
      auditor
          .sees("Returned for changes", "RD-2024-000001")
          .doesNotSee("RD-2025")
          .checks("audit-search");
      assertThat(download(auditor, "CSV, for a spreadsheet"))
          .contains("RD-2024-000001")
          .doesNotContain("RD-2025");
      auditor.presses("RD-2024-000001").sees("Approved", "Version 2");
      auditor.types("Day", "2024-06-20").presses("Show it as it stood");
      auditor
          .sees("end of 20 June 2024", "Returned", "Version 1")
          .doesNotSee("Version 2")
          .checks("audit-stood");

      auditor
          .opens("/audit/checkpoints")
          .presses("Sign a checkpoint now")
          .sees("is signed")
          .checks("audit-checkpoints");
      byte[] checkpoint = Files.readAllBytes(saved(auditor, "Download checkpoint"));
      auditor
          .presses("Check the history")
          .presses("Run the check")
          .sees("No discrepancy was found", "No copy from outside");
      assertThat(auditor.page().locator(".rd-checking progress").all())
          .isNotEmpty()
          .noneMatch(Locator::isVisible);
      auditor
          .picksFile("a.json", "{}")
          .presses("Run the check")
          .sees("not a signed receipt or checkpoint");
      try (Connection database = Stack.database();
          var sql = database.createStatement()) {
        sql.execute("update organisation set name = name || '!' where id = 'post'");
        try {
          auditor.picksFile("kept.zip", checkpoint).presses("Run the check");
        } finally {
          sql.execute("update organisation set name = rtrim(name, '!') where id = 'post'");
        }
      }
      auditor
          .sees("One discrepancy", "Record altered", "your copy of checkpoint")
          .checks("audit-check");
    }
  }

  @Test
  void aCheckThatBreaksOffSaysSo() throws SQLException {
    try (Actor auditor = Actor.signedIn(AUDITOR);
        Connection database = Stack.database();
        var sql = database.createStatement()) {
      auditor.opens("/audit/check");
      // A check reads this table last.
      sql.execute("alter table reference_counter rename to away");
      try {
        auditor
            .presses("Run the check")
            .sees("broke off", "request id")
            .doesNotSee("No discrepancy")
            .checks("audit-check-broke-off");
      } finally {
        sql.execute("alter table away rename to reference_counter");
      }
    }
  }

  @Test
  void aCompanyKeepsAReceiptAndChecksIt() throws IOException {
    String filing =
        Api.get(POST_FILER, "/filings")
            .get("items")
            .valueStream()
            .filter(item -> item.get("reference").asText().equals("RD-2024-000001"))
            .findFirst()
            .orElseThrow()
            .get("id")
            .asText();
    try (Actor filer = Actor.signedIn(POST_FILER)) {
      filer
          .opens("/filings/" + filing + "/receipts")
          .sees("Submission of version 1", "Decision on version 2")
          .checks("receipts");
      String receipt = download(filer, "Download signed receipt 3");
      filer.presses("Check a receipt").presses("Check the receipt").sees("There is a problem");
      filer
          .picksFile("receipt.json", receipt)
          .presses("Check the receipt")
          .sees("the records still match", "RD-2024-000001")
          .checks("receipt-check");
      filer.opens("/audit").sees("You cannot audit the history");
    }
    assertThat(
            Api.get(AUDITOR, "/audit/events?action=refuse")
                .at("/items/0/act/details/request")
                .asText())
        .isEqualTo("GET /audit");
  }

  @Test
  void anyoneReadsThePublicKeys() throws IOException {
    try (Actor visitor = new Actor(Browser.anonymous())) {
      visitor
          .opens("/keys")
          .sees("In use", Api.get(null, "/keys").at("/items/0/fingerprint").asText())
          .checks("keys");
      assertThat(download(visitor, "Download key 1")).startsWith("-----BEGIN PUBLIC KEY-----");
    }
  }

  private static String download(Actor actor, String link) throws IOException {
    return Files.readString(saved(actor, link));
  }

  private static Path saved(Actor actor, String link) {
    return actor
        .page()
        .waitForDownload(() -> actor.page().locator("a:has-text('" + link + "')").first().click())
        .path();
  }
}
