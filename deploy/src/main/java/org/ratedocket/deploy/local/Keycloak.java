package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratedocket.deploy.local.Child.Kind;
import org.ratedocket.deploy.local.Secrets.Secret;

/** The Keycloak server. Health and metrics stay off, so it opens no management port. */
final class Keycloak {
  static final String ADMIN = "keycloak.admin";

  static final String VERSION = "26.7.3";

  private final Path home;
  private final Children children;

  Keycloak(Cache cache, Children children) throws IOException {
    this.children = children;
    this.home =
        cache.installed(
            "keycloak-" + VERSION,
            "org.keycloak:keycloak-quarkus-dist:" + VERSION + ":zip",
            (archive, into) -> {
              Archives.unzip(archive, into);
              children.run(command(into, "build", "--db=postgres"));
            });
  }

  Child start(Secrets secrets, Ports ports, Path themes, Path blocklists) throws IOException {
    ProcessBuilder command =
        command(
            home,
            "start",
            "--optimized",
            "--cache=local",
            "--http-enabled=true",
            "--http-host=" + Ports.HOST,
            "--http-port=" + ports.keycloak(),
            "--hostname=" + ports.keycloakUrl(),
            "--db-url=" + ports.jdbcUrl(Databases.KEYCLOAK),
            "--db-username=" + Databases.KEYCLOAK,
            "--spi-theme--folder--dir=" + themes,
            // Else Keycloak keeps serving its compressed copy of an earlier style sheet.
            "--spi-theme--cache-themes=false",
            "--spi-theme--static-max-age=3600",
            "--spi-password-policy--password-blacklist--blacklists-path=" + blocklists,
            "--db-pool-max-size=20");
    // Anyone on the machine can read a command line, but not an environment.
    command
        .environment()
        .putAll(
            Map.of(
                "KC_DB_PASSWORD", secrets.get(Secret.KEYCLOAK_DATABASE),
                "KC_BOOTSTRAP_ADMIN_USERNAME", ADMIN,
                "KC_BOOTSTRAP_ADMIN_PASSWORD", secrets.get(Secret.KEYCLOAK_ADMIN)));
    return children.start(Kind.KEYCLOAK, command);
  }

  /** What {@code bin/kc.sh} would run, with no shell in between, tuned to start quickly. */
  private static ProcessBuilder command(Path home, String... arguments) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=256m",
                "-Xms256m",
                "-Xmx768m",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "--add-opens=java.base/java.security=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Dkc.home.dir=" + home,
                "-Djava.io.tmpdir=" + PrivateFiles.folder(home.resolve("tmp")),
                "-Djboss.server.config.dir=" + home.resolve("conf"),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                    + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-Dpicocli.disable.closures=true",
                // Else the first sign-ins after PostgreSQL's restart fail on stale connections.
                "-Dquarkus.datasource.jdbc.foreground-validation-interval=1S",
                "-cp",
                home.resolve("lib/quarkus-run.jar").toString(),
                "io.quarkus.bootstrap.runner.QuarkusEntryPoint"));
    words.addAll(List.of(arguments));
    ProcessBuilder command = Jvm.command(words).directory(home.toFile());
    // Keycloak is a Quarkus app too, and would obey settings meant for ours.
    command.environment().keySet().removeIf(name -> name.matches("(KC|KCRAW|QUARKUS)_.*"));
    return command;
  }
}
