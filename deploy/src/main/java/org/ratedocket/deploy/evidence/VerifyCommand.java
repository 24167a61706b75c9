package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dossier.Manifest;
import org.ratedocket.application.dossier.Verification;
import org.ratedocket.application.dossier.Verifier;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.persistence.signing.StoredCanonicalJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ratedocket verify}. */
@Command(
    name = "verify",
    sortOptions = false,
    description = "Check a dossier offline. Exits 0 only if it is intact.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class VerifyCommand implements Callable<Integer> {
  private static final int LONGEST_PEM = 1_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DOSSIER.zip", description = "The dossier, as it was downloaded.")
  private Path file;

  @Option(
      names = "--key",
      paramLabel = "FINGERPRINT|KEY.pem",
      description = "Accept only this key of the authority's, or a later one that follows from it.")
  private @Nullable String key;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() {
    String trusted = key == null ? null : fingerprint(key);
    Lines errors = new Lines(spec.commandLine().getErr());
    if (!Files.isRegularFile(file)) {
      errors.say("noSuchFile", file);
      return 1;
    }
    try {
      Verification found =
          new Verifier(new StoredCanonicalJson(), Catalogue.installed(), Verifier.Limits.USUAL)
              .verify(file, trusted);
      print(found, new Lines(spec.commandLine().getOut()));
      return found.isIntact() ? 0 : 1;
    } catch (IOException | UncheckedIOException e) {
      errors.say("unreadable", file, String.valueOf(e.getMessage()));
      return 1;
    }
  }

  private void print(Verification found, Lines lines) {
    Manifest manifest = found.manifest();
    String signer = found.signer();
    if (manifest != null && signer != null) {
      lines.say(
          "dossier",
          manifest.reference(),
          manifest.title(),
          manifest.period(),
          manifest.organisationName());
      lines.say("copy", manifest.madeFor().label(), manifest.madeAt());
      lines.say("signer", signer);
    }
    found.replays().forEach(lines::replayed);
    if (manifest == null || !found.isIntact()) {
      found.problems().forEach(problem -> lines.line(Wording.ENGLISH.say(problem.text())));
      lines.say("notIntact", found.problems().size());
      return;
    }
    lines.say("checked", manifest.files().size(), found.events().size());
    if (found.withheld() > 0) {
      lines.say("withheld", found.withheld());
    }
    if (found.skipped() > 0) {
      lines.say("skipped", found.skipped());
    }
    lines.say(key == null ? "notPinned" : "pinned");
    lines.say(found.replays().stream().anyMatch(Replayed::differs) ? "intactButDiffers" : "intact");
  }

  private String fingerprint(String given) {
    String bare = given.replaceAll("[:\\s]", "").toLowerCase(Locale.ROOT);
    return bare.matches("[0-9a-f]{64}")
        ? bare
        : pem(given)
            .map(PublishedKey::fingerprint)
            .orElseThrow(
                () -> new ParameterException(spec.commandLine(), Lines.word("badKey", given)));
  }

  private static Optional<PublishedKey> pem(String path) {
    try (InputStream in = Files.newInputStream(Path.of(path))) {
      return Verifier.key(new String(in.readNBytes(LONGEST_PEM), UTF_8));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
