package org.ratedocket.application.dashboard;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Owed;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Subject;

/** Who has not filed. It reads submissions only, so a draft makes no difference to it. */
public final class RollCall {
  /** A period that a company owes. {@code deadline} is as extended. */
  public record Missing(
      Organisation company,
      FilingType type,
      Period period,
      LocalDate deadline,
      boolean extended,
      boolean overdue) {}

  private final Archive archive;
  private final Clock clock;

  public RollCall(Archive archive, Clock clock) {
    this.archive = archive;
    this.clock = clock;
  }

  /** Those that companies must file by a deadline, under the regimes that are on. */
  public List<FilingType> types() {
    return archive.switchboard().on().filingTypes().stream()
        .filter(type -> type.deadline() != null && !type.procedure().byAuthority())
        .toList();
  }

  /**
   * The earliest deadline first.
   *
   * @param search its organisation, type and period count; without a period, those now asked for
   */
  public List<Missing> missing(Caller caller, Search search) {
    Sight sight = Sight.ofStaff(caller);
    return archive
        .transactions()
        .run(
            () -> {
              List<Organisation> companies =
                  archive.organisations().all().stream()
                      .filter(company -> !company.id().equals(sight.organisation()))
                      .filter(
                          company ->
                              search.organisation() == null
                                  || company.id().equals(search.organisation()))
                      .toList();
              Timetable timetable = archive.timetable().snapshot();
              return types().stream()
                  .filter(type -> search.type() == null || type.id().equals(search.type()))
                  .flatMap(type -> missing(type, search.period(), companies, timetable).stream())
                  .sorted(Comparator.comparing(Missing::deadline))
                  .toList();
            });
  }

  private List<Missing> missing(
      FilingType type, @Nullable Period within, List<Organisation> companies, Timetable timetable) {
    Owed owed = new Owed(type, clock.instant());
    Set<Subject> filed =
        archive.filings().filed(type.id(), null, within == null ? owed.earliest() : within);
    List<Missing> missing = new ArrayList<>();
    for (Organisation company : companies) {
      Instant enrolled = company.enrolments().get(type.id());
      if (enrolled == null) {
        continue;
      }
      Function<Period, LocalDate> dueOn =
          period ->
              timetable.dueOn(type, new Subject(type.id(), company.id(), period)).orElseThrow();
      for (Period period :
          within == null ? owed.periods(enrolled, dueOn) : startingIn(within, type)) {
        LocalDate day = dueOn.apply(period);
        if (owed.applies(period, enrolled, day)
            && !filed.contains(new Subject(type.id(), company.id(), period))) {
          boolean extended = !day.equals(type.dueOn(period).orElseThrow());
          missing.add(new Missing(company, type, period, day, extended, owed.hasPassed(day)));
        }
      }
    }
    return missing;
  }

  private static List<Period> startingIn(Period within, FilingType type) {
    LocalDate end = within.plus(1).start();
    return Stream.iterate(
            type.previous(type.periodLength().containing(within.start())),
            period -> period.start().isBefore(end),
            type::next)
        .filter(period -> !period.start().isBefore(within.start()))
        .toList();
  }
}
