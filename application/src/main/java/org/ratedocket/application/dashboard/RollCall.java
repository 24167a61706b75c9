package org.ratedocket.application.dashboard;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Owed;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.time.Extension;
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

  /** The periods of one type that are asked of a company that has no extension. */
  private record Asked(FilingType type, Owed owed, @Nullable Period within, List<Period> periods) {
    /** An extension that ends before this day changes nothing. */
    LocalDate from() {
      return within == null ? owed.lastDeadline() : type.dueOn(periods.get(0)).orElseThrow();
    }
  }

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
              List<Asked> asked =
                  types().stream()
                      .filter(type -> search.type() == null || type.id().equals(search.type()))
                      .map(type -> asked(type, search.period()))
                      .filter(each -> each.within() == null || !each.periods().isEmpty())
                      .toList();
              List<Extension> extensions =
                  archive
                      .timetable()
                      .extensionsReaching(
                          asked.stream()
                              .collect(Collectors.toMap(each -> each.type().id(), Asked::from)));
              Timetable timetable = archive.timetable().knowing(extensions);
              Set<List<String>> extended =
                  extensions.stream()
                      .map(Extension::subject)
                      .map(subject -> List.of(subject.type(), subject.organisation()))
                      .collect(Collectors.toSet());
              Map<Subject, Missing> missing = new LinkedHashMap<>();
              for (Asked each : asked) {
                for (Organisation company : companies) {
                  addOwed(
                      each,
                      company,
                      extended.contains(List.of(each.type().id(), company.id())),
                      timetable,
                      missing);
                }
              }
              missing.keySet().removeAll(archive.filings().filed(missing.keySet()));
              return missing.values().stream()
                  .sorted(Comparator.comparing(Missing::deadline))
                  .toList();
            });
  }

  private Asked asked(FilingType type, @Nullable Period within) {
    Owed owed = new Owed(type, clock.instant());
    return new Asked(
        type,
        owed,
        within,
        within == null
            ? owed.periods(Instant.EPOCH, period -> type.dueOn(period).orElseThrow())
            : startingIn(within, type));
  }

  private static void addOwed(
      Asked asked,
      Organisation company,
      boolean hasExtension,
      Timetable timetable,
      Map<Subject, Missing> owing) {
    FilingType type = asked.type();
    Instant enrolled = company.enrolments().get(type.id());
    if (enrolled == null) {
      return;
    }
    Owed owed = asked.owed();
    Function<Period, LocalDate> dueOn =
        period -> timetable.dueOn(type, new Subject(type.id(), company.id(), period)).orElseThrow();
    for (Period period :
        hasExtension && asked.within() == null ? owed.periods(enrolled, dueOn) : asked.periods()) {
      LocalDate day = dueOn.apply(period);
      if (owed.applies(period, enrolled, day)) {
        boolean extended = !day.equals(type.dueOn(period).orElseThrow());
        owing.put(
            new Subject(type.id(), company.id(), period),
            new Missing(company, type, period, day, extended, owed.hasPassed(day)));
      }
    }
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
