package org.ratedocket.deploy.local;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ratedocket up}. */
@Command(
    name = "up",
    description = "Start PostgreSQL, Keycloak and the app on this machine, until Ctrl-C.")
public final class UpCommand implements Callable<Integer> {
  @Mixin DataOption data = new DataOption();

  @Option(names = "--port", paramLabel = "N", description = "The app's port. Default: 8080.")
  int port = 8080;

  @Option(names = "--empty", description = "Do not add the demo companies and filings.")
  boolean empty;

  private final long started = System.nanoTime();
  private final AtomicBoolean ending = new AtomicBoolean();

  @Override
  public Integer call() {
    if (port < 1 || port > 65_535) {
      System.err.println(Messages.text("port.range", port));
      return 2;
    }
    LocalStack stack = new LocalStack(DataOption.project(), data.folder(), this::report);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack)));
    try {
      welcome(stack.start(port, !empty));
      throw stack.supervise();
    } catch (StackFailure | IOException | SQLException e) {
      // Ctrl-C reaches the servers too, and one may end before we hear of the signal.
      Wait.until(Duration.ofMillis(300), ending::get);
      if (!ending.getAndSet(true)) {
        System.err.println(Failures.describe(e));
        return 1;
      }
      // The hook is running, and the signal sets the exit status.
      return 0;
    }
  }

  private void stop(LocalStack stack) {
    boolean asked = !ending.getAndSet(true);
    if (asked) {
      System.out.println(Messages.text("up.stopping"));
    }
    try {
      stack.close();
    } catch (IOException e) {
      System.err.println(Failures.describe(e));
    }
    if (asked) {
      System.out.println(Messages.text("up.kept", data.folder()));
    }
  }

  private void report(String step) {
    System.out.println(Messages.text("up.step", seconds(), step));
  }

  private void welcome(RunningStack stack) {
    StringBuilder accounts = new StringBuilder();
    for (DemoAccount account : DemoAccount.values()) {
      String does = Messages.text("role." + String.join(".", account.roles()));
      accounts.append("  %-20s%s%n".formatted(account.username(), does));
    }
    report(Messages.text("up.ready"));
    System.out.println(
        Messages.text(
            "up.welcome",
            stack.url(),
            stack.demoPassword(),
            accounts,
            stack.keycloakUrl(),
            data.folder()));
  }

  private long seconds() {
    return Duration.ofNanos(System.nanoTime() - started).toSeconds();
  }
}
