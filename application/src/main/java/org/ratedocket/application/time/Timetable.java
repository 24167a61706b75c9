package org.ratedocket.application.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.regime.Regime;

/** When things are due. Call it within a transaction. */
public final class Timetable {
  private final ExtensionStore extensions;
  private final HolidayChanges holidays;

  public Timetable(ExtensionStore extensions, HolidayChanges holidays) {
    this.extensions = extensions;
    this.holidays = holidays;
  }

  /** As extended. Empty where the law sets no deadline. */
  public Optional<LocalDate> dueOn(FilingType type, Subject subject) {
    return type.dueOn(subject.period())
        .map(day -> extensions.until(subject).filter(day::isBefore).orElse(day));
  }

  /** A deadline ends when its day ends in the regime's time zone. */
  public boolean isLate(FilingType type, Subject subject, Instant moment) {
    return dueOn(type, subject)
        .filter(LocalDate.ofInstant(moment, type.zone())::isAfter)
        .isPresent();
  }

  /** By the calendar of the regime's country as it now stands. */
  public WorkingDays workingDays(Regime regime) {
    return new HolidayCalendar(regime.country(), holidays.of(regime.country())).workingDays();
  }

  /** The company's extensions, the latest first. */
  public List<Extension> extensions(String organisation) {
    return extensions.of(organisation);
  }
}
