package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Carries out an act on a filing: checks who asks, and stores state and history together. */
final class Clerk {
  /** The filing after an act, and what the history should say of it. */
  record Done(Filing filing, Map<String, String> details) {
    static Done adding(Paper paper, Filing filing) {
      return new Done(filing.receive(paper), Details.of(paper));
    }
  }

  /** An act, given the locked filing. It may return that filing to say that nothing changed. */
  @FunctionalInterface
  interface Work {
    Done on(Filing filing, FilingType type, Instant now);
  }

  private final Archive archive;
  private final Annals annals;
  private final Catalogue catalogue;
  private final Clock clock;

  Clerk(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.annals = new Annals(archive);
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** For acts that must rest on exactly what the caller saw. */
  FilingView perform(Caller caller, Seen seen, Action action, Work work) {
    return perform(caller, seen.id(), seen.revision(), action, work);
  }

  /** For acts that can overwrite nothing, or that look for collisions themselves. */
  FilingView performOnLatest(Caller caller, UUID id, Action action, Work work) {
    return perform(caller, id, null, action, work);
  }

  private FilingView perform(
      Caller caller, UUID id, @Nullable Integer seen, Action action, Work work) {
    return archive
        .transactions()
        .run(
            () -> {
              Access access = seeing(caller, archive.filings().lock(id));
              Filing filing = access.filing();
              Optional<Declined> objection =
                  access
                      .bar(action)
                      .or(() -> overtaken(access, seen))
                      .or(() -> access.objection(action));
              if (objection.isPresent()) {
                throw objection.get();
              }
              // A new event would vouch for whatever had been done to the stored filing.
              annals.requireIntact(filing);
              // Nothing that is kept may depend on the language of whoever acted.
              Done done = Addressee.RECORD.gets(() -> work.on(filing, access.type(), access.at()));
              if (!done.filing().equals(filing)) {
                record(caller, action, done, access.at());
              }
              return view(access(caller, done.filing()));
            });
  }

  void record(Caller caller, Action action, Done done, Instant now) {
    Role role = Access.role(caller, action, done.filing());
    record(caller, role, action, done, now);
    Subject.Appealed against = done.filing().subject().against();
    if (against != null) {
      Appeal.effect(action, done.filing())
          .ifPresent(
              standing ->
                  record(
                      caller,
                      role,
                      Action.MARK,
                      marked(against.filing(), done.filing(), standing, caller, now),
                      now));
    }
  }

  private void record(Caller caller, Role role, Action action, Done done, Instant now) {
    Filing filing = done.filing();
    Event event =
        annals.record(
            filing, action, new Act(Codes.of(action), caller.person(), role, now, done.details()));
    Follower.Occurrence occurrence =
        new Follower.Occurrence(
            action,
            filing,
            catalogue.typeOf(filing.subject()),
            Addressee.RECORD.gets(() -> organisationName(filing)),
            caller,
            event);
    Addressee.RECORD.tell(
        () -> archive.followers().forEach(follower -> follower.follow(occurrence)));
  }

  private Done marked(UUID id, Filing appeal, Standing standing, Caller caller, Instant now) {
    Filing decided = archive.filings().lock(id).orElseThrow();
    annals.requireIntact(decided);
    Writing writing =
        new Writing(UUID.randomUUID(), decided.versions(), "", List.of(), caller.person(), now);
    return Done.adding(
        new Paper.Mark(
            writing,
            appeal.id(),
            requireNonNull(appeal.submission()).reference(),
            appeal.subject().organisation(),
            standing),
        decided);
  }

  /** Declines in the same words whether the filing is missing or only hidden from this caller. */
  Access access(Caller caller, UUID id) {
    return seeing(caller, archive.filings().get(id));
  }

  /** Ask it whether they may see the filing at all. */
  Access access(Caller caller, Filing filing) {
    return new Access(
        caller,
        filing,
        catalogue.typeOf(filing.subject()),
        side(caller, filing.subject()),
        clock.instant());
  }

  FilingView view(Access access) {
    return view(access, organisationName(access.filing()));
  }

  FilingView view(Access access, String organisationName) {
    Filing filing = access.filing();
    FilingType type = access.type();
    Set<Action> actions = EnumSet.noneOf(Action.class);
    Set<Text> hindrances = new LinkedHashSet<>();
    for (Action action : Action.values()) {
      if (access.isBarred(action)) {
        continue;
      }
      Optional<Declined> objection = access.objection(action);
      if (objection.isEmpty()) {
        actions.add(action);
      } else if (objection.get().ground() == Declined.Ground.FORBIDDEN) {
        hindrances.add(objection.get().reason());
      }
    }
    if (access.side() == Side.AUTHORITY && filing.status() == Status.IN_REVIEW) {
      hindrances.addAll(type.procedure().outstanding(filing, access.today()));
    }
    return new FilingView(
        access.shown(),
        type,
        organisationName,
        access.side(),
        access.isAuthor(),
        access.versions(),
        access.today(),
        archive.timetable().dueOn(type, filing.subject()).orElse(null),
        decisionDue(filing, type),
        actions,
        hindrances);
  }

  String organisationName(Filing filing) {
    return filing.subject().isDetermination()
        ? Wording.READER.say(Labels.FILING.text("theAuthority"))
        : archive.organisations().get(filing.subject().organisation()).orElseThrow().name();
  }

  List<Event> history(Access access) {
    return access.visible(annals.events(access.filing()));
  }

  Versions.Sealed version(Access access, int number) {
    if (!access.versions().contains(number)) {
      throw Labels.declined(Declined.Ground.NOT_FOUND, "noSuchVersion", number);
    }
    return annals.version(access.filing(), number);
  }

  /** So many working days after a day, by the calendar of the filing's regime. */
  LocalDate workingDaysAfter(Filing filing, LocalDate day, int workingDays) {
    return archive
        .timetable()
        .workingDays(catalogue.regimeOf(filing.subject()))
        .plus(day, workingDays);
  }

  private @Nullable LocalDate decisionDue(Filing filing, FilingType type) {
    Submission submission = filing.submission();
    return submission == null
        ? null
        : type.procedure()
            .stage(Stage.DecisionTime.class)
            .map(
                time ->
                    workingDaysAfter(
                        filing,
                        LocalDate.ofInstant(submission.firstAt(), type.zone()),
                        time.workingDays()))
            .orElse(null);
  }

  private Access seeing(Caller caller, Optional<Filing> found) {
    return found
        .map(filing -> access(caller, filing))
        .filter(Access::maySee)
        .orElseThrow(() -> Labels.declined(Declined.Ground.NOT_FOUND, "noSuchFiling"));
  }

  private Side side(Caller caller, Subject subject) {
    if (!subject.isDetermination() && subject.organisation().equals(caller.organisation())) {
      return caller.company().isPresent() ? Side.COMPANY : Side.NONE;
    } else if (caller.oversees()) {
      return Side.AUTHORITY;
    }
    boolean concerned =
        subject.isDetermination()
            && caller
                .company()
                .flatMap(archive.organisations()::get)
                .filter(company -> company.isUnder(catalogue.regimeOf(subject)))
                .isPresent();
    return concerned ? Side.CONCERNED : Side.NONE;
  }

  private Optional<Declined> overtaken(Access access, @Nullable Integer seen) {
    int revision = access.shown().revision();
    if (seen == null || seen == revision) {
      return Optional.empty();
    } else if (seen > revision) {
      return Optional.of(
          Labels.declined(Declined.Ground.CONFLICT, "noSuchRevision", seen, revision));
    }
    List<Event> events = history(access);
    Event last = events.get(events.size() - 1);
    return Optional.of(
        Labels.declined(
            Declined.Ground.CONFLICT,
            "overtaken",
            Access.action(last).done(),
            last.act().by().name(),
            last.act().at()));
  }
}
