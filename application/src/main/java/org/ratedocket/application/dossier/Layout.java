package org.ratedocket.application.dossier;

import java.text.Normalizer;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.domain.filing.Attachment;

/** Where each thing lies in a dossier. docs/dossier.md publishes this. */
public final class Layout {
  static final String README = "README.txt";
  static final String MANIFEST = "manifest.json";
  static final String SIGNATURE = "manifest.sig";
  static final String SIGNING_KEY = "signing-key.pem";
  static final String KEYS = "keys/keys.json";
  static final String DECISION = "decision.json";
  static final String VERSIONS = "versions/";
  static final String RECEIPTS = "receipts/";
  static final String EVENTS = "events/";
  static final String ATTACHMENTS = "attachments/";
  static final String READABLE = "readable/";

  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_PATH = 240;
  private static final Pattern SEGMENT = Pattern.compile("\\w([\\w.-]*[\\w-])?");

  private Layout() {}

  /** Whether it unpacks under its own name, and inside its folder, on any system. */
  static boolean isPlain(String path) {
    return path.length() <= LONGEST_PATH
        && Stream.of(path.split("/", -1)).allMatch(SEGMENT.asMatchPredicate());
  }

  static String key(int number) {
    return "keys/key-" + number + ".pem";
  }

  static String version(int number) {
    return VERSIONS + number + ".json";
  }

  static String receipt(int number) {
    return RECEIPTS + number + ".json";
  }

  static String referenceData(Drawn drawn) {
    return "reference-data/" + drawn.dataset() + "/" + drawn.version() + ".json";
  }

  static String link(UUID filing, String stream, int number) {
    return event(filing, stream, number) + ".link.json";
  }

  static String content(UUID filing, String stream, int number) {
    return event(filing, stream, number) + ".content.json";
  }

  /** The folder is the file's hash. Its name in full is in the record that it is attached to. */
  public static String attachment(Attachment file) {
    String name =
        Normalizer.normalize(file.name(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.-]", "_");
    String cut = name.substring(Math.max(0, name.length() - LONGEST_NAME));
    return ATTACHMENTS + file.sha256() + "/" + cut.replaceAll("^[.-]|\\.$", "_");
  }

  private static String event(UUID filing, String stream, int number) {
    String folder = stream.equals(Annals.shared(filing)) ? "filing" : "deliberation";
    return String.format(Locale.ROOT, "%s%s/%06d", EVENTS, folder, number);
  }
}
