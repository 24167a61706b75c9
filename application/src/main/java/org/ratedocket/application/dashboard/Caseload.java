package org.ratedocket.application.dashboard;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;

/** The authority's queue: all that it has still to deal with. */
public final class Caseload {
  /** Whose turn it is, from where the caller stands. */
  public enum Tray {
    TO_DECIDE,
    YOURS,
    UNTAKEN,
    OTHERS
  }

  /** A filing in the queue, as the authority knows it. */
  public record OpenCase(Filing filing, Tray tray, Urgency urgency) {}

  /** The same, with what is needed to show it. */
  public record Queued(FilingView view, Tray tray, Urgency urgency) {}

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;
  private final Lists lists;

  public Caseload(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
    this.lists = new Lists(archive, catalogue, clock);
  }

  /**
   * The most urgent first. Urgency rests on the law's dates, which the database does not know, so
   * the open filings are read in one query and ranked here.
   */
  public List<OpenCase> queue(Caller caller) {
    Listing open = Listing.of(Sight.ofStaff(caller), Search.of(null, Status::isWithAuthority));
    Instant now = clock.instant();
    return archive
        .transactions()
        .run(
            () -> {
              Map<String, WorkingDays> calendars = new HashMap<>();
              List<OpenCase> queue = new ArrayList<>();
              Map<List<String>, FilingType> types = new HashMap<>();
              for (Filing filing : archive.filings().list(open, null, 0, Integer.MAX_VALUE)) {
                Subject subject = filing.subject();
                FilingType type =
                    types.computeIfAbsent(
                        List.of(
                            subject.type(),
                            subject.against() == null ? "" : subject.against().type()),
                        unused -> catalogue.typeOf(subject));
                LocalDate submitted =
                    LocalDate.ofInstant(requireNonNull(filing.submission()).firstAt(), type.zone());
                LocalDate decisionDue =
                    type.procedure()
                        .stage(Stage.DecisionTime.class)
                        .map(
                            time ->
                                calendars
                                    .computeIfAbsent(
                                        type.id(),
                                        unused ->
                                            archive
                                                .timetable()
                                                .workingDays(catalogue.regimeOf(subject)))
                                    .plus(submitted, time.workingDays()))
                        .orElse(null);
                queue.add(
                    new OpenCase(
                        filing, tray(caller, filing), Urgency.of(filing, type, decisionDue, now)));
              }
              queue.sort(Comparator.comparing(OpenCase::urgency, Urgency.MOST_FIRST));
              return queue;
            });
  }

  /** For the part of the queue that is shown. */
  public List<Queued> shown(Caller caller, List<OpenCase> cases) {
    Map<UUID, OpenCase> byId = new HashMap<>();
    cases.forEach(open -> byId.put(open.filing().id(), open));
    List<Queued> shown = new ArrayList<>();
    for (FilingView view : lists.views(caller, cases.stream().map(OpenCase::filing).toList())) {
      OpenCase open = requireNonNull(byId.get(view.id()));
      shown.add(new Queued(view, open.tray(), open.urgency()));
    }
    return shown;
  }

  private static Tray tray(Caller caller, Filing filing) {
    if (filing.status() == Status.SUBMITTED) {
      return Tray.UNTAKEN;
    } else if (filing.status() == Status.IN_REVIEW) {
      return caller.has(Role.ANALYST) && caller.person().is(filing.analyst())
          ? Tray.YOURS
          : Tray.OTHERS;
    }
    return caller.has(Role.APPROVER) && filing.objection(Action.DECIDE, caller.person()).isEmpty()
        ? Tray.TO_DECIDE
        : Tray.OTHERS;
  }
}
