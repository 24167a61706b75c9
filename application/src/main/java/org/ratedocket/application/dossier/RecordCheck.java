package org.ratedocket.application.dossier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.replay.Agreement;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.replay.Replayer;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.form.Entry;

/** Holds versions and the decision against their events, and files against them, and recomputes. */
final class RecordCheck {
  private static final Pattern VERSION = Pattern.compile("versions/([1-9]\\d{0,8})\\.json");
  private static final Pattern PAPERS_FILE = Pattern.compile("file\\.\\d+\\.sha256");

  record SealedVersion(int format, Version version) {}

  record SealedDecision(int format, Decision decision) {}

  record Rows(int format, List<Map<String, Entry>> rows) {}

  private final Examination dossier;
  private final Manifest manifest;
  private final Replayer replayer;
  private final Set<String> attached = new HashSet<>();
  private final List<Replayed> replays = new ArrayList<>();

  RecordCheck(Examination dossier, Manifest manifest, Replayer replayer) {
    this.dossier = dossier;
    this.manifest = manifest;
    this.replayer = replayer;
  }

  List<Replayed> against(List<Event> events) {
    Set<String> recorded = new HashSet<>();
    for (Event event : events) {
      Map<String, String> details = event.act().details();
      if (Acts.is(event, Action.SUBMIT) || Acts.is(event, Action.DECIDE)) {
        String path =
            Acts.is(event, Action.DECIDE)
                ? Layout.DECISION
                : Layout.VERSIONS + details.get("version") + ".json";
        recorded.add(path);
        dossier.expect(path, details.get("sha256"));
      }
      details.keySet().stream()
          .filter(PAPERS_FILE.asMatchPredicate())
          .forEach(key -> attachment(details.getOrDefault(key, "")));
    }
    // The sealing of a determination is not published, so there the manifest alone vouches for it.
    if (manifest.madeFor() != Copy.PUBLISHED) {
      dossier.requireOnly(Layout.VERSIONS, recorded);
    }
    dossier.requireOnly(Layout.DECISION, recorded);
    Set<String> versions = dossier.files().under(Layout.VERSIONS);
    dossier.require(!versions.isEmpty(), Problem.Kind.MISSING, Layout.VERSIONS);
    versions.stream()
        .sorted(Comparator.comparing(String::length))
        .forEach(
            path -> {
              dossier.require(VERSION.matcher(path).matches(), Problem.Kind.UNRECORDED, path);
              guarded(path, () -> version(path));
            });
    if (dossier.has(Layout.DECISION)) {
      guarded(Layout.DECISION, this::decision);
    }
    dossier.requireOnly(Layout.ATTACHMENTS, attached);
    return replays;
  }

  private void version(String path) {
    Version version = dossier.read(path, SealedVersion.class).orElseThrow().version();
    dossier.require(
        version.filing().equals(manifest.filing())
            && version.reference().equals(manifest.reference())
            && path.equals(Layout.version(version.number())),
        Problem.Kind.NOT_AS_RECORDED,
        path);
    version.attachments().forEach(file -> attachment(file.sha256()));
    add(path, replayer.version(version, this::rows));
  }

  private void decision() {
    Decision decision =
        dossier.read(Layout.DECISION, SealedDecision.class).orElseThrow().decision();
    String decided = Layout.version(decision.version());
    dossier.expect(decided, decision.versionSha256());
    dossier.require(
        decision.filing().equals(manifest.filing()), Problem.Kind.NOT_AS_RECORDED, Layout.DECISION);
    Allowance allowance = decision.allowance();
    if (allowance != null) {
      dossier
          .read(decided, SealedVersion.class)
          .ifPresent(read -> add(Layout.DECISION, replayer.allowance(read.version(), allowance)));
    }
  }

  private Optional<List<Map<String, Entry>>> rows(Drawn drawn) {
    String path = Layout.referenceData(drawn);
    dossier.expect(path, drawn.sha256());
    return dossier.hash(path).equals(drawn.sha256())
        ? dossier.read(path, Rows.class).map(Rows::rows)
        : Optional.empty();
  }

  private void attachment(String sha256) {
    String folder = Layout.ATTACHMENTS + sha256 + "/";
    Set<String> paths = dossier.files().under(folder);
    dossier.require(!paths.isEmpty(), Problem.Kind.MISSING, folder);
    paths.forEach(path -> dossier.expect(path, sha256));
    attached.addAll(paths);
  }

  private void add(String path, Replayed replayed) {
    replays.add(replayed);
    dossier.require(replayed.agreement() != Agreement.FAULT, Problem.Kind.NOT_RECOMPUTED, path);
  }

  /** A record that parses may still lack any of its parts. */
  private void guarded(String path, Runnable check) {
    try {
      check.run();
    } catch (RuntimeException e) {
      dossier.report(Problem.Kind.UNREADABLE, path);
    }
  }
}
