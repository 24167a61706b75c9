package org.ratedocket.deploy.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.deploy.local.FolderCopy;
import org.ratedocket.persistence.backup.TableCopy;
import org.ratedocket.persistence.storage.StoredJson;

/** A zip file that only its owner can read, with the hash of each of its files in a manifest. */
final class BackupFile implements Closeable {
  private static final String MANIFEST = "manifest.json";
  private static final int FORMAT = 1;

  /** {@code database} is null in the copy of a data folder. */
  record Manifest(
      int format, String made, TableCopy.@Nullable Contents database, Map<String, String> sha256) {}

  /** Writes a backup's files, and says what it holds of an external database. */
  @FunctionalInterface
  interface Filling {
    TableCopy.@Nullable Contents fill(FolderCopy.Sink sink) throws IOException, SQLException;
  }

  private final ZipFile zip;
  private final Manifest manifest;

  /** Refuses unless every file is as it was written. */
  BackupFile(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw Terminal.refusal("backup.missing", file);
    }
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException e) {
      throw Terminal.refusal("backup.damaged", file, MANIFEST);
    }
    String checking = MANIFEST;
    try (InputStream in = open(MANIFEST)) {
      manifest = StoredJson.read(new String(in.readAllBytes(), UTF_8), Manifest.class);
      if (manifest.format() != FORMAT) {
        throw Terminal.refusal("backup.later");
      }
      for (var listed : manifest.sha256().entrySet()) {
        checking = listed.getKey();
        try (InputStream content = open(checking)) {
          if (!copy(content, OutputStream.nullOutputStream()).equals(listed.getValue())) {
            throw new ZipException();
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      zip.close();
      throw Terminal.refusal("backup.damaged", file, checking);
    }
  }

  /** The file appears only when it is whole and on the disk. */
  static void write(Path file, Filling filling) throws IOException, SQLException {
    if (Files.exists(file)) {
      throw Terminal.refusal("backup.exists", file);
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw Terminal.refusal("backup.noFolder", folder);
    }
    Path draft = Files.createTempFile(folder, ".backup", null);
    try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
        ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(bytes, 1 << 16))) {
      out.setLevel(Deflater.BEST_SPEED);
      Map<String, String> hashes = new TreeMap<>();
      String made = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
      TableCopy.Contents database =
          filling.fill(
              new FolderCopy.Sink() {
                @Override
                public void file(String name, InputStream content) throws IOException {
                  out.putNextEntry(new ZipEntry(name));
                  hashes.put(name, copy(content, out));
                }

                @Override
                public void folder(String name) throws IOException {
                  file(name + "/", InputStream.nullInputStream());
                }
              });
      out.putNextEntry(new ZipEntry(MANIFEST));
      out.write(StoredJson.write(new Manifest(FORMAT, made, database, hashes)).getBytes(UTF_8));
      out.finish();
      out.flush();
      bytes.getFD().sync();
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name);
    }
    return zip.getInputStream(entry);
  }

  /** The names of the files within a folder of the backup, such as {@code keys/}. */
  List<String> within(String folder) {
    return manifest.sha256().keySet().stream()
        .filter(name -> name.startsWith(folder))
        .map(name -> name.substring(folder.length()))
        .toList();
  }

  void unpack(String folder, Path into) throws IOException {
    Path root = into.toAbsolutePath().normalize();
    for (String name : within(folder)) {
      Path target = root.resolve(name).normalize();
      if (!target.startsWith(root)) {
        throw Terminal.refusal("backup.damaged", zip.getName(), name);
      }
      Files.createDirectories(name.endsWith("/") ? target : target.getParent(), owned("rwx------"));
      if (!name.endsWith("/")) {
        try (InputStream in = open(folder + name);
            OutputStream out =
                Files.newOutputStream(Files.createFile(target, owned("rw-------")))) {
          in.transferTo(out);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static FileAttribute<?> owned(String rights) {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(rights));
  }

  /** Gives the SHA-256 of what it copied. */
  private static String copy(InputStream in, OutputStream out) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(out);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
