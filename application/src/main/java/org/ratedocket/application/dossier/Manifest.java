package org.ratedocket.application.dossier;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.history.Head;
import org.ratedocket.domain.text.Codes;

/**
 * What is signed. Its names are those of a published format.
 *
 * @param status the code of the filing's status, as this copy's reader may know it
 * @param heads the last event of each stream in this copy
 * @param files every file but the manifest and its signature, by path
 */
public record Manifest(
    String kind,
    int format,
    UUID filing,
    String reference,
    String title,
    String organisationName,
    String period,
    String status,
    String copy,
    Instant madeAt,
    List<Head> heads,
    List<Listed> files) {

  static final String KIND = "dossier";
  static final int FORMAT = 1;

  /** One file. */
  public record Listed(String path, String sha256) {
    public Listed {
      requireNonNull(path);
      requireNonNull(sha256);
    }
  }

  /** It is read from files that anyone may have made. */
  public Manifest {
    Stream.of(kind, filing, reference, title, organisationName, period, status, madeAt)
        .forEach(Objects::requireNonNull);
    if (Codes.find(Copy.class, copy).isEmpty()) {
      throw new IllegalArgumentException("No such copy: " + copy);
    }
    heads = List.copyOf(heads);
    files = List.copyOf(files);
  }

  public Copy madeFor() {
    return Codes.find(Copy.class, copy).orElseThrow();
  }
}
