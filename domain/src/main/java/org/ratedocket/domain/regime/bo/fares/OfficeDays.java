package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.regime.bo.fares.AirFares.AMENDED;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.calendar.Holiday;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** The days on which the ATT's time limits run. */
final class OfficeDays {
  static final Unit WORKING_DAYS = Unit.of("working days");
  static final Reading WORKING_WEEK = TERMS.reading("workingWeek", METHOD.article("24"));

  private static final Field<LocalDate> DATE = TERMS.day("date");
  private static final Field<Boolean> WORKED = TERMS.flag("worked").orElse(false);
  static final Table HOLIDAYS = TERMS.table("holidays", DATE, WORKED).keyedBy(DATE).optional();

  // Supreme decrees 21060, 22352, 0173, 0405 and 2750.
  private static final WorkingDays NATIONAL =
      WorkingDays.except(
          orMonday(Month.JANUARY, 1),
          orMonday(Month.JANUARY, 22).since(2010),
          Holiday.fromEaster(-48), // Carnival
          Holiday.fromEaster(-47),
          Holiday.fromEaster(-2), // Good Friday
          orMonday(Month.MAY, 1),
          Holiday.fromEaster(60), // Corpus Christi
          Holiday.every(Month.JUNE, 21).since(2009),
          orMonday(Month.JUNE, 21).since(2016),
          orMonday(Month.AUGUST, 6),
          Holiday.every(Month.NOVEMBER, 2),
          orMonday(Month.NOVEMBER, 2).until(2015),
          orMonday(Month.DECEMBER, 25));

  /** Twice as far as the longest time limit reaches. */
  private static final int NEAR_MONTHS = 3;

  private final WorkingDays days;
  private final Worksheet sheet;

  OfficeDays(Inputs inputs, Worksheet sheet) {
    Map<LocalDate, Boolean> off = new HashMap<>();
    inputs.rows(HOLIDAYS).forEach(row -> off.put(row.get(DATE), !row.get(WORKED)));
    days = WorkingDays.except(day -> off.getOrDefault(day, NATIONAL.isHoliday(day)));
    this.sheet = sheet;
  }

  /**
   * The days near a filing's own on which the authority's calendar departs from the national one.
   */
  static Supply fromCalendar(List<Field<LocalDate>> dates) {
    return Supply.of(
        known -> {
          WorkingDays calendar = known.workingDays();
          List<Map<String, Entry>> rows =
              Stream.of(
                      Stream.of(known.filedOn()),
                      known.commentsOpenedOn().stream(),
                      dates.stream()
                          .flatMap(date -> Draw.readable(known.entered().fields(), date).stream()))
                  .flatMap(days -> days)
                  .flatMap(
                      day -> day.minusMonths(NEAR_MONTHS).datesUntil(day.plusMonths(NEAR_MONTHS)))
                  .distinct()
                  .sorted()
                  .filter(day -> calendar.isWorkingDay(day) != NATIONAL.isWorkingDay(day))
                  .map(
                      day ->
                          Map.of(
                              DATE.name(),
                              Entry.typed(day.toString()),
                              WORKED.name(),
                              Entry.typed(Boolean.toString(calendar.isWorkingDay(day)))))
                  .toList();
          return rows.isEmpty()
              ? new Supply.Given(Entries.NONE, TERMS.text("origin.nationalHolidays"))
              : new Supply.Given(
                  Entries.NONE.with(HOLIDAYS.name(), rows), TERMS.text("origin.holidays"));
        },
        HOLIDAYS);
  }

  static Parameter limit(String name, String days, String article) {
    return TERMS
        .parameter(name, WORKING_DAYS)
        .from(AMENDED, days, METHOD.article(article), WORKING_WEEK);
  }

  LocalDate after(LocalDate day, Figure limit, Citation citation) {
    LocalDate due = days.plus(day, limit.wholeValue());
    explain(TERMS.text("countedForward", limit, day, due), day.plusDays(1), due, citation);
    return due;
  }

  LocalDate before(LocalDate day, Figure limit, Citation citation) {
    LocalDate due = days.minus(day, limit.wholeValue());
    explain(TERMS.text("countedBack", limit, day, due), due, day, citation);
    return due;
  }

  /** A date has no explanation of its own, so a note shows the count. */
  private void explain(Text count, LocalDate from, LocalDate until, Citation citation) {
    List<LocalDate> skipped = from.datesUntil(until).filter(days::isHoliday).toList();
    sheet.note(
        skipped.isEmpty()
            ? TERMS.text("noHolidaySkipped", count)
            : TERMS.text("holidaysSkipped", count, skipped),
        citation);
  }

  /** A holiday that is also kept on the Monday when it falls on a Sunday. */
  private static Holiday orMonday(Month month, int dayOfMonth) {
    Holiday date = Holiday.every(month, dayOfMonth);
    return day ->
        date.fallsOn(day)
            || (day.getDayOfWeek() == DayOfWeek.MONDAY && date.fallsOn(day.minusDays(1)));
  }
}
