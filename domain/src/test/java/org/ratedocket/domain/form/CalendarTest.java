package org.ratedocket.domain.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.threeten.extra.YearQuarter;

class CalendarTest {
  private static final Map<String, Calendar<?>> KINDS =
      Map.of(
          "day",
          Calendar.DAY,
          "month",
          Calendar.MONTH,
          "quarter",
          Calendar.QUARTER,
          "year",
          Calendar.YEAR);

  private static <T> String respelt(Calendar<T> kind, String typed) {
    try {
      return kind.write(kind.read(typed));
    } catch (Unreadable e) {
      return e.reason().key();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "day, 2024-6-7, 2024-06-07",
    "day, 7.6.2024, 2024-06-07",
    "day, 7 june 2024, 2024-06-07",
    "day, 07 Jun 2024, 2024-06-07",
    "day, 2024-02-29, 2024-02-29",
    "month, 6/2024, 2024-06",
    "month, June 2024, 2024-06",
    "month, 2024-6, 2024-06",
    "quarter, 2024q2, 2024Q2",
    "quarter, 2024-Q2, 2024Q2",
    "quarter, Q2 2024, 2024Q2",
    "year, 1900, 1900",
    "year, 2299, 2299"
  })
  void readsEachSpelling(String kind, String typed, String stored) {
    assertThat(respelt(KINDS.get(kind), typed)).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource({
    "day, 2023-02-29",
    "day, 2100-02-29",
    "day, 2024-04-31",
    "day, 03/04/2020",
    "day, 7.6.24",
    "day, 45450",
    "day, 2024-06",
    "day, -2024-06-07",
    "day, 7.6.-2024",
    "day, 7.6.+20245",
    "month, June -2024",
    "month, 2024-13",
    "month, 2024-06-07",
    "quarter, 2024Q5",
    "quarter, 2024Q0",
    "quarter, Q2 -2024",
    "year, 24",
    "year, 20245",
    "year, +20245",
    "year, 2024.0"
  })
  void refusesWhatIsNotOnTheCalendarOrCouldBeMisread(String kind, String typed) {
    assertThat(respelt(KINDS.get(kind), typed)).isEqualTo("notInCalendar." + kind);
  }

  @ParameterizedTest
  @CsvSource({
    "day, 1899-12-31",
    "day, 1.1.2300",
    "month, 0224-06",
    "quarter, 3024Q1",
    "year, 1899"
  })
  void refusesAYearThatMustBeASlip(String kind, String typed) {
    assertThat(respelt(KINDS.get(kind), typed)).isEqualTo("outOfCalendar");
  }

  @Property(seed = "1")
  void readsBackWhatItWrites(@ForAll @IntRange(max = 146_096) int daysSince1900) {
    LocalDate day = LocalDate.of(1900, 1, 1).plusDays(daysSince1900);
    assertReadBack(Calendar.DAY, day);
    assertReadBack(Calendar.MONTH, YearMonth.from(day));
    assertReadBack(Calendar.QUARTER, YearQuarter.from(day));
    assertReadBack(Calendar.YEAR, Year.from(day));
  }

  @Property(seed = "2", tries = 5000)
  void anyTextIsRefusedOrStoredInASpellingThatReadsAgain(@ForAll("scraps") String typed) {
    for (Calendar<?> kind : KINDS.values()) {
      String stored = respelt(kind, typed);
      if (!stored.contains("Calendar")) {
        assertThat(respelt(kind, stored)).isEqualTo(stored);
      }
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of("2024", "1", "12", "99999999999", "-", "+", ".", "/", " ", "Q", "May ")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private static <T> void assertReadBack(Calendar<T> kind, T value) {
    assertThat(kind.read(kind.write(value))).isEqualTo(value);
  }

  @Property(seed = "11", tries = 3000)
  void theShortWayReadsAStoredDayAsThePatternsDo(
      @ForAll @IntRange(min = 1890, max = 2310) int year,
      @ForAll @IntRange(max = 13) int month,
      @ForAll @IntRange(max = 32) int day) {
    String typed = "%d-%02d-%02d".formatted(year, month, day);
    String expected;
    try {
      expected = Calendar.DAY.inAnySpelling(typed).toString();
    } catch (Unreadable e) {
      expected = e.reason().key();
    }
    assertThat(respelt(Calendar.DAY, typed)).isEqualTo(expected);
  }
}
