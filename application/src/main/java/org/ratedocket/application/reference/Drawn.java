package org.ratedocket.application.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Excerpt;

/**
 * Where one table of a filing came from. It is sealed with the filing.
 *
 * @param title of the dataset, in words
 * @param version 0 if the authority had loaded none
 * @param sha256 of all the rows of that version
 * @param fingerprint of the values in the excerpt, by which a later version is found to differ
 */
public record Drawn(
    String input,
    String dataset,
    String title,
    int version,
    @Nullable String sha256,
    Excerpt excerpt,
    String fingerprint) {

  /** Whether other rows of the dataset would have given the filing the same values. */
  boolean agreesWith(Dataset declared, List<Map<String, Entry>> rows) {
    return fingerprint.equals(fingerprint(declared, excerpt.from(declared, rows)));
  }

  static String fingerprint(Dataset dataset, List<Map<String, Entry>> rows) {
    String values =
        rows.stream().map(row -> String.join("\t", dataset.values(row))).collect(joining("\n"));
    return sha256(values);
  }

  static String sha256(String values) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(values.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
