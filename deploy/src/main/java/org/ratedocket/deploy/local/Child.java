package org.ratedocket.deploy.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A process that the stack started, whose output goes to {@code log} from {@code logStart} on. */
record Child(
    Kind kind, ProcessBuilder command, Process process, ProcessId id, Path log, long logStart) {
  /** In the order in which they are stopped. */
  enum Kind {
    SETUP("setup", "TERM"),
    APP("app", "TERM"),
    KEYCLOAK("keycloak", "TERM"),
    // On TERM, PostgreSQL would wait for every client to leave.
    POSTGRES("postgres", "INT");

    final String key;
    final String stopSignal;

    Kind(String key, String stopSignal) {
      this.key = key;
      this.stopSignal = stopSignal;
    }

    String label() {
      return Messages.text("child." + key);
    }
  }

  StackFailure death() {
    return new StackFailure("child.died", kind.label(), process.exitValue(), log, lastWords());
  }

  StackFailure silence() {
    return new StackFailure("child.silent", kind.label(), log, lastWords());
  }

  private String lastWords() {
    List<String> lines =
        output().orElse("").lines().filter(l -> !l.isBlank() && !l.startsWith("\t")).toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size())).indent(2);
  }

  private Optional<String> output() {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(logStart, Files.size(log) - 100_000));
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
