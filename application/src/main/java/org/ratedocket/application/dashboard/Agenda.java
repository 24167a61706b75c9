package org.ratedocket.application.dashboard;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Side;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;

/** What waits on a company, beside the filings that are due. */
public final class Agenda {
  private final Lists lists;
  private final Clock clock;

  public Agenda(Lists lists, Clock clock) {
    this.lists = lists;
    this.clock = clock;
  }

  /** Returned filings first, then by day. Empty for the authority's staff. */
  public List<Awaited> awaited(Caller caller) {
    // No time zone is more than a day behind.
    LocalDate yesterday = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusDays(1);
    return caller.company().stream()
        .flatMap(company -> Stream.of(company, Subject.AUTHORITY).distinct())
        .flatMap(
            organisation ->
                Stream.of(
                    Search.of(organisation, Status::isLive),
                    Search.of(organisation, Status::isDecided).withConditionsFrom(yesterday)))
        .flatMap(search -> lists.stream(caller, search))
        .filter(view -> view.side() != Side.AUTHORITY)
        .flatMap(view -> Awaited.on(view).stream())
        .sorted(
            Comparator.comparing((Awaited awaited) -> awaited.kind() != Awaited.Kind.CORRECTION)
                .thenComparing(Awaited::day, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Awaited::kind))
        .toList();
  }
}
