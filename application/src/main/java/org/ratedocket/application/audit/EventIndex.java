package org.ratedocket.application.audit;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.domain.filing.Person;

/**
 * Finds events across all streams. Work on a draft is found only once something else has happened
 * to its filing, such as its submission, and never with its details.
 */
public interface EventIndex {
  /**
   * Which events. An empty or null part selects any.
   *
   * @param person their id
   * @param from the first day, in UTC
   * @param to the last day, in UTC
   */
  record Search(
      String kind,
      String reference,
      String person,
      String action,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {}

  /** An event, and the position after which to go on. */
  record Row(long position, Recorded event) {}

  /** What there is to search by. */
  record Choices(List<String> kinds, List<String> actions, List<Person> people) {}

  /** The latest first; from the very latest if {@code after} is 0. */
  List<Row> latest(Search search, long after, int most);

  /** By stream and number; from the very first if {@code after} is 0. */
  List<Row> byStream(Search search, long after, int most);

  Choices choices();
}
