package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.LinuxProcesses.LOOPBACK;

import io.restassured.RestAssured;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.local.RunningStack;

/** The life of the release's {@code up}, on a backup of the running stack. */
@EnabledOnOs(OS.LINUX)
class UpIT {
  private static final String READY = "Press Ctrl-C to stop";

  @TempDir Path data;
  @TempDir Path elsewhere;
  private final List<ProcessHandle> started = new ArrayList<>();

  @AfterEach
  void endWhatAFailureLeft() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void aRestoredStackSurvivesAKillMovesToAnotherPortAndStopsCleanly() throws Exception {
    Path backup = elsewhere.resolve("backup.zip");
    int sealed = ScratchDatabase.sealedInStack();
    Release.run("backup", backup, "--data", Stack.data()).ends(0, "Saved");
    Release.run("restore", backup, "--data", Stack.data()).ends(1, "is not empty");
    Release.run("restore", backup, "--data", data).ends(0, "Restored");

    try (Launch first = up()) {
      first.awaitOutput(READY);
      RunningStack stack = RunningStack.on(data);
      assertThat(first.out()).contains(stack.url(), stack.demoPassword(), "refinery.filer");
      assertThat(LinuxProcesses.listeningAddresses(first.process().children().toList()))
          .hasSizeGreaterThanOrEqualTo(3)
          .containsOnly(LOOPBACK);
      assertThat(data.resolve("runtime/tmp")).as("private temporary files").isNotEmptyDirectory();
      Audit audit = new Audit(stack.url(), stack.token(DemoAccount.AUDITOR));
      assertThat(audit.findsAllIntact()).isGreaterThanOrEqualTo(sealed);
      String approved = audit.api().get("/filings?status=approved").path("items[0].id");
      Path dossier =
          Files.write(
              elsewhere.resolve("dossier.zip"),
              audit.api().get("/filings/" + approved + "/dossier").asByteArray());
      Release.run("verify", dossier).ends(0);
      try (Connection database = stack.database();
          Statement sql = database.createStatement()) {
        sql.execute("create schema test; create table test.kept as select 42 as answer");
      }
      first.process().descendants().forEach(started::add);
      first.process().destroyForcibly().waitFor();
    }
    assertThat(started).as("orphans").anyMatch(LinuxProcesses::runs);

    try (Launch second = up()) {
      second.awaitOutput(READY);
      assertThat(started).noneMatch(LinuxProcesses::runs);
      RunningStack stack = RunningStack.on(data);
      assertSignInWorks(stack);
      second.process().descendants().forEach(started::add);
      // A client that stays connected must not hold PostgreSQL up.
      try (Connection database = stack.database();
          Statement sql = database.createStatement();
          ResultSet rows = sql.executeQuery("select answer from test.kept")) {
        assertThat(rows.next()).isTrue();
        assertThat(rows.getInt(1)).isEqualTo(42);
        second.interrupt();
        assertThat(second.status()).isEqualTo(130);
      }
      assertThat(second.err()).isEmpty();
      assertThat(started).noneMatch(LinuxProcesses::runs);
      assertThat(data.resolve("postgres/postmaster.pid")).as("left by a crash").doesNotExist();
    }
  }

  @Test
  void theReleaseCalculates() throws Exception {
    Path request =
        Files.writeString(
            elsewhere.resolve("bill.json"),
            """
        {"calculator": "dk-route-charge", "inputs": {"flights": [{"id": "1", "mtow": 200, "km": 100, "ends": 0}]}}""");
    // The second time it starts from the classes that the first has saved.
    for (int time = 0; time < 2; time++) {
      try (Launch calc = Release.run("calc", request, "--json")) {
        assertThat(calc.status()).isZero();
        assertThat(calc.out()).hasLineCount(1).contains("\"total\":\"670\"");
      }
    }
  }

  private Launch up() throws Exception {
    return Release.run("up", "--empty", "--data", data, "--port", TemporaryStack.freePort());
  }

  /** Keycloak answers 400 to a redirect address that it does not know. */
  private static void assertSignInWorks(RunningStack stack) throws Exception {
    String signIn =
        RestAssured.given().redirects().follow(false).get(stack.url() + "/x").header("Location");
    RestAssured.given().urlEncodingEnabled(false).get(signIn).then().statusCode(200);
    RestAssured.given()
        .header("Authorization", "Bearer " + stack.token(DemoAccount.ANALYST))
        .get(stack.url() + "/api/v1/no-such-route")
        .then()
        .statusCode(404);
  }
}
