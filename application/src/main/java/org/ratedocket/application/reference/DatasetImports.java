package org.ratedocket.application.reference;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.application.storage.HeldFiles;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;

/** An admin makes a dataset's next version from a file: upload, preview, confirm. */
public final class DatasetImports {
  static final int MOST_ROWS = 100_000;

  /** A file and what to do with it. */
  public record Request(String dataset, Upload file, ImportMode mode, Choices choices) {}

  private final DatasetArchive archive;
  private final ReferenceData data;
  private final Importer importer;
  private final Clock clock;

  public DatasetImports(
      DatasetArchive archive, Importer importer, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.data = new ReferenceData(archive, catalogue);
    this.importer = importer;
    this.clock = clock;
  }

  public static boolean allows(Caller caller) {
    return caller.has(Role.ADMIN);
  }

  /** The dataset, for a caller about to import into it. */
  public Dataset require(Caller caller, String id) {
    caller.require(Labels.REFERENCE.text("verb.import"), Role.ADMIN);
    return data.dataset(id);
  }

  /** Keeps a file for a day, so that its preview can be looked at and its questions answered. */
  public UUID hold(Caller caller, String id, Upload file) {
    require(caller, id);
    Instant now = clock.instant();
    return archive.transactions().run(() -> archive.heldFiles().hold("dataset/" + id, file, now));
  }

  public Upload held(Caller caller, String id, UUID upload) {
    require(caller, id);
    return archive
        .transactions()
        .run(() -> archive.heldFiles().held("dataset/" + id, upload))
        .orElseThrow(HeldFiles::gone);
  }

  /** Changes nothing. */
  public DatasetPreview preview(Caller caller, Request request) {
    Table table = require(caller, request.dataset()).table();
    DatasetView current = data.current(request.dataset());
    SourceFile file =
        SourceFile.of(freeName(current, request.file().name()), request.file().content());
    TableImport first = importer.readTable(file, table, request.choices());
    Map<String, String> answers = new HashMap<>();
    current.versions().stream()
        .filter(version -> version.source().headings().equals(DatasetPreview.headings(first)))
        .findFirst()
        .ifPresent(version -> answers.putAll(version.mapping().answers()));
    answers.putAll(request.choices().answers());
    Choices choices = new Choices(answers);
    boolean remembered = !choices.equals(request.choices());
    TableImport read = remembered ? importer.readTable(file, table, choices) : first;
    return DatasetPreview.of(current, file.name(), read, choices, remembered, request.mode());
  }

  /**
   * Keeps the rows, the file and the event, or none of them.
   *
   * @param seen the version against which the admin saw the changes; 0 for none
   */
  public DatasetVersion confirm(Caller caller, int seen, Request request) {
    DatasetPreview preview = preview(caller, request);
    requireStill(seen, preview.current().version());
    DatasetPreview.Next next = preview.next();
    if (next == null) {
      throw new Refusal(preview.obstacles());
    }
    Publisher.requireDecisionsKept(next.changes());
    return archive
        .transactions()
        .run(
            () -> {
              archive.datasets().lock(request.dataset());
              requireStill(seen, archive.datasets().current(request.dataset()).orElse(null));
              DatasetVersion version = keep(caller, request, preview, next);
              Map<String, String> details =
                  Map.of(
                      "version", Integer.toString(version.number()),
                      "file", version.source().name(),
                      "sha256", archive.datasets().seal(version));
              archive
                  .history()
                  .append(
                      DatasetArchive.stream(preview.current().dataset()),
                      new Act(
                          "import", caller.person(), Role.ADMIN, version.importedAt(), details));
              return version;
            });
  }

  private DatasetVersion keep(
      Caller caller, Request request, DatasetPreview preview, DatasetPreview.Next next) {
    Dataset dataset = preview.current().dataset();
    List<Map<String, Entry>> rows = next.rows();
    Changes changes = next.changes();
    return new DatasetVersion(
        dataset.id(),
        preview.current().number() + 1,
        caller.person(),
        clock.instant(),
        request.mode(),
        new DatasetVersion.Source(
            preview.fileName(),
            archive.documents().keep(request.file().content()),
            DatasetPreview.headings(preview.read())),
        archive.datasets().keep(rows),
        DatasetVersion.Counts.of(rows, changes),
        DatasetVersion.Coverage.of(dataset, rows),
        preview.mapping(),
        null);
  }

  private static void requireStill(int seen, @Nullable DatasetVersion current) {
    int number = current == null ? 0 : current.number();
    if (current != null && seen < number) {
      throw Labels.declined(
          Declined.Ground.CONFLICT,
          "overtaken",
          current.importedBy().name(),
          number,
          current.importedAt());
    } else if (seen != number) {
      throw Labels.declined(Declined.Ground.CONFLICT, "notYetThatVersion", seen, number);
    }
  }

  /** Publishers reuse one name, but a cited cell must be in just one file. */
  private static String freeName(DatasetView current, String wanted) {
    Set<String> taken =
        current.versions().stream()
            .map(version -> version.source().name())
            .collect(Collectors.toSet());
    String name = wanted;
    for (int copy = current.number() + 1; taken.contains(name); copy++) {
      name = wanted.replaceFirst("(\\.[^.]*)?$", " (" + copy + ")$1");
    }
    return name;
  }
}
