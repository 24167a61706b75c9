package org.ratedocket.deploy.local;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps a stack's servers running. */
final class Supervisor {
  /** The status of a process that was killed outright, which says nothing against starting it. */
  private static final int KILLED = 128 + 9;

  private static final int MOST_FAILURES = 6;
  private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(2);

  private record Failures(int inTurn, Instant last) {}

  private final Children children;
  private final Consumer<String> progress;
  private final Map<Child.Kind, Failures> failures = new EnumMap<>(Child.Kind.class);

  Supervisor(Children children, Consumer<String> progress) {
    this.children = children;
    this.progress = progress;
  }

  /** Gives up on a server that keeps ending by itself. */
  StackFailure watch() throws IOException {
    for (Optional<Child> ended = children.awaitDeath();
        ended.isPresent();
        ended = children.awaitDeath()) {
      Child server = ended.get();
      int failed = count(server);
      if (failed >= MOST_FAILURES) {
        return server.death();
      }
      // Ctrl-C reaches the servers too, and one may end before we hear of the signal.
      Wait.pause(Duration.ofMillis(500L << failed));
      children.start(server.kind(), server.command());
      progress.accept(
          Messages.text(
              "child.restarted",
              server.kind().label(),
              server.process().exitValue(),
              server.log()));
    }
    return new StackFailure("up.stopped");
  }

  private int count(Child server) {
    Instant now = Instant.now();
    Failures before = failures.get(server.kind());
    int count =
        server.process().exitValue() == KILLED
            ? 0
            : before == null || before.last().plus(FORGOTTEN_AFTER).isBefore(now)
                ? 1
                : before.inTurn() + 1;
    failures.put(server.kind(), new Failures(count, now));
    return count;
  }
}
