package org.ratedocket.application.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.time.HolidayChanges;
import org.ratedocket.application.time.Office;

/** The times of all decisions are kept between requests, and must follow every change. */
class OutcomesTest {
  /** A Tuesday in La Paz. The study has three working days. */
  private static final Instant SUBMITTED = Instant.parse("2031-07-01T15:00:00Z");

  private final Office office = new Office();
  private final List<Statistics.Span> decided = new ArrayList<>();
  private int rowsRead;
  private final Outcomes outcomes =
      new Outcomes(
          office.archive,
          Office.port(
              Statistics.class,
              Map.of(
                  "decisions",
                  none -> decided.size(),
                  "spans",
                  given -> after((Instant) given[1]))),
          office.catalogue,
          new Lists(office.archive, office.catalogue, office.clock));

  @Test
  void onlyNewDecisionsAreRead() {
    decideAfter(1);
    assertThat(pace()).isEqualTo("1 decided, median 1, longest 1, 1 in time");
    decideAfter(6);
    assertThat(pace()).isEqualTo("2 decided, median 3.5, longest 6, 1 in time");
    assertThat(rowsRead).isEqualTo(2);
  }

  @Test
  void oneThatIsCommittedAfterALaterOneIsNotMissed() {
    decideAfter(6);
    assertThat(pace()).startsWith("1 decided");
    decideAfter(2);
    decideAfter(9);
    assertThat(pace()).isEqualTo("3 decided, median 6, longest 9, 1 in time");
  }

  @Test
  void aNewHolidayCountsForEarlierDecisions() {
    decideAfter(6);
    assertThat(pace()).endsWith("0 in time");
    office.holidays.add(new HolidayChanges.Change(LocalDate.of(2031, 7, 2), "Office closed"));
    assertThat(pace()).endsWith("1 in time");
  }

  private void decideAfter(int days) {
    decided.add(
        new Statistics.Span(Office.STUDY.id(), SUBMITTED, SUBMITTED.plus(Duration.ofDays(days))));
  }

  private List<Statistics.Span> after(Instant moment) {
    List<Statistics.Span> later =
        decided.stream().filter(span -> span.decided().isAfter(moment)).toList();
    rowsRead += later.size();
    return later;
  }

  private String pace() {
    Outcomes.Pace pace = outcomes.paces(Office.ANALYST, Search.of(null, status -> false)).get(0);
    return "%s decided, median %s, longest %s, %s in time"
        .formatted(
            pace.days().decided(),
            pace.days().median(),
            pace.days().longest(),
            pace.statutory().kept());
  }
}
