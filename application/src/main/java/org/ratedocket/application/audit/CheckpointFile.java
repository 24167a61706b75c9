package org.ratedocket.application.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Refusal;

/** The ZIP that an auditor keeps: a signed checkpoint, and its list. */
final class CheckpointFile {
  private static final String STATEMENT = "checkpoint.json";
  private static final String LIST = "ends.jsonl";
  private static final int LONGEST_STATEMENT = 1 << 20;
  private static final int BUFFER = 1 << 16;

  private final Evidence evidence;
  private final Notary notary;

  CheckpointFile(Evidence evidence) {
    this.evidence = evidence;
    this.notary = evidence.notary();
  }

  /** In a transaction. If it fails, what was written is not to be used. */
  void write(Signed signed, Checkpoint checkpoint, OutputStream out) {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(entry(STATEMENT, checkpoint));
      zip.write(notary.file(STATEMENT, signed).content());
      zip.putNextEntry(entry(LIST, checkpoint));
      OutputStream lines = new BufferedOutputStream(zip, BUFFER);
      EndList list = new EndList(notary.json(), lines);
      evidence.records().ends(checkpoint.number(), list);
      lines.flush();
      if (!list.isThatOf(checkpoint)) {
        throw new Tampered("The list of checkpoint " + checkpoint.number());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Refuses, with the cause, all but a checkpoint of this installation. Its statement alone will
   * also do.
   *
   * @param listed is told of the ends that the file lists, once they have proved to be the signed
   *     ones
   */
  Checkpoint read(Path file, BiConsumer<Checkpoint, List<Checkpoint.End>> listed) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      if (in.read() != 'P' || in.read() != 'K') {
        in.reset();
        return statement(in);
      }
      return unpack(file, listed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Checkpoint unpack(Path file, BiConsumer<Checkpoint, List<Checkpoint.End>> listed) {
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream statement = open(zip, STATEMENT)) {
      Checkpoint checkpoint = statement(statement);
      requireSigned(zip, checkpoint);
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(open(zip, LIST), UTF_8))) {
        listed.accept(
            checkpoint,
            lines
                .lines()
                .map(line -> notary.json().read(line, Checkpoint.End.class).orElseThrow())
                .toList());
      }
      return checkpoint;
    } catch (IOException | IllegalArgumentException e) {
      throw Notary.refusal("damagedCheckpoint");
    }
  }

  private Checkpoint statement(InputStream in) throws IOException {
    Signed signed = notary.uploaded(new Upload(STATEMENT, in.readNBytes(LONGEST_STATEMENT)));
    return notary.checkpoint(signed).orElseThrow(() -> Notary.refusal("notACheckpoint"));
  }

  /** Before any line is parsed, and reading no further than a true list could reach. */
  private static void requireSigned(ZipFile zip, Checkpoint checkpoint) throws IOException {
    MessageDigest digest = Hashes.start();
    byte[] buffer = new byte[BUFFER];
    long left = BUFFER + 1_000L * checkpoint.streams();
    try (InputStream in = open(zip, LIST)) {
      for (int read = in.read(buffer); read >= 0 && left > 0; read = in.read(buffer)) {
        digest.update(buffer, 0, read);
        left -= read;
      }
    }
    if (left <= 0 || !Hashes.finish(digest).equals(checkpoint.endsSha256())) {
      throw Notary.refusal("alteredList");
    }
  }

  /** In any folder, as some systems unpack a download and pack it again with one. */
  private static InputStream open(ZipFile zip, String name) throws IOException {
    return zip.getInputStream(
        zip.stream()
            .filter(entry -> ("/" + entry.getName()).endsWith("/" + name))
            .findFirst()
            .orElseThrow(() -> new Refusal(Upload.FILE, Labels.text("notInCheckpoint", name))));
  }

  private static ZipEntry entry(String name, Checkpoint checkpoint) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.ofInstant(checkpoint.at(), ZoneOffset.UTC));
    return entry;
  }
}
