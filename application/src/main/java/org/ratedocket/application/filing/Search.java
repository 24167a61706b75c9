package org.ratedocket.application.filing;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.text.Codes;

/**
 * Which filings to list, and in what order. A null or empty part selects any.
 *
 * @param statuses as the caller sees them
 * @param period selects the filings whose own period starts within it
 * @param words each must be found in the reference, company, matter, type or year
 * @param conditionsFrom selects decisions with a condition for this day or later
 */
public record Search(
    @Nullable String organisation,
    @Nullable String type,
    Set<Status> statuses,
    @Nullable Period period,
    @Nullable String analyst,
    @Nullable Boolean late,
    String words,
    @Nullable LocalDate conditionsFrom,
    Order order) {

  /** What a list can be sorted by. */
  public enum Key {
    STARTED,
    /** The latest submission; for a draft, its start. */
    SUBMITTED,
    DECIDED,
    REFERENCE,
    COMPANY,
    TYPE,
    PERIOD,
    STATUS
  }

  /** A key and its direction. */
  public record Order(Key key, boolean descending) {
    public String code() {
      return (descending ? "-" : "") + Codes.of(key);
    }
  }

  /** The latest started first. */
  public static Search of(@Nullable String organisation, Predicate<Status> wanted) {
    Set<Status> statuses = Stream.of(Status.values()).filter(wanted).collect(Collectors.toSet());
    return new Search(
        organisation, null, statuses, null, null, null, "", null, new Order(Key.STARTED, true));
  }

  public boolean selectsAll() {
    return equals(new Search(null, null, Set.of(), null, null, null, "", null, order));
  }

  public Search ofType(@Nullable String id) {
    return new Search(
        organisation, id, statuses, period, analyst, late, words, conditionsFrom, order);
  }

  public Search withConditionsFrom(LocalDate day) {
    return new Search(organisation, type, statuses, period, analyst, late, words, day, order);
  }

  public Search latestFirst(Key key) {
    return new Search(
        organisation,
        type,
        statuses,
        period,
        analyst,
        late,
        words,
        conditionsFrom,
        new Order(key, true));
  }
}
