package org.ratedocket.application.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Holds a stream's versions, decision or checkpoints, and their files, against their hashes. */
final class SealCheck {
  private static final String DECIDE = Codes.of(Action.DECIDE);

  /** The acts that seal a row, by the first word of their stream. */
  private static final Map<String, Set<String>> SEALING =
      Map.of(
          "filing",
          Set.of(Codes.of(Action.SUBMIT), DECIDE),
          "dataset",
          Set.of("import"),
          "law",
          Set.of("import"),
          Checkpoint.STREAM,
          Set.of(Checkpoint.KIND));

  private static final Pattern PAPERS_FILE = Pattern.compile("(file\\.\\d+)\\.sha256");

  private final Documents documents;
  private final StreamCheck stream;
  private final List<Holdings.SealedRow> unclaimed;
  private final Set<String> filesRead = new HashSet<>();

  SealCheck(Evidence evidence, StreamCheck stream) {
    this.documents = evidence.archive().documents();
    this.stream = stream;
    this.unclaimed = new ArrayList<>(evidence.holdings().sealed(stream.stream()));
  }

  /** Each sealing event has its row, and each row its event. */
  void againstEvents() {
    Set<String> sealing = SEALING.getOrDefault(stream.stream().split("/", 2)[0], Set.of());

    for (Event event : stream.events()) {
      String action = event.act().name();
      Map<String, String> details = event.act().details();
      String version = details.getOrDefault("version", "");
      if (sealing.contains(action) && version.matches("\\d{1,9}")) {
        expect(
            event.number(),
            action,
            action.equals(DECIDE) ? 0 : Integer.parseInt(version),
            details.getOrDefault("sha256", ""));
      }
      details.forEach(
          (key, sha256) -> {
            Matcher file = PAPERS_FILE.matcher(key);
            if (file.matches()) {
              expect(event.number(), new FileHash(details.getOrDefault(file.group(1), ""), sha256));
            }
          });
    }
    if (stream.hasSoundChain()) {
      unclaimed.forEach(
          row ->
              stream.report(
                  Discrepancy.Kind.SEALED_UNRECORDED, 0, name(row.action(), row.number())));
    }
  }

  void expect(int event, String action, int number, String sha256) {
    Optional<Holdings.SealedRow> row =
        unclaimed.stream()
            .filter(stored -> stored.action().equals(action) && stored.number() == number)
            .findFirst();
    if (row.isEmpty()) {
      stream.report(Discrepancy.Kind.SEALED_MISSING, event, name(action, number));
      return;
    }
    unclaimed.remove(row.get());
    if (row.get().sha256().equals(sha256)) {
      row.get().files().forEach(file -> expect(event, file));
    } else {
      stream.report(Discrepancy.Kind.SEALED_ALTERED, event, name(action, number));
    }
  }

  private void expect(int event, FileHash file) {
    try {
      if (filesRead.add(file.sha256())) {
        documents.read(file.sha256());
      }
    } catch (Tampered e) {
      stream.report(
          Discrepancy.Kind.FILE_ALTERED,
          event,
          file.name().isEmpty()
              ? Labels.text("sealed.rows")
              : Labels.text("sealed.file", file.name()));
    }
  }

  private static Text name(String action, int number) {
    return Labels.text(
        action.equals(DECIDE)
            ? "sealed.decision"
            : action.equals(Checkpoint.KIND) ? "sealed.checkpoint" : "sealed.version",
        number);
  }
}
