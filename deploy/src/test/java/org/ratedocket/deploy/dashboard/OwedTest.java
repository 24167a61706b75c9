package org.ratedocket.deploy.dashboard;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Owed;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;

/** What is due at chosen moments. */
class OwedTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Instant DECEMBER = Instant.parse("2026-12-21T12:00:00Z");

  /** A postal claim is due on 30 June of the next year, in Ljubljana. */
  @ParameterizedTest
  @CsvSource({
    "2026-06-30T21:59:59Z, 2020-01-01T00:00:00Z, 2024! 2025",
    "2026-06-30T22:00:00Z, 2020-01-01T00:00:00Z, 2025! 2026",
    "2026-12-01T00:00:00Z, 2026-06-30T21:59:59Z, 2025! 2026",
    "2026-12-01T00:00:00Z, 2026-06-30T22:00:00Z, 2026"
  })
  void theNextPeriodIsOwedAndTheLastIfTheCompanyWasEnrolledByThen(
      Instant now, Instant enrolled, String owed) {
    assertThat(owed("si-postal-claim", now, enrolled, Map.of())).isEqualTo(owed);
  }

  @Test
  void anExtendedPeriodIsOwedHoweverManyHaveFallenDueSince() {
    Map<String, LocalDate> extended =
        Map.of(
            "2026-06",
            LocalDate.of(2026, 7, 15),
            "2026-09",
            LocalDate.of(2026, 12, 21),
            "2026-10",
            LocalDate.of(2026, 12, 20));

    assertThat(owed("fr-sara-monthly-price", DECEMBER, Instant.EPOCH, extended))
        .isEqualTo("2026-09 2026-10! 2026-12! 2027-01");
  }

  @Test
  void onlyThePeriodsOfACycleAreOwed() {
    assertThat(owed("bo-fare-indexation", DECEMBER, Instant.EPOCH, Map.of()))
        .isEqualTo("2026-10! 2027-04");
  }

  @Test
  void everyTypeWithADeadlineOwesAtMostTwoPeriodsAndNoneAfterItsRepeal() {
    for (FilingType type : CATALOGUE.filingTypes()) {
      if (type.deadline() != null) {
        assertThat(
                new Owed(type, DECEMBER)
                    .periods(Instant.EPOCH, period -> type.dueOn(period).orElseThrow()))
            .as(type.id())
            .hasSizeLessThanOrEqualTo(2)
            .noneMatch(type::isAfterRepeal);
      }
    }
  }

  /** One that is overdue is marked with "!". */
  private static String owed(
      String id, Instant now, Instant enrolled, Map<String, LocalDate> extended) {
    FilingType type = CATALOGUE.filingType(id);
    Function<Period, LocalDate> dueOn =
        period -> extended.getOrDefault(period.code(), type.dueOn(period).orElseThrow());
    Owed owed = new Owed(type, now);
    return owed.periods(enrolled, dueOn).stream()
        .map(period -> period.code() + (owed.hasPassed(dueOn.apply(period)) ? "!" : ""))
        .collect(joining(" "));
  }
}
