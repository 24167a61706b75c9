package org.ratedocket.deploy.e2e.faults;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.deploy.e2e.Launch;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.TemporaryStack;
import org.ratedocket.deploy.local.RunningStack;

/** An empty stack that {@code ./ratedocket up} runs for the tests alone, so they may kill it. */
final class OwnStack implements AutoCloseable {
  private final Path data;
  private final int port = TemporaryStack.freePort();
  private Launch up;
  private RunningStack running;

  OwnStack(Path data) throws IOException {
    this.data = data;
  }

  /** Also after {@code up} was killed. */
  void start() throws IOException, InterruptedException {
    if (up != null) {
      up.close();
    }
    up = Launch.of("up", "--empty", "--data", data, "--port", port);
    up.awaitOutput("Press Ctrl-C to stop");
    running = RunningStack.on(data);
  }

  RunningStack running() {
    return running;
  }

  ProcessHandle up() {
    return up.process().toHandle();
  }

  /** "app", "postgres" or "keycloak", as soon as {@code up} has one running. */
  ProcessHandle server(String name) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> {
              assertThat(up.process().isAlive()).as("up runs: %s", up.out()).isTrue();
              String pid =
                  read("runtime/processes.properties").getProperty(name).replaceFirst("@.*", "");
              return up().children()
                  .filter(child -> child.pid() == Long.parseLong(pid))
                  .findFirst();
            },
            Optional::isPresent)
        .orElseThrow();
  }

  /** As {@code kill -9}. */
  static void kill(ProcessHandle process) {
    assertThat(process.destroyForcibly()).isTrue();
    process.onExit().join();
  }

  /**
   * Stops a server and all its processes for the time of the work, so it neither answers nor hangs
   * up.
   */
  <T> T frozen(String name, Callable<T> work) throws Exception {
    ProcessHandle server = server(name);
    signal("STOP", Stream.of(server));
    try {
      signal("STOP", server.descendants());
      return work.call();
    } finally {
      signal("CONT", Stream.concat(server.descendants(), Stream.of(server)));
    }
  }

  String secret(String name) throws IOException {
    return read("secrets.properties").getProperty(name);
  }

  String log(String name) throws IOException {
    return Files.readString(data.resolve("logs").resolve(name + ".log"));
  }

  /** The first column of each row. */
  List<String> ask(String query) throws SQLException {
    try (Connection database = running.database();
        Statement sql = database.createStatement();
        ResultSet rows = sql.executeQuery(query)) {
      List<String> found = new ArrayList<>();
      while (rows.next()) {
        found.add(rows.getString(1));
      }
      return found;
    }
  }

  @Override
  public void close() throws IOException {
    up.close();
    Path kept = Files.createDirectories(Stack.PROJECT.resolve("deploy/target/fault-logs"));
    try (Stream<Path> logs = Files.list(data.resolve("logs"))) {
      for (Path log : logs.toList()) {
        Files.copy(log, kept.resolve(log.getFileName()), REPLACE_EXISTING);
      }
    }
  }

  private Properties read(String file) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(Files.readString(data.resolve(file))));
    return properties;
  }

  private static void signal(String name, Stream<ProcessHandle> processes) throws IOException {
    String pids = processes.map(process -> " " + process.pid()).collect(Collectors.joining());
    if (!pids.isEmpty()) {
      new ProcessBuilder("/bin/sh", "-c", "kill -" + name + pids).start().onExit().join();
    }
  }
}
