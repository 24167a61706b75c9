package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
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
              "RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET",
              realm.directorySecret,
              "RATEDOCKET_QUOTA_ITEMS",
              "3",
              "RATEDOCKET_QUOTA_MEGABYTES",
              "1",
              "RATEDOCKET_PUBLIC_PER_ADDRESS",
              "1",
              "RATEDOCKET_METRICS_TOKEN",
              METRICS));
      Map<String, String> mistaken = new HashMap<>(settings);
      mistaken.put("RATEDOCKET_KEYCLOAK_SECRET", UUID.randomUUID().toString());
      Release.with(mistaken, "serve", "--check").ends(1, "is not the secret");
      try (Launch serve = Release.with(settings, "serve")) {
        serve.awaitOutput("Listening on");
        assertPasswordsAreGuarded(realm);
        assertQuotaHolds(url, signInAsFiler(realm, url));
        String token = signInAsAuditor(realm, url);
        Audit audit = new Audit(url, token);
        assertThat(audit.findsAllIntact()).isGreaterThanOrEqualTo(sealed);
        // A new event needs the restored key and the next number of a sequence.
        Api.json(audit.api().contentType("application/json").post("/audit/checkpoints"));
        assertWatchable(url);
        assertOnlyTheProxyIsBelieved(port);
        assertAddressesAreLimitedAsTheProxyNamesThem(url);
        serve.awaitOutput("Refused by rateLimit");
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
    settings.put("RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET", Stack.secret("keycloak.directory.secret"));
    Release.with(settings, "serve").ends(1, "has demo accounts", "was not started");
  }

  @Test
  void theBillOfMaterialsNamesEveryLibraryOfTheApp() throws IOException {
    JsonNode bill =
        new ObjectMapper().readTree(Release.home().resolve("ratedocket.cdx.json").toFile());
    List<String> named =
        bill.get("components")
            .valueStream()
            .map(
                part ->
                    "%s.%s-%s"
                        .formatted(
                            part.path("group").asText(),
                            part.path("name").asText(),
                            part.path("version").asText()))
            .toList();
    try (Stream<Path> files = Files.walk(Release.home().resolve("app/lib"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar")))
          .isNotEmpty()
          .allMatch(jar -> named.stream().anyMatch(jar::startsWith));
    }
  }

  private static void assertPasswordsAreGuarded(ProductionRealm realm) {
    assertThat(realm.passwordAlone("auditor")).isEqualTo(400);
    assertThat(realm.answerToPassword("RateDocket123!")).containsIgnoringCase("blacklisted");
  }

  private static String signInAsFiler(ProductionRealm realm, String url) {
    try (Page filer = Browser.anonymous()) {
      filer.navigate(url + "/sign-in");
      realm.givePassword(filer, "filer");
      filer.waitForURL(url + "/due");
      assertThat(filer.context().cookies())
          .anyMatch(cookie -> cookie.name.equals("__Host-csrf-token"));
      return realm.token(filer);
    }
  }

  /** Keycloak does not count setting codes up as giving one, so the first session is refused. */
  private static String signInAsAuditor(ProductionRealm realm, String url) throws Exception {
    try (Page auditor = Browser.anonymous()) {
      auditor.navigate(url + "/sign-in");
      realm.givePassword(auditor, "auditor");
      String key = auditor.inputValue("#totpSecret");
      auditor.fill("#totp", ProductionRealm.code(key, 0));
      Browser.check(auditor, "one-time-code");
      auditor.click("#saveTOTPBtn");
      new Actor(auditor).sees("must sign in with a one-time code").presses("Sign out");
      auditor.click("main button");
      auditor.waitForURL(url + "/");
      auditor.navigate(url + "/sign-in");
      realm.givePassword(auditor, "auditor");
      auditor.fill("#otp", ProductionRealm.code(key, 1));
      auditor.click("#kc-login");
      auditor.waitForURL(url + "/filings");
      return realm.token(auditor);
    }
  }

  private static void assertQuotaHolds(String url, String token) {
    Supplier<RequestSpecification> filer =
        () ->
            RestAssured.given()
                .baseUri(url)
                .basePath("/api/v1/filings")
                .header("Authorization", "Bearer " + token);
    IntFunction<Response> start =
        year ->
            filer
                .get()
                .contentType("application/json")
                .body(Map.of("type", "si-postal-claim", "period", "" + year))
                .post();
    String id = start.apply(2298).then().statusCode(201).extract().path("id");
    IntFunction<Response> attach =
        bytes ->
            filer
                .get()
                .contentType("application/octet-stream")
                .body("x".repeat(bytes).getBytes(UTF_8))
                .post(id + "/attachments?name=a.txt");
    attach.apply(600_000).then().statusCode(200);
    attach.apply(600_000).then().statusCode(422).body(containsString("at most 1 MB"));
    attach.apply(1).then().statusCode(200);
    start.apply(2297).then().statusCode(422).body(containsString("at most 3 filings and files"));
  }

  /** Only Linux has a second loopback address without being set up for it. */
  private static void assertOnlyTheProxyIsBelieved(int port) throws IOException {
    if (OS.LINUX.isCurrentOs()) {
      assertThat(claimingHttps(port, "127.0.0.1")).contains("redirect_uri=https%3A");
      assertThat(claimingHttps(port, "127.0.0.2")).contains("redirect_uri=http%3A");
    }
  }

  private static String claimingHttps(int port, String from) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port, InetAddress.getByName(from), 0)) {
      socket
          .getOutputStream()
          .write(
              "GET /filings HTTP/1.1\r\nHost: 127.0.0.1\r\nX-Forwarded-Proto: https\r\nConnection: close\r\n\r\n"
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static void assertAddressesAreLimitedAsTheProxyNamesThem(String url) {
    assertThat(
            Stream.of("192.0.2.1", "192.0.2.1", "192.0.2.2")
                .map(
                    client ->
                        RestAssured.given()
                            .header("X-Forwarded-For", client)
                            .contentType("application/json")
                            .body("{}")
                            .post(url + "/api/v1/calculations")
                            .statusCode()))
        .containsExactly(422, 429, 422);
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
