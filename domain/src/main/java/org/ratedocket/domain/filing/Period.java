package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Unreadable;
import org.threeten.extra.YearQuarter;

/** The year, half-year, quarter or month that a filing is about. */
public record Period(Length length, LocalDate start) implements Comparable<Period> {
  /** How long a filing type's periods are. */
  public enum Length {
    YEAR(12),
    /** Named by its first day. */
    HALF_YEAR(6),
    QUARTER(3),
    MONTH(1);

    private final int months;

    Length(int months) {
      this.months = months;
    }

    int months() {
      return months;
    }

    public Period containing(LocalDate day) {
      int month = (day.getMonthValue() - 1) / months * months + 1;
      return new Period(this, LocalDate.of(day.getYear(), month, 1));
    }

    /** Throws {@link Unreadable} if the text is not a period of this length. */
    public Period read(String text) {
      return containing(
          switch (this) {
            case YEAR -> Calendar.YEAR.read(text).atDay(1);
            case HALF_YEAR -> firstDay(Calendar.DAY.read(text));
            case QUARTER -> Calendar.QUARTER.read(text).atDay(1);
            case MONTH -> Calendar.MONTH.read(text).atDay(1);
          });
    }

    private LocalDate firstDay(LocalDate day) {
      if (!containing(day).start().equals(day)) {
        throw new Unreadable(Labels.FILING.text("notAHalfYear", day));
      }
      return day;
    }
  }

  public Period plus(int periods) {
    return new Period(length, start.plusMonths((long) periods * length.months));
  }

  public Year year() {
    return Year.from(start);
  }

  /** The period as an argument of a message. */
  public Object shown() {
    return switch (length) {
      case YEAR -> year();
      case HALF_YEAR -> start;
      case QUARTER -> YearQuarter.from(start);
      case MONTH -> YearMonth.from(start);
    };
  }

  /** As it is stored and as programs see it: 2024, 2024-07-01, 2024Q2 or 2024-06. */
  public String code() {
    return shown() instanceof YearQuarter quarter
        ? Calendar.QUARTER.write(quarter)
        : shown().toString();
  }

  @Override
  public int compareTo(Period other) {
    return start.compareTo(other.start);
  }
}
