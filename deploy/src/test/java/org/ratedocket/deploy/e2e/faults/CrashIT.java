package org.ratedocket.deploy.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.e2e.Tab;

/** Kills and freezes the processes of {@code up}. It is slow, and runs with {@code -Pfaults}. */
@Tag("faults")
class CrashIT {
  private static final int KILLS = Integer.getInteger("faults.kills", 50);
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  /** The app takes far longer to come back, so it is killed less often. */
  private static final List<List<String>> VICTIMS =
      Stream.of("app", "app", "postgres app", "postgres", "postgres", "postgres", "postgres")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private static OwnStack stack;

  @BeforeAll
  static void start(@TempDir Path data) throws Exception {
    stack = new OwnStack(data);
    stack.start();
  }

  @AfterAll
  static void stop() throws IOException {
    stack.close();
  }

  @Test
  void killsUnderLoadLoseNothingAndRepeatNothing() throws Exception {
    Program program =
        new Program(stack.running(), ADMIN, ANALYST, APPROVER, AUDITOR, POST_FILER, POST_SIGNATORY);
    Office office = new Office(program);
    AtomicBoolean open = new AtomicBoolean(true);
    List<CompletableFuture<Void>> workers =
        Stream.<Runnable>of(
                () -> office.claim(2041),
                () -> office.claim(2042),
                () -> office.claim(2043),
                office::bill)
            .map(
                work ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (open.get()) {
                            work.run();
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();

    Random chance = new Random(SEED);
    Map<String, Integer> kills = new TreeMap<>();
    try {
      for (int kill = 1; kill <= KILLS; kill++) {
        // Work must have resumed, so each kill also proves the recovery from the one before.
        int acts = program.acts.get() + workers.size() + 1 + chance.nextInt(12);
        await()
            .atMost(PATIENCE)
            .pollInterval(Duration.ofMillis(20))
            .until(
                () -> {
                  workers.forEach(worker -> worker.getNow(null));
                  return program.acts.get() >= acts;
                });
        List<String> victims = VICTIMS.get(chance.nextInt(VICTIMS.size()));
        List<ProcessHandle> processes = new ArrayList<>();
        for (String victim : victims) {
          processes.add(stack.server(victim));
        }
        if (victims.contains("postgres")) {
          // Left alone, its sessions would finish their commits. A power cut would not let them.
          processes.addAll(processes.get(0).descendants().toList());
        }
        Thread.sleep(chance.nextInt(400));
        processes.forEach(ProcessHandle::destroyForcibly);
        kills.merge(String.join(" and ", victims), 1, Integer::sum);
        System.out.printf(
            "Kill %d of %d, of %s, after %d acts%n", kill, KILLS, victims, program.acts.get());
      }
    } finally {
      open.set(false);
    }
    workers.forEach(CompletableFuture::join);

    System.out.printf(
        "Seed %d, kills %s: %s in %s acts, of which %s were sent again and %s replayed%n",
        SEED, kills, office, program.acts, program.interrupted, program.replayed);
    office.findsAllItsWorkIn(stack);
    assertThat(program.interrupted).hasPositiveValue();
    if (kills.keySet().stream().anyMatch(victims -> victims.contains("postgres"))) {
      assertThat(stack.log("postgres")).contains("automatic recovery in progress");
    }
  }

  /** Its sessions outlive it for a moment, and hold the memory that a new one needs. */
  @Test
  void postgresComesBackAfterItsFirstProcessAloneWasKilled() throws Exception {
    Program program = new Program(stack.running(), AUDITOR);
    ProcessHandle app = stack.server("app");
    JsonNode before = program.get(AUDITOR, "/organisations");
    OwnStack.kill(stack.server("postgres"));

    await().atMost(PATIENCE).ignoreExceptions().until(() -> stack.ask("select 1").size() == 1);
    assertThat(program.get(AUDITOR, "/organisations")).isEqualTo(before);
    assertThat(stack.server("app")).isEqualTo(app);
    Tab.signedIn(stack.running(), AUDITOR, "en").says(200);
  }

  @Test
  void aSessionThatNeedsRenewingOutlivesKeycloak() throws Exception {
    setTokenLife(2);
    Tab tab = Tab.signedIn(stack.running(), AUDITOR, "en");
    String page = stack.running().url() + "/filings";
    OwnStack.kill(stack.server("keycloak"));

    assertThat(
            await()
                .atMost(PATIENCE)
                .until(() -> tab.opens(page), now -> now.answer().statusCode() != 200)
                .says(503))
        .contains("sign-in service");
    assertThat(
            await()
                .atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> tab.opens(page), now -> now.answer().statusCode() != 503)
                .page()
                .text())
        .contains(AUDITOR.displayName(), "Sign out");
    setTokenLife(300);
  }

  @Test
  void aServerThatFallsSilentIsNotWaitedFor() throws Exception {
    Program program = new Program(stack.running(), AUDITOR);
    program.get(AUDITOR, "/filings");
    Tab signIn = stack.frozen("keycloak", () -> Tab.open(stack.running().url(), "/sign-in", "en"));
    assertThat(signIn.says(503)).contains("sign-in service");

    HttpResponse<String> answer =
        stack.frozen("postgres", () -> program.once(AUDITOR, "/filings").orElseThrow());
    assertThat(answer.statusCode()).isEqualTo(503);
    assertThat(answer.body()).contains("database");
    program.get(AUDITOR, "/filings");
  }

  @Test
  void theServersOutliveUpAndTheNextUpTakesOver() throws Exception {
    Program program = new Program(stack.running(), AUDITOR);
    JsonNode checkpoint = program.post(AUDITOR, "/audit/checkpoints", Map.of());
    List<ProcessHandle> orphans = stack.up().children().toList();
    OwnStack.kill(stack.up());
    try {
      assertThat(program.once(AUDITOR, "/filings").orElseThrow().statusCode()).isEqualTo(200);
    } finally {
      stack.start();
    }
    assertThat(orphans).hasSize(3).allMatch(orphan -> orphan.info().command().isEmpty());
    assertThat(program.get(AUDITOR, "/audit/checkpoints").get("items")).contains(checkpoint);
  }

  private static void setTokenLife(int seconds) throws IOException {
    String keycloak = stack.running().keycloakUrl();
    String token =
        RestAssured.given()
            .formParams(
                "grant_type",
                "password",
                "client_id",
                "admin-cli",
                "username",
                "keycloak.admin",
                "password",
                stack.secret("keycloak.admin.password"))
            .post(keycloak + "/realms/master/protocol/openid-connect/token")
            .path("access_token");
    RestAssured.given()
        .header("Authorization", "Bearer " + token)
        .contentType("application/json")
        .body(Map.of("accessTokenLifespan", seconds))
        .put(keycloak + "/admin/realms/ratedocket")
        .then()
        .statusCode(204);
  }
}
