package org.ratedocket.domain.regime.bo.fares;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;

/** An indexation starts from the fares of the route's tariff study (article 15). */
final class ApprovedFares {
  static final Supply SUPPLY =
      Supply.of(
          ApprovedFares::give,
          FareIndex.BASE_FARE,
          FareIndex.BASE_MINIMUM,
          FareIndex.BASE_MAXIMUM,
          FareIndex.SEMESTER);

  private ApprovedFares() {}

  /** Under article 17, a study's fares go on for as long as no later one is in force. */
  private static Supply.Given give(Circumstances indexation) {
    LocalDate month = indexation.period().start();
    return indexation.own(Procedures.STUDY).stream()
        .filter(study -> study.filing().isInForce())
        .filter(study -> study.subject().matter().equalsIgnoreCase(indexation.matter()))
        .filter(study -> !start(study).isAfter(month))
        .max(Comparator.comparing(ApprovedFares::start).thenComparing(Precedent::decidedAt))
        .map(study -> from(study, month))
        .orElseGet(
            () ->
                new Supply.Given(
                    Entries.NONE,
                    TERMS.text(
                        "origin.noStudy", indexation.matter(), indexation.period().shown())));
  }

  private static Supply.Given from(Precedent study, LocalDate month) {
    Map<String, String> fares = study.results();
    Function<Field<Figure>, Entry> fare =
        result -> Entry.typed(requireNonNull(fares.get(result.name())));
    long semester = ChronoUnit.MONTHS.between(start(study), month) / 6;
    return new Supply.Given(
        Entries.NONE
            .with(FareIndex.BASE_FARE.name(), fare.apply(LegFares.BASE))
            .with(FareIndex.BASE_MINIMUM.name(), fare.apply(LegFares.MINIMUM))
            .with(FareIndex.BASE_MAXIMUM.name(), fare.apply(LegFares.MAXIMUM))
            .with(FareIndex.SEMESTER.name(), Entry.typed(Long.toString(semester))),
        TERMS.text("origin.study", study.reference(), start(study)),
        study);
  }

  private static LocalDate start(Precedent study) {
    return Timetable.start(study.subject().period().year());
  }
}
