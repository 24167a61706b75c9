package org.ratedocket.deploy.local;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ratedocket.deploy.local.Child.Kind;

/** Starts, watches and ends a stack's processes, and lists them on disk in case it is killed. */
final class Children {
  private static final String PARENT = "parent";
  private static final Duration START_LIMIT = Duration.ofMinutes(10);

  private final DataFolder data;
  private final Map<Kind, Child> running = new EnumMap<>(Kind.class);
  private boolean stopped;

  Children(DataFolder data) {
    this.data = data;
  }

  /** Ends what a killed run left behind, and says whether there was anything. */
  boolean endOrphans() throws IOException {
    Map<String, String> listed = PrivateFiles.read(data.processes());
    String parent = listed.get(PARENT);
    // A living parent means that this folder is a copy of one in use.
    if (parent == null || ProcessId.parse(parent).isRunning()) {
      return false;
    }
    boolean found = false;
    for (Kind kind : Kind.values()) {
      String orphan = listed.get(kind.key);
      if (orphan != null && ProcessId.parse(orphan).isRunning()) {
        ProcessId.parse(orphan).end(kind.stopSignal);
        found = true;
      }
    }
    return found;
  }

  synchronized Child start(Kind kind, ProcessBuilder command) throws IOException {
    if (stopped) {
      throw new StackFailure("up.stopped");
    }
    Path log = data.logs().resolve(kind.key + ".log");
    long logStart = Files.exists(log) ? Files.size(log) : 0;
    Process process =
        command
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()))
            .start();
    Child child =
        new Child(kind, command, process, ProcessId.of(process.toHandle()), log, logStart);
    running.put(kind, child);
    Map<String, String> listed = new HashMap<>();
    listed.put(PARENT, ProcessId.of(ProcessHandle.current()).format());
    running.forEach((k, c) -> listed.put(k.key, c.id().format()));
    PrivateFiles.write(data.processes(), listed);
    return child;
  }

  /** Runs a step of the set-up to its end. */
  void run(ProcessBuilder command) throws IOException {
    Child step = start(Kind.SETUP, command);
    if (step.process().onExit().join().exitValue() != 0) {
      throw step.death();
    }
  }

  /** Waits for a server to answer, giving up as soon as any server dies. */
  void await(Child server, BooleanSupplier answers) {
    if (!Wait.until(START_LIMIT, () -> requireAlive() && answers.getAsBoolean())) {
      throw server.silence();
    }
  }

  /** Blocks while all servers run. Empty once they have been stopped. */
  Optional<Child> awaitDeath() {
    while (true) {
      synchronized (this) {
        Optional<Child> dead =
            servers().stream().filter(server -> !server.process().isAlive()).findFirst();
        if (stopped || dead.isPresent()) {
          return dead;
        }
      }
      Wait.pause(Duration.ofMillis(200));
    }
  }

  synchronized void stop() {
    stopped = true;
    running.forEach((kind, child) -> child.id().end(kind.stopSignal));
    running.clear();
  }

  private synchronized boolean requireAlive() {
    if (stopped) {
      throw new StackFailure("up.stopped");
    }
    for (Child server : servers()) {
      if (!server.process().isAlive()) {
        throw server.death();
      }
    }
    return true;
  }

  private synchronized List<Child> servers() {
    return running.values().stream().filter(child -> child.kind() != Kind.SETUP).toList();
  }
}
