package org.ratedocket.application.filing;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.reference.Supplied;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.form.Entries;

/**
 * What a company submitted, with the results as they were then. It never changes.
 *
 * @param number from 1
 * @param entries with the rows that were drawn from reference data, so that it stands alone
 * @param referenceData null for a type that draws on none
 * @param supplied null for a type that has no such inputs
 */
public record Version(
    UUID filing,
    String reference,
    int number,
    String type,
    String title,
    String organisation,
    String organisationName,
    String period,
    @Nullable String matter,
    Person submittedBy,
    Instant submittedAt,
    Entries entries,
    List<Attachment> attachments,
    Report report,
    @Nullable List<Drawn> referenceData,
    @Nullable List<Supplied> supplied) {
  public List<Supplied> origins() {
    return supplied == null ? List.of() : supplied;
  }

  public List<Drawn> drawn() {
    return referenceData == null ? List.of() : referenceData;
  }
}
