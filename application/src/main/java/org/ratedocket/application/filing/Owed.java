package org.ratedocket.application.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;

/** The periods of one filing type that are asked for at a moment. The type must have a deadline. */
public final class Owed {
  /** How many periods back an extension is looked for. */
  private static final int REACH = 36;

  private final FilingType type;
  private final Instant now;

  /** The next to fall due, and those before it; latest first. */
  private final List<Period> recent;

  public Owed(FilingType type, Instant now) {
    this.type = type;
    this.now = now;
    this.recent = Stream.iterate(type.nextDue(now), type::previous).limit(REACH).toList();
  }

  /** The last deadline that has passed. A period that fell due before it is no longer asked for. */
  public LocalDate lastDeadline() {
    return type.dueOn(recent.get(1)).orElseThrow();
  }

  /**
   * The next period, the one before it, and older ones that were extended at least to that one's
   * deadline. Whether they have been filed is not asked here.
   *
   * @param dueOn a period's deadline, as extended
   */
  public List<Period> periods(Instant enrolled, Function<Period, LocalDate> dueOn) {
    LocalDate last = lastDeadline();
    return recent.stream()
        .filter(period -> !dueOn.apply(period).isBefore(last))
        .filter(period -> applies(period, enrolled, dueOn.apply(period)))
        .sorted()
        .toList();
  }

  /** Nothing is owed that fell due before the enrolment, or for a time after the law's repeal. */
  public boolean applies(Period period, Instant enrolled, LocalDate due) {

    return !LocalDate.ofInstant(enrolled, type.zone()).isAfter(due) && !type.isAfterRepeal(period);
  }

  /** A deadline ends when its day ends in the regime's time zone. */
  public boolean hasPassed(LocalDate due) {
    return LocalDate.ofInstant(now, type.zone()).isAfter(due);
  }
}
