package org.ratedocket.domain.regime.fr.tartam;

import static org.ratedocket.domain.regime.fr.tartam.Tartam.TERMS;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Period;

/** The calendar of contracts. */
final class Periods {
  static final List<Period.Length> TRADED =
      List.of(Period.Length.YEAR, Period.Length.QUARTER, Period.Length.MONTH);

  private Periods() {}

  static List<Period> within(Period whole, Period.Length length) {
    LocalDate end = whole.plus(1).start();
    return Stream.iterate(
            length.containing(whole.start()),
            part -> part.start().isBefore(end),
            part -> part.plus(1))
        .toList();
  }

  static Figure days(Period period) {
    long days = period.plus(1).start().toEpochDay() - period.start().toEpochDay();
    return Figure.counted(days, Unit.DAY, TERMS.text("daysIn", period.shown()));
  }
}
