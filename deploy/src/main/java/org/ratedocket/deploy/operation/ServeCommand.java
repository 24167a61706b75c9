package org.ratedocket.deploy.operation;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The checks of {@code ratedocket serve}. Once they pass, the launcher gives its process to the
 * app.
 */
@Command(
    name = "serve",
    description =
        "Run the app for real, on the PostgreSQL and Keycloak that the environment names.")
public final class ServeCommand implements Callable<Integer> {
  @Option(names = "--check", description = "Only check the settings, the servers and the key.")
  boolean check;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() {
    Preflight preflight = new Preflight(new Environment(System.getenv()));
    int status =
        Terminal.attempt(
            () -> {
              preflight.checkSettings();
              preflight.checkServers();
            });
    if (status != 0) {
      Terminal.say("notStarted");
    } else if (check) {
      Terminal.say("fit");
    }
    return status;
  }
}
