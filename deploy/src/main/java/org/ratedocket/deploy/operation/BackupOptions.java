package org.ratedocket.deploy.operation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which installation a backup is of, and its file. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BackupOptions {
  static final String KEYS = "keys/";

  @Parameters(paramLabel = "FILE.zip", description = "The backup.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of 'up'. Default: .data beside the launcher.")
  @Nullable Path data;

  @Option(
      names = "--external",
      description = "The database and the keys that the environment names, as for 'serve'.")
  boolean external;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static String entry(String table) {
    return "tables/" + table + ".copy";
  }

  boolean isExternal() {
    if (external && data != null) {
      throw Terminal.refusal("backup.either");
    }
    return external;
  }
}
