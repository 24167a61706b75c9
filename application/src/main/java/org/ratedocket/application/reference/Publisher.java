package org.ratedocket.application.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.History;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Publication;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;

/** Keeps a dataset's row for a period in step with the decision that is in force for it. */
public record Publisher(Datasets datasets, Documents documents, History history) {
  /**
   * Makes the next version, unless the row would stay as it is. Lock the dataset first.
   *
   * @param row empty if no decision is in force
   */
  public void publish(
      Dataset dataset,
      Period period,
      Map<String, String> row,
      DatasetVersion.Cause cause,
      Act act) {
    Optional<DatasetVersion> current = datasets.current(dataset.id());
    int number = current.map(DatasetVersion::number).orElse(0) + 1;
    String file = cause.reference() + "-" + number + ".csv";
    List<Map<String, Entry>> before = current.map(datasets::rows).orElse(List.of());
    List<Map<String, Entry>> rows =
        ImportMode.MERGE.apply(
            dataset,
            before.stream()
                .filter(old -> !isDecided(old) || !dataset.day(old).equals(period.start()))
                .toList(),
            row.isEmpty() ? List.of() : List.of(cited(row, file)));
    Changes changes = Changes.between(dataset, before, rows);
    if (changes.unchanged() == rows.size() && changes.removed().isEmpty()) {
      return;
    }
    // Only the row: the decision itself holds the company's figures, and administrators may read
    // this file.
    List<String> headings = dataset.table().columns().stream().map(Field::name).toList();
    String csv =
        (String.join(",", headings) + "\n" + String.join(",", row.values())).strip() + "\n";
    DatasetVersion version =
        new DatasetVersion(
            dataset.id(),
            number,
            act.by(),
            act.at(),
            ImportMode.MERGE,
            new DatasetVersion.Source(file, documents.keep(csv.getBytes(UTF_8)), headings),
            datasets.keep(rows),
            DatasetVersion.Counts.of(rows, changes),
            DatasetVersion.Coverage.of(dataset, rows),
            Choices.NONE,
            cause);
    Map<String, String> details =
        Map.of(
            "version", Integer.toString(number),
            "file", file,
            "decision", cause.reference(),
            "sha256", datasets.seal(version));
    history.append(
        DatasetArchive.stream(dataset),
        new Act(act.name(), act.by(), act.role(), act.at(), details));
  }

  /** Refuses an import that would add, change or remove a row in a decision's name. */
  static void requireDecisionsKept(Changes changes) {
    List<String> touched =
        Stream.of(
                changes.added().stream(),
                changes.removed().stream(),
                changes.changed().stream().flatMap(row -> Stream.of(row.before(), row.after())))
            .flatMap(rows -> rows)
            .flatMap(row -> Stream.ofNullable(row.get(Publication.DECISION.name())))
            .map(Entry::text)
            .distinct()
            .toList();
    if (!touched.isEmpty()) {
      throw new Refusal(Upload.FILE, Labels.REFERENCE.text("decidedRows", touched));
    }
  }

  private static boolean isDecided(Map<String, Entry> row) {
    return row.containsKey(Publication.DECISION.name());
  }

  private static Map<String, Entry> cited(Map<String, String> row, String file) {
    Map<String, Entry> cited = new LinkedHashMap<>();
    row.forEach(
        (column, text) ->
            cited.put(column, new Entry(text, new SourceCell(file, null, 2, cited.size() + 1))));
    return cited;
  }
}
