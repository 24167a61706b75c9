package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.e2e.api.Api;

/** The release's {@code serve}, with the production realm, on a backup of the stack's database. */
class ProductionIT {
  private static final String METRICS = UUID.randomUUID().toString();

  @TempDir Path folder;

  @Test
  void aRestoredDatabaseIsServedAndItsHistoryHolds() throws Exception {
    int port = TemporaryStack.freePort();
    String url = "http://127.0.0.1:" + port;
    Path backup = folder.resolve("backup.zip");
    int sealed = ScratchDatabase.sealedInStack();
    Release.with(ScratchDatabase.ofStack(), "backup", backup, "--external").ends(0, "Saved");
    try (ScratchDatabase database = new ScratchDatabase();
        ProductionRealm realm = new ProductionRealm(url)) {
      Map<String, String> settings = database.settings(folder.resolve("keys"));
      Release.with(settings, "restore", backup, "--external").ends(0, "Restored");
      Release.with(settings, "restore", backup, "--external").ends(1, "overwrites nothing");
      assertThat(database.ask("select count(*) from pg_trigger where tgenabled = 'D'"))
          .isEqualTo("0");
      settings.putAll(
          Map.of(
              "QUARKUS_HTTP_HOST",
              "127.0.0.1",
              "QUARKUS_HTTP_PORT",
              "" + port,
              "RATEDOCKET_KEYCLOAK_URL",
              Stack.running().keycloakUrl(),
              "RATEDOCKET_KEYCLOAK_REALM",
              realm.name,
              "RATEDOCKET_KEYCLOAK_SECRET",
              realm.secret,
              "RATEDOCKET_METRICS_TOKEN",
              METRICS));
      try (Launch serve = Release.with(settings, "serve")) {
        serve.awaitOutput("Listening on");
        String token = signIn(realm, url);
        Audit audit = new Audit(url, token);
        assertThat(audit.findsAllIntact()).isGreaterThanOrEqualTo(sealed);
        // A new event needs the restored key and the next number of a sequence.
        Api.json(audit.api().contentType("application/json").post("/audit/checkpoints"));
        assertWatchable(url);
        audit
            .api()
            .header("X-Request-Id", "from-the-proxy")
            .get("/filings?q=confidential")
            .then()
            .header("X-Request-Id", "from-the-proxy");
        serve.awaitOutput("from-the-proxy");
        assertLogged(
            serve.out() + serve.err(),
            token,
            realm.secret,
            METRICS,
            "confidential",
            "code=",
            settings.get("QUARKUS_DATASOURCE_PASSWORD"),
            settings.get("QUARKUS_FLYWAY_PASSWORD"));
      }
    }
  }

  @Test
  void itDoesNotStartWithDemoAccounts() throws Exception {
    Map<String, String> settings = ScratchDatabase.ofStack();
    settings.put("RATEDOCKET_KEYCLOAK_URL", Stack.running().keycloakUrl());
    settings.put("RATEDOCKET_KEYCLOAK_SECRET", Stack.secret("keycloak.client.secret"));
    Release.with(settings, "serve").ends(1, "has demo accounts", "was not started");
  }

  /** Gives the auditor's token. */
  private static String signIn(ProductionRealm realm, String url) throws Exception {
    assertThat(realm.passwordAlone("auditor")).isEqualTo(400);
    try (Page filer = Browser.anonymous();
        Page auditor = Browser.anonymous()) {
      filer.navigate(url + "/sign-in");
      realm.givePassword(filer, "filer");
      filer.waitForURL(address -> address.startsWith(url));

      auditor.navigate(url + "/sign-in");
      realm.givePassword(auditor, "auditor");
      auditor.fill("#totp", ProductionRealm.code(auditor.inputValue("#totpSecret")));
      Browser.check(auditor, "one-time-code");
      auditor.click("#saveTOTPBtn");
      auditor.waitForURL(address -> address.startsWith(url));
      return realm.token(auditor);
    }
  }

  private static void assertWatchable(String url) {
    assertThat(RestAssured.get(url + "/q/health/ready").then().statusCode(200).extract().asString())
        .contains("Database", "Signing key");
    RestAssured.get(url + "/q/metrics").then().statusCode(401);
    RestAssured.given()
        .header("Authorization", "Bearer other")
        .get(url + "/q/metrics")
        .then()
        .statusCode(401);
    assertThat(
            RestAssured.given()
                .header("Authorization", "Bearer " + METRICS)
                .get(url + "/q/metrics")
                .asString())
        .contains(
            "http_server_requests_seconds_count",
            "agroal_active_count",
            "ratedocket_jobs_waiting 0",
            "ratedocket_mail_waiting");
    Response proxied =
        RestAssured.given()
            .redirects()
            .follow(false)
            .headers("X-Forwarded-Proto", "https")
            .get(url + "/filings");
    assertThat(proxied.header("Location")).contains("redirect_uri=https");
    assertThat(proxied.header("Strict-Transport-Security")).startsWith("max-age=");
    assertThat(proxied.headers().getValues("Set-Cookie"))
        .isNotEmpty()
        .allMatch(cookie -> cookie.contains("Secure"));
  }

  private static void assertLogged(String log, String... secrets) throws IOException {
    assertThat(log).doesNotContain(secrets);
    List<JsonNode> lines = new ArrayList<>();
    for (String line :
        log.lines().filter(line -> !line.startsWith("Picked up JAVA_TOOL_OPTIONS")).toList()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    assertThat(lines)
        .filteredOn(line -> line.at("/mdc/requestId").asText().equals("from-the-proxy"))
        .singleElement()
        .satisfies(
            line -> {
              assertThat(line.get("message").asText()).startsWith("GET /api/v1/filings 200");
              assertThat(line.at("/mdc/user").asText()).isNotEmpty();
            });
  }
}
