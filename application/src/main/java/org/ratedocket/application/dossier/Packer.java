package org.ratedocket.application.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ratedocket.application.audit.Notary;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Codes;

/** Writes a dossier, holding one file in memory at a time. */
public final class Packer {
  private final Notary notary;
  private final Function<String, byte[]> documents;

  /** {@code documents} gives a stored file by its hash. */
  public Packer(Notary notary, Function<String, byte[]> documents) {
    this.notary = notary;
    this.documents = documents;
  }

  /** Closes the stream. {@code readable} is given the way to add files for people. */
  public void write(
      Contents contents,
      Consumer<BiConsumer<String, byte[]>> readable,
      Instant now,
      OutputStream out) {
    try (ZipOutputStream stream = new ZipOutputStream(out)) {
      Zip zip = new Zip(stream, now, new TreeMap<>());
      Version latest = contents.latest();
      KeyRing keys = notary.signer().keys();
      zip.add(
          Layout.README,
          Wording.ENGLISH.say(
              Labels.text(
                  "readme",
                  latest.reference(),
                  latest.title(),
                  latest.organisationName(),
                  latest.period(),
                  contents.copy().label(),
                  now,
                  keys.current().fingerprint())));
      readable.accept((name, content) -> zip.add(Layout.READABLE + name, () -> content));
      addRecords(contents, zip);
      List<Head> heads = addEvents(contents, zip);
      zip.add(Layout.KEYS, notary.json().write(keys));
      keys.keys().forEach(key -> zip.add(Layout.key(key.number()), key.pem()));
      zip.add(Layout.SIGNING_KEY, keys.current().pem());
      Signed signed = notary.signer().sign(manifest(contents, now, heads, zip));
      if (!signed.key().equals(keys.current().fingerprint())) {
        throw new Declined(Declined.Ground.CONFLICT, Labels.text("keyChanged"));
      }
      zip.add(Layout.MANIFEST, signed.document());
      zip.add(Layout.SIGNATURE, () -> Base64.getDecoder().decode(signed.signature()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addRecords(Contents contents, Zip zip) {
    for (Versions.Sealed sealed : contents.versions()) {
      zip.add(Layout.version(sealed.version().number()), sealed.document());
      for (Drawn drawn : sealed.version().drawn()) {
        String sha256 = drawn.sha256();
        if (sha256 != null && !zip.has(Layout.referenceData(drawn))) {
          zip.add(Layout.referenceData(drawn), () -> documents.apply(sha256));
        }
      }
    }
    Decisions.Sealed decision = contents.decision();
    if (decision != null) {
      zip.add(Layout.DECISION, decision.document());
    }
    for (Attachment file : contents.attachments()) {
      if (!zip.has(Layout.attachment(file))) {
        zip.add(Layout.attachment(file), () -> documents.apply(file.sha256()));
      }
    }
    for (int number = 1; number <= contents.receipts().size(); number++) {
      zip.add(
          Layout.receipt(number), notary.json().write(contents.receipts().get(number - 1)) + "\n");
    }
  }

  private static List<Head> addEvents(Contents contents, Zip zip) {
    UUID filing = contents.latest().filing();
    Map<String, Head> heads = new TreeMap<>();
    for (Event event : contents.events()) {
      zip.add(Layout.link(filing, event.stream(), event.number()), event.link());
      String content = event.content();
      if (content != null) {
        zip.add(Layout.content(filing, event.stream(), event.number()), content);
      }
      heads.put(event.stream(), event.head());
    }
    return List.copyOf(heads.values());
  }

  private static Manifest manifest(Contents contents, Instant now, List<Head> heads, Zip zip) {
    Version latest = contents.latest();
    return new Manifest(
        Manifest.KIND,
        Manifest.FORMAT,
        latest.filing(),
        latest.reference(),
        latest.title(),
        latest.organisationName(),
        latest.period(),
        Codes.of(contents.status()),
        Codes.of(contents.copy()),
        now,
        heads,
        List.copyOf(zip.listed().values()));
  }

  /** Paths are told apart without regard to case, as some file systems do. */
  private record Zip(ZipOutputStream stream, Instant now, Map<String, Manifest.Listed> listed) {
    boolean has(String path) {
      return listed.containsKey(path.toLowerCase(Locale.ROOT));
    }

    void add(String path, String text) {
      add(path, () -> text.getBytes(UTF_8));
    }

    void add(String path, Supplier<byte[]> source) {
      if (!Layout.isPlain(path) || has(path)) {
        throw new IllegalArgumentException(path + " is not a plain path, or is given twice");
      }
      byte[] content = source.get();
      ZipEntry entry = new ZipEntry(path);
      entry.setTimeLocal(LocalDateTime.ofInstant(now, ZoneOffset.UTC));
      try {
        stream.putNextEntry(entry);
        stream.write(content);
        stream.closeEntry();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      listed.put(path.toLowerCase(Locale.ROOT), new Manifest.Listed(path, Hashes.sha256(content)));
    }
  }
}
