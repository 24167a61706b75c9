package org.ratedocket.application.time;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.time.Year;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calendar.WorkingDays;

class PublicHolidaysTest {
  private static final WorkingDays WEEK = WorkingDays.except();

  /** On weekdays. The library lists what every province or state keeps; we add the federal days. */
  @ParameterizedTest
  @CsvSource({
    "CA, easterMonday victoria thanksgiving remembrance boxing reconciliation",
    "DK,''",
    "FR,''",
    "NL,''",
    "SI,''",
    "US, columbus"
  })
  void agreeWithAnIndependentLibrary(String country, String federal) {
    HolidayManager library =
        HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    Set<LocalDate> theirs = new HashSet<>();
    for (int year = 2009; year <= 2041; year++) {
      library.getHolidays(Year.of(year)).forEach(holiday -> theirs.add(holiday.getDate()));
    }
    HolidayCalendar ours = new HolidayCalendar(country, List.of());
    assertThat(
            weekdays()
                .filter(day -> ours.on(day).isPresent() != theirs.contains(day))
                .map(
                    day ->
                        ours.on(day)
                            .map(found -> found.name().key().replace("holiday.", ""))
                            .orElse("theirs " + day.toString().substring(5)))
                .distinct()
                .collect(joining(" ")))
        .isEqualTo(federal);
  }

  /** A calculator has no database, so it holds its own rules. They must not drift from these. */
  @ParameterizedTest
  @CsvSource({"BO, bo.fares.OfficeDays, NATIONAL", "DK, dk.route.OverdueBill, WORKING_DAYS"})
  void agreeWithTheCalculators(String country, String holder, String name) throws Exception {
    Catalogue.installed().calculators();
    Field field = Class.forName("org.ratedocket.domain.regime." + holder).getDeclaredField(name);
    field.setAccessible(true);
    WorkingDays theirs = (WorkingDays) field.get(null);
    WorkingDays ours = new HolidayCalendar(country, List.of()).workingDays();
    assertThat(weekdays().filter(day -> ours.isHoliday(day) != theirs.isHoliday(day))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "CA, 2026-05-18, Victoria Day",
    "CA, 2027-05-24, Victoria Day",
    "CA, 2026-10-12, Thanksgiving",
    "US, 2026-10-12, Columbus Day",
    "BQ, 2025-04-26, King’s Day"
  })
  void thoseThatItLacksFallOnTheirDays(String country, LocalDate day, String name) {
    assertThat(
            new HolidayCalendar(country, List.of())
                .on(day)
                .map(found -> Wording.ENGLISH.say(found.name())))
        .contains(name);
  }

  @Test
  void everyHolidayHasAName() {
    assertThat(
            Catalogue.installed().regimes().stream()
                .flatMap(regime -> PublicHolidays.of(regime.country()).stream()))
        .isNotEmpty()
        .allMatch(holiday -> Wording.ENGLISH.find(holiday.name()).isPresent());
  }

  private static Stream<LocalDate> weekdays() {
    return LocalDate.of(2010, 1, 1).datesUntil(LocalDate.of(2041, 1, 1)).filter(WEEK::isWorkingDay);
  }
}
