package org.ratedocket.web.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Optional;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Unreadable;
import org.threeten.extra.YearQuarter;

/** The time that a row is about; the end is excluded. */
record Interval(LocalDateTime start, LocalDateTime end) {
  /** Empty if the row does not say. */
  static Optional<Interval> of(Timeline chart, Datum row) {
    Optional<Interval> period = of(chart.when(), row);
    if (chart.lasting() instanceof Timeline.Until until) {
      return period.flatMap(
          first -> of(until.lastDay(), row).map(last -> new Interval(first.start, last.end)));
    } else if (chart.lasting() instanceof Timeline.Hours hours) {
      return period.flatMap(
          day ->
              day.at(hours.from(), row)
                  .flatMap(from -> day.at(hours.until(), row).map(to -> new Interval(from, to))));
    }
    return period;
  }

  /** The day, month, quarter or year that a field names. */
  static Optional<Interval> of(Field<?> field, Datum row) {
    try {
      return row.value(field).map(value -> whole(field.kind().read(value.value())));
    } catch (Unreadable e) {
      // The report was sealed when the field was of another kind.
      return Optional.empty();
    }
  }

  private static Interval whole(Object period) {
    if (period instanceof Year year) {
      return months(year.atDay(1), 12);
    } else if (period instanceof YearQuarter quarter) {
      return months(quarter.atDay(1), 3);
    } else if (period instanceof YearMonth month) {
      return months(month.atDay(1), 1);
    }
    LocalDateTime midnight = ((LocalDate) period).atStartOfDay();
    return new Interval(midnight, midnight.plusDays(1));
  }

  private static Interval months(LocalDate first, int count) {
    return new Interval(first.atStartOfDay(), first.plusMonths(count).atStartOfDay());
  }

  private Optional<LocalDateTime> at(Field<String> time, Datum row) {
    return row.value(time)
        .map(
            value ->
                value.value().equals("24:00") ? end : start.with(LocalTime.parse(value.value())));
  }
}
