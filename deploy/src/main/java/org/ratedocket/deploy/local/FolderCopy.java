package org.ratedocket.deploy.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A data folder's databases, passwords and keys as files, whether its stack runs or not. */
public final class FolderCopy {
  /** What PostgreSQL's manual says to leave out of a base backup. The log is added apart. */
  private static final Pattern TRANSIENT =
      Pattern.compile(
          "postmaster\\..*|(pg_wal|pg_replslot|pg_stat_tmp|pg_dynshmem|pg_notify|pg_serial|pg_snapshots|pg_subtrans)/.*|.*(pgsql_tmp.*|pg_internal\\.init.*)");

  /** Takes the files by their names within the data folder. */
  public interface Sink {
    void file(String name, InputStream content) throws IOException;

    void folder(String name) throws IOException;
  }

  /** Puts the files of a copy into a folder. */
  @FunctionalInterface
  public interface Source {
    void unpack(Path folder) throws IOException;
  }

  private final DataFolder data;

  public FolderCopy(@Nullable Path folder) {
    this.data = new DataFolder(folder == null ? DataOption.usual() : folder);
  }

  public Path folder() {
    return data.path();
  }

  public void save(Sink sink) throws IOException, SQLException {
    if (!Files.isDirectory(data.cluster())) {
      throw new StackFailure("backup.noData", data.path());
    }
    if (data.isReady()) {
      saveRunning(sink);
      saveBeside(sink);
    } else {
      try (FileChannel unused = data.lock()) {
        copy(data.cluster(), name -> !name.startsWith("postmaster."), sink);
        saveBeside(sink);
      }
    }
  }

  /**
   * The database comes last, so that a restore which is cut short leaves nothing that looks whole.
   */
  public void restore(Source source) throws IOException {
    if (Files.exists(data.path()) && !isEmptyFolder(data.path())) {
      throw new StackFailure("backup.notEmpty", data.path());
    }
    try (FileChannel unused = data.lock()) {
      DataFolder draft = new DataFolder(PrivateFiles.folder(data.runtime().resolve("restoring")));
      source.unpack(draft.path());
      Files.move(draft.keys(), data.keys());
      Files.move(draft.secrets(), data.secrets());
      Files.move(draft.cluster(), data.cluster());
      Files.delete(draft.path());
    }
  }

  /** Files that change as they are read are mended from the log when PostgreSQL starts on them. */
  private void saveRunning(Sink sink) throws IOException, SQLException {
    try (Connection database = new Databases(Ports.read(data), Secrets.read(data)).asSuperuser();
        Statement sql = database.createStatement()) {
      // The slot keeps the log from being reused until this connection ends.
      sql.execute(
          "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
      String first =
          row(sql, "select pg_walfile_name(pg_backup_start('ratedocket', true))").getString(1);
      copy(data.cluster(), TRANSIENT.asMatchPredicate().negate(), sink);
      ResultSet end = row(sql, "select pg_walfile_name(lsn), labelfile from pg_backup_stop(false)");
      String last = end.getString(1);
      sink.file(
          name(data.cluster().resolve("backup_label")),
          new ByteArrayInputStream(end.getString(2).getBytes(UTF_8)));
      copy(
          data.cluster().resolve("pg_wal"),
          name ->
              name.length() == first.length()
                  && name.compareTo(first) >= 0
                  && name.compareTo(last) <= 0,
          sink);
    }
  }

  /** After the database, so that every key which signed anything in it is there. */
  private void saveBeside(Sink sink) throws IOException {
    copy(data.keys(), name -> name.startsWith("key-"), sink);
    copy(data.secrets(), name -> true, sink);
  }

  private void copy(Path root, Predicate<String> wanted, Sink sink) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!folder.equals(root)) {
              if (!wanted.test(root.relativize(folder).toString())) {
                return FileVisitResult.SKIP_SUBTREE;
              }
              sink.folder(name(folder));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (wanted.test(root.relativize(file).toString())) {
              try (InputStream in = Files.newInputStream(file)) {
                sink.file(name(file), in);
              } catch (NoSuchFileException e) {
                return visitFileFailed(file, e);
              }
            }
            return FileVisitResult.CONTINUE;
          }

          /** A running database drops files, and its log says so. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof NoSuchFileException && root.equals(data.cluster())) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
  }

  private String name(Path file) {
    return data.path().relativize(file).toString();
  }

  private static ResultSet row(Statement sql, String query) throws SQLException {
    ResultSet rows = sql.executeQuery(query);
    rows.next();
    return rows;
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }
}
