package org.ratedocket.deploy.e2e;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.config.LogConfig;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Properties;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.local.RunningStack;

/**
 * The packaged app with its demo, PostgreSQL and Keycloak, shared by all end-to-end tests. It
 * starts on first use; {@code -Dratedocket.data=DIR} picks one that {@code up} already runs.
 */
public final class Stack {
  public static final Path PROJECT = Path.of(System.getProperty("ratedocket.home", ".."));

  private static final Map<DemoAccount, String> TOKENS = new EnumMap<>(DemoAccount.class);
  private static Path data;
  private static RunningStack running;
  private static String failure;

  private Stack() {}

  /** The app's address, with no slash at the end. */
  public static String url() {
    return running().url();
  }

  /** A request with this account's bearer token. */
  public static RequestSpecification as(DemoAccount account) {
    return anonymous().header("Authorization", "Bearer " + token(account));
  }

  /** A request with no token. Redirects are not followed. */
  public static RequestSpecification anonymous() {
    return RestAssured.given()
        .config(
            RestAssured.config()
                .encoderConfig(EncoderConfig.encoderConfig().defaultContentCharset("UTF-8"))
                .logConfig(
                    LogConfig.logConfig()
                        .blacklistHeader("Authorization")
                        .enableLoggingOfRequestAndResponseIfValidationFails()))
        .baseUri(url())
        .redirects()
        .follow(false);
  }

  /** A new connection to the app's database as its tables' owner, which the caller closes. */
  public static Connection database() throws SQLException {
    return running().database();
  }

  /** The same as another role, whose password is the secret of this name. */
  public static Connection database(String role, String secret) throws SQLException {
    try (Connection owner = database()) {
      return DriverManager.getConnection(owner.getMetaData().getURL(), role, secret(secret));
    }
  }

  public static synchronized String token(DemoAccount account) {
    return TOKENS.computeIfAbsent(
        account,
        unused -> {
          try {
            return running().token(account);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  public static String secret(String key) {
    Properties secrets = new Properties();
    try (Reader reader = Files.newBufferedReader(data().resolve("secrets.properties"))) {
      secrets.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return secrets.getProperty(key);
  }

  public static synchronized Path data() {
    running();
    return data;
  }

  public static synchronized RunningStack running() {
    if (running == null && failure == null) {
      try {
        String given = System.getProperty("ratedocket.data", "");
        data = given.isEmpty() ? TemporaryStack.start() : PROJECT.resolve(given);
        running = RunningStack.on(data);
      } catch (IOException | SQLException | RuntimeException e) {
        failure = e.toString();
      }
    }
    if (failure != null) {
      throw new IllegalStateException("There is no stack to test: " + failure);
    }
    return running;
  }
}
