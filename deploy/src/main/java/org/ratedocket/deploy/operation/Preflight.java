package org.ratedocket.deploy.operation;

import java.io.UncheckedIOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
  private static final List<String> SECRETS =
      List.of(
          Environment.PASSWORD,
          Environment.OWNER_PASSWORD,
          Environment.KEYCLOAK_SECRET,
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
              environment.get(Environment.KEYCLOAK_SECRET),
              Clock.systemUTC())
          .hasAddressAt(DemoAccount.MAIL_DOMAIN)) {
        throw Terminal.refusal("demoAccounts", realm, DemoAccount.MAIL_DOMAIN);
      }
    } catch (Unavailable e) {
      throw Terminal.refusal("noKeycloak", realm, environment.get(Environment.KEYCLOAK));
    }
  }
}
