package org.ratedocket.application.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Gap;
import org.ratedocket.domain.reference.ImportMode;

/**
 * What one import or decision made of a dataset. It never changes.
 *
 * @param number from 1
 * @param sha256 of the document that holds all its rows, each value with its cell
 * @param coverage null for a dataset without dates or rows
 * @param mapping the columns and units that the admin chose, for the next file with these headings
 * @param decision null for an import
 */
public record DatasetVersion(
    String dataset,
    int number,
    Person importedBy,
    Instant importedAt,
    ImportMode mode,
    Source source,
    String sha256,
    Counts counts,
    @Nullable Coverage coverage,
    Choices mapping,
    @Nullable Cause decision) {
  /**
   * The decision that came into force or ceased to be in force.
   *
   * @param sha256 its seal
   */
  public record Cause(String reference, String sha256, boolean inForce) {}

  /**
   * The file as it was sent. No other version of the dataset has a file of this name.
   *
   * @param headings of all its columns, in order
   */
  public record Source(String name, String sha256, List<String> headings) {}

  /** How many rows it has, and how they differ from the version before. */
  public record Counts(int rows, int added, int changed, int removed) {
    static Counts of(List<Map<String, Entry>> rows, Changes changes) {
      return new Counts(
          rows.size(), changes.added().size(), changes.changed().size(), changes.removed().size());
    }
  }

  /** The days of the first and last rows, and how many gaps lie between. */
  public record Coverage(LocalDate first, LocalDate last, int gaps) {
    static @Nullable Coverage of(Dataset dataset, List<Map<String, Entry>> rows) {
      return dataset.dateColumn().isEmpty() || rows.isEmpty()
          ? null
          : new Coverage(
              dataset.day(rows.get(0)),
              dataset.day(rows.get(rows.size() - 1)),
              Gap.in(dataset, rows).size());
    }
  }
}
