package org.ratedocket.deploy.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.postgresql.Driver;
import org.postgresql.jdbc.SslMode;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.persistence.signing.KeyFolder;
import org.ratedocket.web.directory.KeycloakDirectory;

/** What must hold before the app may serve real filings. */
record Preflight(Environment environment) {
  private static final int SHORTEST_SECRET = 16;
  private static final int FEWEST_CHARACTERS = 8;
  private static final Pattern STOCK =
      Pattern.compile(
          "(?i).*(change.?(me|it|this)|password|secret|example|default|ratedocket|keycloak|postgres|\\$\\{).*");
  private static final Pattern PROTECTED =
      Pattern.compile("(https://[^/]+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?)(/.*[^/])?");
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  private static final List<String> SECRETS =
      List.of(
          Environment.PASSWORD,
          Environment.OWNER_PASSWORD,
          Environment.KEYCLOAK_SECRET,
          Environment.DIRECTORY_SECRET,
          "RATEDOCKET_METRICS_TOKEN");

  /** Refuses with every fault at once. It asks no server. */
  void checkSettings() {
    Faults faults = new Faults();
    environment.require(
        faults,
        Environment.DATABASE,
        Environment.ROLE,
        Environment.PASSWORD,
        Environment.KEYCLOAK,
        Environment.KEYCLOAK_SECRET,
        Environment.DIRECTORY_SECRET,
        Environment.KEYS);
    if (!environment.get("QUARKUS_FLYWAY_MIGRATE_AT_START").equals("false")) {
      environment.require(faults, Environment.OWNER, Environment.OWNER_PASSWORD);
    }
    SECRETS.stream()
        .filter(name -> isWeak(environment.get(name)))
        .forEach(name -> faults.add(null, Terminal.text("weak", name, SHORTEST_SECRET)));
    for (String name : List.of("RATEDOCKET_DEMO", "RATEDOCKET_METRICS_OPEN")) {
      if (!environment.get(name).matches("(?i)|false")) {
        faults.add(null, Terminal.text("onlyLocal", name));
      }
    }
    String secret = environment.get(Environment.KEYCLOAK_SECRET);
    if (!secret.isBlank() && secret.equals(environment.get(Environment.DIRECTORY_SECRET))) {
      faults.add(
          null, Terminal.text("shared", Environment.KEYCLOAK_SECRET, Environment.DIRECTORY_SECRET));
    }
    if (!environment.get(Environment.WITHOUT_TLS).equals("true")
        && crossesNetworkInClear(environment.get(Environment.DATABASE))) {
      faults.add(null, Terminal.text("notTls", Environment.DATABASE, Environment.WITHOUT_TLS));
    }
    String keycloak = environment.get(Environment.KEYCLOAK);
    if (!keycloak.isBlank() && !PROTECTED.matcher(keycloak).matches()) {
      faults.add(null, Terminal.text("notHttps", Environment.KEYCLOAK, keycloak));
    }
    if (!environment.get(Environment.KEYS).isBlank()) {
      faults.collect(this::checkKey);
    }
    faults.refuseIfAny();
  }

  void checkServers() {
    Faults faults = new Faults();
    faults.collect(this::checkDatabase);
    faults.collect(this::checkAccounts);
    faults.refuseIfAny();
  }

  private static boolean isWeak(String secret) {
    return !secret.isBlank()
        && (secret.length() < SHORTEST_SECRET
            || secret.chars().distinct().count() < FEWEST_CHARACTERS
            || STOCK.matcher(secret).matches());
  }

  /** Unless a mode insists on TLS, the driver does without it when the server offers none. */
  private static boolean crossesNetworkInClear(String database) {
    Properties parts = database.isBlank() ? null : Driver.parseURL(database, null);
    if (parts == null) {
      return false;
    }
    try {
      return !SslMode.of(parts).requireEncryption()
          && !Stream.of(parts.getProperty("PGHOST", "").split(",", -1))
              .allMatch(LOOPBACK::contains);
    } catch (SQLException unknownMode) {
      return true;
    }
  }

  private void checkKey() {
    KeyFolder keys = new KeyFolder(environment.keys());
    if (keys.isEmpty()) {
      throw Terminal.refusal("noKey", environment.keys());
    }
    try {
      keys.sign(Map.of());
    } catch (IllegalStateException | UncheckedIOException e) {
      throw Terminal.refusal("badKey", String.valueOf(e.getMessage()));
    }
  }

  private void checkDatabase() {
    try {
      DriverManager.getConnection(
              environment.get(Environment.DATABASE),
              environment.get(Environment.ROLE),
              environment.get(Environment.PASSWORD))
          .close();
    } catch (SQLException e) {
      // The driver may quote the address, which may hold a password.
      throw Terminal.refusal(
          "noDatabase",
          String.valueOf(e.getMessage())
              .replace(environment.get(Environment.DATABASE), Environment.DATABASE));
    }
  }

  private void checkAccounts() {
    String realm = environment.variables().getOrDefault("RATEDOCKET_KEYCLOAK_REALM", "ratedocket");
    try {
      if (new KeycloakDirectory(
              environment.get(Environment.KEYCLOAK),
              realm,
              environment.get(Environment.DIRECTORY_SECRET),
              Clock.systemUTC())
          .hasAddressAt(DemoAccount.MAIL_DOMAIN)) {
        throw Terminal.refusal("demoAccounts", realm, DemoAccount.MAIL_DOMAIN);
      }
    } catch (Unavailable e) {
      throw Terminal.refusal("noKeycloak", realm, environment.get(Environment.KEYCLOAK));
    }
    checkPagesSecret(realm);
  }

  /** Revoking what is no token does nothing, but Keycloak first checks who asks. */
  private void checkPagesSecret(String realm) {
    String keycloak = environment.get(Environment.KEYCLOAK);
    String form =
        "token=none&client_id=ratedocket&client_secret="
            + URLEncoder.encode(environment.get(Environment.KEYCLOAK_SECRET), UTF_8);
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(keycloak + "/realms/" + realm + "/protocol/openid-connect/revoke"))
            .timeout(Duration.ofSeconds(10))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build();
    int status =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .sendAsync(request, HttpResponse.BodyHandlers.discarding())
            .thenApply(HttpResponse::statusCode)
            .exceptionally(failure -> 503)
            .join();
    if (status == 401) {
      throw Terminal.refusal("otherSecret", Environment.KEYCLOAK_SECRET, realm);
    } else if (status >= 500) {
      throw Terminal.refusal("noKeycloak", realm, keycloak);
    }
  }
}
