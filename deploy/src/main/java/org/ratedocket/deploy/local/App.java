package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ratedocket.deploy.local.Child.Kind;
import org.ratedocket.deploy.local.Secrets.Secret;
import org.ratedocket.persistence.signing.KeyFolder;

/** The packaged app, run from a copy so that a new build does not change it as it runs. */
final class App {
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");

  private final Path copy;
  private final Path temporary;
  private final Path keys;

  App(Home home, DataFolder data) throws IOException {
    copy = data.runtime().resolve("quarkus-app");
    PrivateFiles.deleteTree(copy);
    PrivateFiles.copyTree(home.app(), copy);
    // In the system's folder, others could read uploads, or own the folder they go to.
    temporary = data.runtime().resolve("tmp");
    PrivateFiles.deleteTree(temporary);
    PrivateFiles.folder(temporary);
    keys = data.keys();
    if (new KeyFolder(keys).isEmpty()) {
      new KeyFolder(keys).rotate(Instant.now());
    }
  }

  Child start(Children children, Secrets secrets, Ports ports, boolean demo) throws IOException {
    List<String> words = new ArrayList<>(List.of("-Djava.io.tmpdir=" + temporary));
    String options = System.getenv().getOrDefault("RATEDOCKET_APP_JAVA_OPTS", "");
    // It costs a billing run half as much as the default one. Java refuses to be given two.
    if (!COLLECTOR.matcher(options + " " + System.getenv("JAVA_TOOL_OPTIONS")).find()) {
      words.add("-XX:+UseParallelGC");
    }
    if (!options.isBlank()) {
      words.addAll(List.of(options.strip().split("\\s+")));
    }
    words.addAll(List.of("-jar", copy.resolve("quarkus-run.jar").toString()));
    ProcessBuilder command = Jvm.command(words).directory(copy.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "QUARKUS_HTTP_HOST",
                Ports.HOST,
                "QUARKUS_HTTP_PORT",
                Integer.toString(ports.app()),
                "QUARKUS_DATASOURCE_JDBC_URL",
                ports.jdbcUrl(Databases.APP),
                "QUARKUS_DATASOURCE_USERNAME",
                Databases.APP,
                "QUARKUS_DATASOURCE_PASSWORD",
                secrets.get(Secret.APP_DATABASE),
                // Browsers share cookies between ports, and so between stacks.
                "QUARKUS_OIDC_AUTHENTICATION_COOKIE_SUFFIX",
                Integer.toString(ports.app()),
                "RATEDOCKET_KEYCLOAK_URL",
                ports.keycloakUrl(),
                "RATEDOCKET_KEYCLOAK_SECRET",
                secrets.get(Secret.CLIENT),
                "RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET",
                secrets.get(Secret.DIRECTORY),
                "RATEDOCKET_DEMO",
                Boolean.toString(demo)));
    command
        .environment()
        .putAll(
            Map.of(
                "QUARKUS_FLYWAY_USERNAME", Databases.OWNER,
                "QUARKUS_FLYWAY_PASSWORD", secrets.get(Secret.OWNER_DATABASE),
                "RATEDOCKET_KEYS_FOLDER", keys.toString()));
    // Everyone who reaches this stack, its tests included, has the one address of this machine.
    command.environment().putIfAbsent("RATEDOCKET_PUBLIC_PER_ADDRESS", "3000");
    // Tests and benchmarks do the work of many people from a few demo accounts.
    command.environment().putIfAbsent("RATEDOCKET_WORK_PER_ACCOUNT", "600000");
    command.environment().putIfAbsent("RATEDOCKET_QUOTA_ITEMS", "100000");
    command.environment().putIfAbsent("RATEDOCKET_METRICS_OPEN", "true");
    return children.start(Kind.APP, command);
  }
}
