package org.ratedocket.deploy.local;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the stack's commands share. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: .data in the project.")
  @Nullable Path chosen;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** The folder of the launcher, which passes it on. */
  static Path project() {
    return Path.of(System.getProperty("ratedocket.home", "."));
  }

  static Path usual() {
    return project().resolve(".data");
  }

  Path folder() {
    return (chosen == null ? usual() : chosen).toAbsolutePath().normalize();
  }
}
