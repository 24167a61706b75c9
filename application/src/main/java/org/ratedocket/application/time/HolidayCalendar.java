package org.ratedocket.application.time;

import java.time.LocalDate;
import java.time.Year;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.domain.calendar.WorkingDays;

/** One country's holidays: the built-in ones, as an administrator has amended them. */
final class HolidayCalendar {
  private final List<PublicHolidays.Named> builtIn;
  private final Map<LocalDate, HolidayChanges.Change> changes = new HashMap<>();

  HolidayCalendar(String country, List<HolidayChanges.Change> changed) {
    builtIn = PublicHolidays.of(country);
    changed.forEach(change -> changes.put(change.day(), change));
  }

  WorkingDays workingDays() {
    return WorkingDays.except(day -> on(day).filter(Calendars.Day::isHoliday).isPresent());
  }

  List<Calendars.Day> in(Year year) {
    return year.atDay(1)
        .datesUntil(year.plusYears(1).atDay(1))
        .flatMap(day -> on(day).stream())
        .toList();
  }

  /** Empty for a day that is no holiday and has not been removed as one. */
  Optional<Calendars.Day> on(LocalDate day) {
    HolidayChanges.Change change = changes.get(day);
    if (change != null && change.name() != null) {
      return Optional.of(
          new Calendars.Day(
              day, Labels.TIME.text("asTyped", change.name()), Calendars.Origin.ADDED));
    }
    Calendars.Origin origin = change == null ? Calendars.Origin.BUILT_IN : Calendars.Origin.REMOVED;
    return builtIn.stream()
        .filter(holiday -> holiday.rule().fallsOn(day))
        .findFirst()
        .map(holiday -> new Calendars.Day(day, holiday.name(), origin));
  }
}
