package org.ratedocket.application.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.regime.Regime;

/** When things are due. Call it within a transaction. */
public final class Timetable {
  private final ExtensionStore extensions;
  private final HolidayChanges holidays;
  private final Function<Subject, Optional<LocalDate>> extendedTo;
  private final Function<String, WorkingDays> calendars;

  public Timetable(ExtensionStore extensions, HolidayChanges holidays) {
    this(
        extensions,
        holidays,
        extensions::until,
        country -> new HolidayCalendar(country, holidays.of(country)).workingDays());
  }

  private Timetable(
      ExtensionStore extensions,
      HolidayChanges holidays,
      Function<Subject, Optional<LocalDate>> extendedTo,
      Function<String, WorkingDays> calendars) {
    this.extensions = extensions;
    this.holidays = holidays;
    this.extendedTo = extendedTo;
    this.calendars = calendars;
  }

  /**
   * For one long list: it knows only these extensions, reads each calendar once, and sees no later
   * change.
   */
  public Timetable knowing(List<Extension> known) {
    Map<Subject, LocalDate> until = new HashMap<>();
    known.forEach(
        granted ->
            until.merge(
                granted.subject(),
                granted.until(),
                BinaryOperator.maxBy(Comparator.naturalOrder())));
    Map<String, WorkingDays> read = new HashMap<>();
    return new Timetable(
        extensions,
        holidays,
        subject ->
            Optional.ofNullable(
                until.get(new Subject(subject.type(), subject.organisation(), subject.period()))),
        country -> read.computeIfAbsent(country, calendars));
  }

  /** As extended. Empty where the law sets no deadline. */
  public Optional<LocalDate> dueOn(FilingType type, Subject subject) {
    return type.dueOn(subject.period())
        .map(day -> extendedTo.apply(subject).filter(day::isBefore).orElse(day));
  }

  /** A deadline ends when its day ends in the regime's time zone. */
  public boolean isLate(FilingType type, Subject subject, Instant moment) {
    return dueOn(type, subject)
        .filter(LocalDate.ofInstant(moment, type.zone())::isAfter)
        .isPresent();
  }

  /** By the calendar of the regime's country as it now stands. */
  public WorkingDays workingDays(Regime regime) {
    return calendars.apply(regime.country());
  }

  /** The company's extensions, the latest first. */
  public List<Extension> extensions(String organisation) {
    return extensions.of(organisation);
  }

  public List<Extension> extensionsAbout(Collection<Subject> subjects) {
    return extensions.about(subjects);
  }

  /** For each filing type, the extensions that end on its day or later. */
  public List<Extension> extensionsReaching(Map<String, LocalDate> days) {
    return extensions.reaching(days);
  }

  /** Differs after any change to any calendar. */
  public String calendarStamp() {
    return holidays.stamp();
  }
}
