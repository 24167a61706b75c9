package org.ratedocket.application.dossier;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.replay.Replayer;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.PublishedKey;

/** Checks a dossier with nothing but the file and this release's calculators. */
public record Verifier(CanonicalJson json, Catalogue catalogue, Verifier.Limits limits) {
  private static final Pattern PEM =
      Pattern.compile(
          "\\s*-----BEGIN PUBLIC KEY-----([A-Za-z0-9+/=\\s]{1,200})-----END PUBLIC KEY-----\\s*");

  /** How much a ZIP may unpack to. */
  public record Limits(int files, long bytesEach, long bytesInAll) {
    public static final Limits USUAL = new Limits(200_000, 512L << 20, 16L << 30);
  }

  /** The one public key of a PEM file. */
  public static Optional<PublishedKey> key(String pem) {
    Matcher found = PEM.matcher(pem);
    try {
      return found.matches()
          ? Optional.of(
              new PublishedKey(1, Instant.EPOCH, found.group(1).replaceAll("\\s", ""), null))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Goes on to the contents only if the files are those that were signed.
   *
   * @param trusted the fingerprint of the signing key or of one that it follows from; null for any
   * @throws IOException if the file cannot be opened at all
   */
  public Verification verify(Path file, @Nullable String trusted) throws IOException {
    List<Problem> problems = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Unpacked files = new Unpacked(zip, limits, problems);
      if (files.scan()) {
        return examine(file, new Examination(files, json, problems), trusted);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      problems.add(new Problem(Problem.Kind.NOT_A_ZIP, ""));
    }
    return new Verification(null, null, problems, List.of(), List.of());
  }

  private Verification examine(Path file, Examination dossier, @Nullable String trusted) {
    ManifestCheck check = new ManifestCheck(dossier);
    Manifest manifest = check.manifest().orElse(null);
    String signer = manifest == null ? null : check.signer().orElse(null);
    if (manifest != null) {
      check.files(manifest);
    }
    if (dossier.problems().isEmpty()) {
      dossier.require(dossier.files().readsAlikeFromTheFront(file), Problem.Kind.TWO_FACED, "");
    }
    if (manifest == null || signer == null || !dossier.problems().isEmpty()) {
      return new Verification(manifest, signer, dossier.problems(), List.of(), List.of());
    }
    List<Event> events = new EventCheck(dossier, manifest).events();
    List<Replayed> replays =
        new RecordCheck(dossier, manifest, new Replayer(catalogue)).against(events);
    check
        .keys(signer)
        .ifPresent(
            keys -> {
              new ReceiptCheck(dossier, manifest, keys).against(events);
              dossier.require(
                  trusted == null || keys.vouches(trusted, signer),
                  Problem.Kind.OTHER_KEY,
                  Layout.SIGNING_KEY);
            });
    return new Verification(manifest, signer, dossier.problems(), events, replays);
  }
}
