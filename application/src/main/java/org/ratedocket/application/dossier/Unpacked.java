package org.ratedocket.application.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.ratedocket.application.signing.Hashes;

/** The files of a ZIP that anyone may have made. Nothing is written to disk. */
final class Unpacked {
  private static final int BUFFER = 64 * 1024;

  private final ZipFile zip;
  private final Verifier.Limits limits;
  private final List<Problem> problems;
  private final SortedMap<String, String> hashes = new TreeMap<>();
  private long total;

  Unpacked(ZipFile zip, Verifier.Limits limits, List<Problem> problems) {
    this.zip = zip;
    this.limits = limits;
    this.problems = problems;
  }

  /** Hashes every file. False if the ZIP is refused as it stands. */
  boolean scan() {
    if (zip.size() > limits.files()) {
      return refuse(Problem.Kind.TOO_MANY, "");
    }
    List<? extends ZipEntry> entries = zip.stream().toList();
    Set<String> seen = new HashSet<>();
    for (ZipEntry entry : entries) {
      String path = entry.getName().replaceFirst("/\\z", "");
      if (!Layout.isPlain(path) || (entry.isDirectory() && entry.getSize() != 0)) {
        refuse(Problem.Kind.ODD_PATH, entry.getName());
      } else if (!seen.add(path.toLowerCase(Locale.ROOT))) {
        refuse(Problem.Kind.DUPLICATE, path);
      } else if (entry.getSize() > limits.bytesEach()) {
        refuse(Problem.Kind.OVERSIZED, path);
      }
    }
    if (!problems.isEmpty()) {
      return false;
    }
    for (ZipEntry entry : entries) {
      if (!entry.isDirectory()) {
        try (InputStream in = zip.getInputStream(entry)) {
          Optional<String> hash = hash(in);
          if (hash.isEmpty()) {
            return refuse(Problem.Kind.OVERSIZED, entry.getName());
          }
          hashes.put(entry.getName(), hash.get());
        } catch (IOException e) {
          refuse(Problem.Kind.UNREADABLE, entry.getName());
        }
      }
    }
    return problems.isEmpty();
  }

  /** A ZIP names its files twice, and tools differ in which list they believe. */
  boolean readsAlikeFromTheFront(Path file) {
    total = 0;
    Set<String> met = new HashSet<>();
    try (ZipInputStream in =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String expected = entry.isDirectory() ? Hashes.sha256("") : hashes.get(entry.getName());
        if (!met.add(entry.getName())
            || zip.getEntry(entry.getName()) == null
            || hash(in).filter(found -> found.equals(expected)).isEmpty()) {
          return false;
        }
      }
      return met.size() == zip.size();
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  /** By path. */
  SortedMap<String, String> hashes() {
    return hashes;
  }

  Set<String> under(String folder) {
    return hashes.subMap(folder, folder + Character.MAX_VALUE).keySet();
  }

  Optional<byte[]> bytes(String path) {
    if (!hashes.containsKey(path)) {
      return Optional.empty();
    }
    try (InputStream in = zip.getInputStream(zip.getEntry(path))) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty also unless it is UTF-8, so that the text has the hash that the file has. */
  Optional<String> text(String path) {
    return bytes(path)
        .map(bytes -> new String(bytes, UTF_8))
        .filter(text -> Hashes.sha256(text).equals(hashes.get(path)));
  }

  /** Empty beyond a limit. It counts what comes out, since the sizes that a ZIP states may lie. */
  private Optional<String> hash(InputStream in) throws IOException {
    MessageDigest digest = Hashes.start();
    byte[] buffer = new byte[BUFFER];
    long size = 0;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      size += read;
      total += read;
      if (size > limits.bytesEach() || total > limits.bytesInAll()) {
        return Optional.empty();
      }
      digest.update(buffer, 0, read);
    }
    return Optional.of(Hashes.finish(digest));
  }

  private boolean refuse(Problem.Kind kind, String path) {
    problems.add(new Problem(kind, path));
    return false;
  }
}
