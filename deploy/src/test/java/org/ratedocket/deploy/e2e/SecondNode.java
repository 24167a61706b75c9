package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.local.DemoAccount;

/** Another node of the stack's app, with settings of its own. It logs to target/node-PORT.log. */
public final class SecondNode implements AutoCloseable {
  private final Process process;
  private final int port = TemporaryStack.freePort();

  public SecondNode(Map<String, String> settings) throws IOException, SQLException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + Stack.data().resolve("runtime/tmp"),
            "-jar",
            Stack.data().resolve("runtime/quarkus-app/quarkus-run.jar").toString());
    Map<String, String> environment = command.environment();
    try (Connection database = Stack.database()) {
      environment.put("QUARKUS_DATASOURCE_JDBC_URL", database.getMetaData().getURL());
    }
    environment.putAll(
        Map.of(
            "QUARKUS_HTTP_HOST",
            "127.0.0.1",
            "QUARKUS_HTTP_PORT",
            Integer.toString(port),
            "QUARKUS_DATASOURCE_USERNAME",
            "ratedocket",
            "QUARKUS_DATASOURCE_PASSWORD",
            Stack.secret("postgres.ratedocket.password"),
            "QUARKUS_FLYWAY_MIGRATE_AT_START",
            "false",
            "RATEDOCKET_KEYS_FOLDER",
            Stack.data().resolve("keys").toString(),
            "RATEDOCKET_KEYCLOAK_URL",
            Stack.running().keycloakUrl(),
            "RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET",
            Stack.secret("keycloak.directory.secret"),
            "RATEDOCKET_KEYCLOAK_SECRET",
            Stack.secret("keycloak.client.secret")));
    environment.putAll(settings);
    process = command.redirectErrorStream(true).redirectOutput(log().toFile()).start();
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  /** Unlike {@link Api}, it does not hold the answers to their description. */
  public RequestSpecification as(DemoAccount account) {
    return Stack.as(account).baseUri(url()).basePath("/api/v1");
  }

  public void awaitStart() {
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> !process.isAlive() || logged().contains("Listening on"));
    assertThat(process.isAlive()).as("the node runs; see %s", log()).isTrue();
  }

  public boolean isDead() {
    return !process.isAlive();
  }

  /** With no chance to tidy up. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  public String logged() throws IOException {
    return Files.readString(log());
  }

  private Path log() {
    return Stack.PROJECT.resolve("deploy/target/node-" + port + ".log");
  }
}
