package org.ratedocket.domain.regime.fr.arenh;

import static org.ratedocket.domain.regime.fr.arenh.NuclearAccess.TERMS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/** The first week from Monday to Sunday, in the spans of hours over which the power holds. */
final class FirstWeek {
  private static final Field<LocalDate> DAY = TERMS.day("day");
  private static final Field<String> FROM = TERMS.words("fromTime");
  private static final Field<String> UNTIL = TERMS.words("untilTime");
  private static final Field<Figure> POWER = TERMS.amount("power", Product.MEGAWATT);
  static final Table TABLE = TERMS.table("byDay", DAY, FROM, UNTIL, POWER).keyedBy(DAY, FROM);
  static final Chart CHART =
      Timeline.of(TERMS.text("chart.byDay"), TABLE, DAY, List.of(POWER))
          .inStepsBetween(FROM, UNTIL);

  private FirstWeek() {}

  /** Takes the half-hours of the first month of delivery. */
  static void show(List<HalfHour> month, Function<HalfHour, Figure> power, Worksheet sheet) {
    LocalDate monday = day(month.get(0)).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    HalfHour begun =
        month.stream().filter(next -> day(next).equals(monday)).findFirst().orElseThrow();
    for (int at = month.indexOf(begun); day(begun).isBefore(monday.plusWeeks(1)); at++) {
      HalfHour next = month.get(at);
      boolean sameDay = day(next).equals(day(begun));
      if (!sameDay || next.peak() != begun.peak()) {
        Results row = sheet.addRow(TABLE).put(DAY, day(begun)).put(FROM, time(begun));
        row.put(UNTIL, sameDay ? time(next) : "24:00");
        row.put(POWER, power.apply(begun), HalfHour.PEAK_HOURS);
        begun = next;
      }
    }
  }

  private static LocalDate day(HalfHour halfHour) {
    return halfHour.start().toLocalDate();
  }

  private static String time(HalfHour halfHour) {
    return halfHour.start().toLocalTime().toString();
  }
}
