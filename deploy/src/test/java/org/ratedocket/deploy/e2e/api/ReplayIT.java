package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.e2e.Launch;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.evidence.Ran;
import org.ratedocket.deploy.local.DemoAccount;

/** The replay of a whole installation, by the API and the command. */
@ExtendWith(TestFiling.Closer.class)
class ReplayIT {
  @TempDir Path folder;

  @Test
  void everyVersionIsReplayedOnceAcrossPages() throws Exception {
    while (Integer.parseInt(Sql.ask("select count(*) from filing where reference is not null"))
        <= 20) {
      TestFiling.claim("submitted");
    }
    List<String> versions = new ArrayList<>();
    int pages = 0;
    for (String next = "/api/v1/audit/replay"; next != null; pages++) {
      JsonNode page = Api.get(AUDITOR, next.substring("/api/v1".length()));
      for (JsonNode item : page.get("items")) {
        assertThat(item.get("agreement").asText()).as("%s", item).isEqualTo("same");
        if (item.get("part").asText().equals("version")) {
          versions.add(item.get("reference").asText() + "/" + item.get("version"));
        }
      }
      next = page.get("next").textValue();
    }
    assertThat(pages).isGreaterThan(1);
    assertThat(versions)
        .doesNotHaveDuplicates()
        .hasSize(Integer.parseInt(Sql.ask("select count(*) from version")));
    try (Launch replay =
        Launch.of("replay", "--url", Stack.url(), "--token-file", token(AUDITOR))) {
      assertThat(replay.status()).isZero();
      assertThat(replay.out()).contains("calculations were replayed", "Recomputes as sealed");
    }
  }

  @Test
  void aDamagedVersionIsReportedAndTheRestGoOn() throws Exception {
    TestFiling claim = TestFiling.claim("submitted");
    try (Superuser superuser = new Superuser()) {
      superuser.update(
          "version",
          "document = replace(document, '742000', '942000')",
          "filing = '" + claim.id() + "'");
      Ran.replay("--data", Stack.data())
          .exits(
              1, reference(claim) + ", version 1: Damaged", "Damaged: 1", "Recomputes as sealed");
      assertThat(Api.as(AUDITOR).get(claim.path("/dossier")).statusCode()).isEqualTo(500);
    }
  }

  @Test
  void whatAnEarlierReleaseSealedStandsAndTheReplayShowsWhatWouldChange() throws Exception {
    TestFiling claim = TestFiling.claim("submitted");
    try (AutoCloseable earlier = Miscalculated.seal(claim)) {
      JsonNode item =
          Api.get(AUDITOR, "/audit/replay?reference=" + reference(claim)).at("/items/0");
      assertThat(item.get("agreement").asText()).isEqualTo("corrected");
      assertThat(item.at("/differences/0/sealed/value").asText()).startsWith("5169419.9");
      assertThat(item.at("/differences/0/replayed/value").asText()).startsWith("5169319.9");
      Ran.replay(reference(claim), "--data", Stack.data())
          .exits(1, "The sealed result stands", "sealed 5,169,419.9", "on replay 5,169,319.9");
      assertThat(Api.get(AUDITOR, claim.path("/versions/1")).toString()).contains("5169419.9");
    }
  }

  @Test
  void aReplayThatCannotRunSaysWhy() throws Exception {
    problem(Api.as(AUDITOR).get("/audit/replay?after=RD-1"), 422, "No submitted filing");
    Ran.replay("RD-1", "--data", Stack.data())
        .exits(2, "No submitted filing has the reference “RD-1”");
    Ran.replay("--url", Stack.url(), "--token-file", token(ANALYST))
        .exits(2, "did not finish", "You cannot");
    Ran.replay(
            "--url",
            Stack.url(),
            "--token-file",
            Files.writeString(folder.resolve("old"), "expired"))
        .exits(2, "token");
    Ran.replay("--url", Stack.url()).exits(2, "needs --token-file");
    Ran.replay("--data", folder).exits(2, "is not running");
  }

  private static String reference(TestFiling claim) throws SQLException {
    return Sql.ask("select reference from filing where id = '" + claim.id() + "'");
  }

  private Path token(DemoAccount account) throws IOException {
    return Files.writeString(folder.resolve("token"), Stack.token(account) + "\n");
  }
}
