package org.ratedocket.deploy.operation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ratedocket.deploy.local.FolderCopy;
import org.ratedocket.persistence.backup.TableCopy;
import org.ratedocket.persistence.signing.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ratedocket restore}. It overwrites nothing. */
@Command(
    name = "restore",
    description = "Put a backup into a new data folder, or into an empty external database.")
public final class RestoreCommand implements Callable<Integer> {
  /** Held, since a logger that nobody holds forgets its level. */
  private static final Logger FLYWAY = Logger.getLogger("org.flywaydb");

  @Mixin BackupOptions options = new BackupOptions();

  @Override
  public Integer call() {
    FLYWAY.setLevel(Level.SEVERE);
    return Terminal.attempt(
        () -> {
          try (BackupFile backup = new BackupFile(options.file)) {
            TableCopy.Contents database = backup.manifest().database();
            if (options.isExternal() != (database != null)) {
              throw Terminal.refusal(
                  database == null ? "restore.isLocal" : "restore.isExternal", options.file);
            } else if (database == null) {
              new FolderCopy(options.data).restore(folder -> backup.unpack("", folder));
            } else {
              external(backup, database);
            }
            Terminal.say("restore.done", backup.manifest().made());
          }
        });
  }

  private static void external(BackupFile backup, TableCopy.Contents database)
      throws IOException, SQLException {
    Environment environment = new Environment(System.getenv());
    TableCopy tables = environment.tables();
    if (!tables.isEmpty()) {
      throw Terminal.refusal("restore.notEmpty");
    } else if (!tables.canRestore(database)) {
      throw Terminal.refusal("backup.later");
    }
    if (new KeyFolder(environment.keys()).isEmpty()) {
      backup.unpack(BackupOptions.KEYS, environment.keys());
    } else {
      requireSameKeys(backup, environment.keys());
    }
    tables.restore(
        database,
        table -> backup.open(BackupOptions.entry(table)),
        environment.get(Environment.ROLE));
  }

  /** A folder that outlived its database may have been rotated since, and then stays as it is. */
  private static void requireSameKeys(BackupFile backup, Path folder) throws IOException {
    for (String name : backup.within(BackupOptions.KEYS)) {
      Path held = folder.resolve(name);
      try (InputStream saved = backup.open(BackupOptions.KEYS + name)) {
        if (name.endsWith(".json")
            && !(Files.exists(held)
                && Arrays.equals(Files.readAllBytes(held), saved.readAllBytes()))) {
          throw Terminal.refusal("restore.otherKeys", folder);
        }
      }
    }
  }
}
