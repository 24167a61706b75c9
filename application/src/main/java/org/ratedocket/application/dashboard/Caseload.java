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
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.application.filing.Worklist;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Status;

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
  public record OpenCase(Filing filing, Tray tray, Urgency urgency, boolean overdue) {}

  /** The same, with what is needed to show it. */
  public record Queued(FilingView view, Tray tray, Urgency urgency) {}

  /** With what each request asks of every open filing at hand, since thousands are gone through. */
  private record Ranked(
      Filing filing, Urgency urgency, boolean overdue, Status status, @Nullable String analyst) {
    Ranked(Filing filing, Urgency urgency) {
      this(
          filing,
          urgency,
          urgency.level() == Urgency.Level.OVERDUE,
          filing.status(),
          Optional.ofNullable(filing.analyst()).map(person -> person.id().intern()).orElse(null));
    }
  }

  private static final Comparator<Ranked> ORDER =
      Comparator.comparing(Ranked::urgency, Urgency.MOST_FIRST)
          .thenComparing(ranked -> ranked.filing().startedAt(), Comparator.reverseOrder())
          .thenComparing(ranked -> ranked.filing().id());

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;
  private final Lists lists;
  private final Worklist<Ranked> worklist;

  public Caseload(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
    this.lists = new Lists(archive, catalogue, clock);
    this.worklist = new Worklist<>(archive, catalogue, ORDER);
  }

  /** The most urgent first. */
  public List<OpenCase> queue(Caller caller) {
    String own = Sight.ofStaff(caller).organisation();
    Instant now = clock.instant();
    Timetable timetable = archive.timetable().knowing(List.of());
    return archive
        .transactions()
        .run(() -> worklist.read(now, "", filing -> ranked(filing, timetable, now)))
        .stream()
        .filter(open -> own == null || !open.filing().subject().organisation().equals(own))
        .map(
            open -> new OpenCase(open.filing(), tray(caller, open), open.urgency(), open.overdue()))
        .toList();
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

  private List<Ranked> ranked(Filing filing, Timetable timetable, Instant now) {
    if (!filing.status().isWithAuthority()) {
      return List.of();
    }
    FilingType type = catalogue.typeOf(filing.subject());
    LocalDate submitted =
        LocalDate.ofInstant(requireNonNull(filing.submission()).firstAt(), type.zone());
    LocalDate decisionDue =
        type.procedure()
            .stage(Stage.DecisionTime.class)
            .map(
                time ->
                    timetable
                        .workingDays(catalogue.regimeOf(filing.subject()))
                        .plus(submitted, time.workingDays()))
            .orElse(null);
    return List.of(new Ranked(filing, Urgency.of(filing, type, decisionDue, now)));
  }

  private static Tray tray(Caller caller, Ranked open) {
    if (open.status() == Status.SUBMITTED) {
      return Tray.UNTAKEN;
    } else if (open.status() == Status.IN_REVIEW) {
      return caller.person().id().equals(open.analyst()) && caller.has(Role.ANALYST)
          ? Tray.YOURS
          : Tray.OTHERS;
    }
    return caller.has(Role.APPROVER)
            && open.filing().objection(Action.DECIDE, caller.person()).isEmpty()
        ? Tray.TO_DECIDE
        : Tray.OTHERS;
  }
}
