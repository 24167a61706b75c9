package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.ratedocket.application.dossier.Manifest;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.signing.Signer;

/** The files of a dossier or a checkpoint, to search or to change. Each change gives a new one. */
public record Zipped(Map<String, byte[]> files) {
  public static Zipped of(byte[] zip) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Zipped(files);
  }

  public String text(String path) {
    assertThat(files).containsKey(path);
    return new String(files.get(path), UTF_8);
  }

  /** Every name and byte, those inside workbooks too. */
  public String everything() {
    StringBuilder all = new StringBuilder();
    files.forEach(
        (path, content) ->
            all.append(path)
                .append('\n')
                .append(
                    path.endsWith(".xlsx")
                        ? of(content).everything()
                        : new String(content, ISO_8859_1)));
    return all.toString();
  }

  public Zipped with(String path, String text) {
    return with(path, text.getBytes(UTF_8));
  }

  Zipped with(String path, byte[] content) {
    Map<String, byte[]> changed = new LinkedHashMap<>(files);
    changed.put(path, content);
    return new Zipped(changed);
  }

  public Zipped edit(String path, String text, String by) {
    assertThat(text(path)).contains(text);
    return with(path, text(path).replace(text, by));
  }

  public Zipped without(String... starts) {
    Map<String, byte[]> changed = new LinkedHashMap<>(files);
    for (String start : starts) {
      assertThat(changed.keySet().removeIf(path -> path.startsWith(start))).as(start).isTrue();
    }
    return new Zipped(changed);
  }

  /** With a manifest that lists the files as they now are, as the holder of this key could make. */
  Zipped signedBy(Signer signer) {
    Zipped listed =
        with("signing-key.pem", signer.keys().current().pem())
            .without("manifest.json", "manifest.sig");
    Map<Object, Object> manifest =
        new HashMap<>((Map<?, ?>) Made.JSON.read(text("manifest.json"), Map.class).orElseThrow());
    manifest.put(
        "files",
        listed.files.entrySet().stream()
            .map(file -> new Manifest.Listed(file.getKey(), Hashes.sha256(file.getValue())))
            .toList());
    Signed signed = signer.sign(manifest);
    return listed
        .with("manifest.json", signed.document())
        .with("manifest.sig", Base64.getDecoder().decode(signed.signature()));
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public Path savedIn(Path folder) throws IOException {
    return Files.write(Files.createTempFile(folder, "dossier", ".zip"), bytes());
  }
}
