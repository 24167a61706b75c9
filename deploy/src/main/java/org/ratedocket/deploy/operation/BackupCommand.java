package org.ratedocket.deploy.operation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratedocket.deploy.local.FolderCopy;
import org.ratedocket.persistence.backup.TableCopy;
import org.ratedocket.persistence.signing.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ratedocket backup}. */
@Command(
    name = "backup",
    description = "Save the database and the signing keys in one file. RateDocket may be running.")
public final class BackupCommand implements Callable<Integer> {
  @Mixin BackupOptions options = new BackupOptions();

  @Override
  public Integer call() {
    return Terminal.attempt(
        () -> {
          BackupFile.write(
              options.file, options.isExternal() ? BackupCommand::external : this::local);
          Terminal.say("backup.made", options.file);
        });
  }

  private TableCopy.@Nullable Contents local(FolderCopy.Sink sink)
      throws IOException, SQLException {
    new FolderCopy(options.data).save(sink);
    return null;
  }

  /** The keys come last, so that every key which signed anything in the tables is there. */
  private static TableCopy.Contents external(FolderCopy.Sink sink)
      throws IOException, SQLException {
    Environment environment = new Environment(System.getenv());
    TableCopy tables = environment.tables();
    if (new KeyFolder(environment.keys()).isEmpty()) {
      throw Terminal.refusal("noKey", environment.keys());
    } else if (tables.isEmpty()) {
      throw Terminal.refusal("backup.noTables");
    }
    TableCopy.Contents contents =
        tables.save((name, rows) -> sink.file(BackupOptions.entry(name), rows));
    try (DirectoryStream<Path> keys = Files.newDirectoryStream(environment.keys(), "key-*")) {
      for (Path key : keys) {
        try (InputStream in = Files.newInputStream(key)) {
          sink.file(BackupOptions.KEYS + key.getFileName(), in);
        }
      }
    }
    return contents;
  }
}
