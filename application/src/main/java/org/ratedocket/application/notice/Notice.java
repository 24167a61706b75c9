package org.ratedocket.application.notice;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.time.Topic;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Codes;

/**
 * Something that people should know.
 *
 * @param kind the code of an act on a filing, {@link #EXTENSION}, {@link #REMINDER} or the kind of
 *     an invoice
 * @param detail the code of a decision's status, an appeal's effect or a deadline's kind; an
 *     invoice's total and currency; or empty
 * @param by who did it, and so is not told; null for a reminder
 * @param day a deadline that it sets or recalls, or the day of a meeting
 * @param words the start of what its author wrote; may be empty
 */
public record Notice(
    UUID id,
    Audience audience,
    String kind,
    String detail,
    Topic topic,
    @Nullable Person by,
    Instant at,
    @Nullable LocalDate day,
    String words) {
  public static final String EXTENSION = "extendDeadline";
  public static final String REMINDER = "reminder";

  /** The company on whose side this reader is, and about which no notice for staff reaches them. */
  public static @Nullable String ownCompany(Caller reader) {
    return Subject.AUTHORITY.equals(reader.organisation()) ? null : reader.organisation();
  }

  /** The number of the invoice or note that it tells of. Its topic's type is then the regime. */
  public Optional<String> invoice() {
    return Codes.find(Invoice.Kind.class, kind).map(unused -> topic.subject().matter());
  }

  boolean isFor(Caller reader) {
    return Audience.of(reader).contains(audience)
        && (audience.kind() == Audience.Kind.COMPANY
            || !topic.subject().organisation().equals(ownCompany(reader)));
  }
}
