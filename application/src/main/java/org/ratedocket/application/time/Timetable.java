package org.ratedocket.application.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.regime.Regime;

/** When things are due. Call it within a transaction. */
public final class Timetable {
  /** Empty where the law sets no deadline. */
  public Optional<LocalDate> dueOn(FilingType type, Subject subject) {
    return type.dueOn(subject.period());
  }

  /** A deadline ends when its day ends in the regime's time zone. */
  public boolean isLate(FilingType type, Subject subject, Instant moment) {
    return dueOn(type, subject)
        .filter(LocalDate.ofInstant(moment, type.zone())::isAfter)
        .isPresent();
  }

  public WorkingDays workingDays(Regime regime) {
    return WorkingDays.except();
  }
}
