package org.ratedocket.application.filing;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.time.Extension;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

/** Reads many filings at once, each as the caller may see it. */
public final class Lists {
  public static final int LONGEST_PAGE = 200;
  private static final int BATCH = 1_000;

  /** Part of a list; {@code next} is what to search after for more, and null at the end. */
  public record Page(List<FilingView> items, @Nullable UUID next) {}

  /**
   * A period for which nothing has been submitted, or whose filing is in draft again.
   *
   * @param deadline as extended; null where the law sets none, and for a correction
   * @param draft the filing that has been started for it
   */
  public record Due(
      FilingType type,
      Period period,
      @Nullable LocalDate deadline,
      boolean overdue,
      @Nullable FilingView draft) {}

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;

  public Lists(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** From the start, or after a filing of the page before. */
  public Page search(Caller caller, Search search, @Nullable UUID after, int size) {
    return archive
        .transactions()
        .run(
            () -> {
              requireKnown(caller, after);
              List<Filing> found =
                  archive.filings().list(listing(caller, search), after, 0, size + 1);
              return new Page(
                  views(caller, found.stream().limit(size).toList()),
                  found.size() > size ? found.get(size - 1).id() : null);
            });
  }

  /** For numbered pages. */
  public List<FilingView> slice(Caller caller, Search search, int skipped, int size) {
    return archive
        .transactions()
        .run(
            () ->
                views(
                    caller, archive.filings().list(listing(caller, search), null, skipped, size)));
  }

  /** Counts no further than {@code most}. */
  public int count(Caller caller, Search search, int most) {
    return archive.transactions().run(() -> archive.filings().count(listing(caller, search), most));
  }

  /** However many there are, read a batch at a time. */
  public Stream<FilingView> stream(Caller caller, Search search) {
    return Stream.iterate(
            Optional.of(search(caller, search, null, BATCH)),
            Optional::isPresent,
            last -> last.map(Page::next).map(after -> search(caller, search, after, BATCH)))
        .flatMap(page -> page.orElseThrow().items().stream());
  }

  /** Leaves out any that the caller may not see. */
  public List<FilingView> views(Caller caller, List<Filing> filings) {
    return archive
        .transactions()
        .run(
            () -> {
              if (filings.isEmpty()) {
                return List.of();
              }
              Map<String, String> names = new HashMap<>();
              if (caller.oversees()) {
                archive
                    .organisations()
                    .all()
                    .forEach(company -> names.put(company.id(), company.name()));
              }
              Timetable timetable = archive.timetable();
              List<Extension> extensions =
                  timetable.extensionsAbout(filings.stream().map(Filing::subject).toList());
              Clerk clerk =
                  new Clerk(archive.with(timetable.knowing(extensions)), catalogue, clock);
              return filings.stream()
                  .map(filing -> clerk.access(caller, filing))
                  .filter(Access::maySee)
                  .map(
                      access ->
                          clerk.view(
                              access,
                              names.computeIfAbsent(
                                  access.filing().subject().organisation(),
                                  unnamed -> clerk.organisationName(access.filing()))))
                  .toList();
            });
  }

  /** What the caller's company has to submit, soonest first. */
  public List<Due> due(Caller caller) {
    return archive
        .transactions()
        .run(
            () ->
                caller
                    .company()
                    .flatMap(archive.organisations()::get)
                    .map(company -> due(caller, company.id(), company.enrolments()))
                    .orElse(List.of()));
  }

  /** What the authority has to determine, soonest first. An auditor learns of no draft. */
  public List<Due> determinationsDue(Caller caller) {
    caller.require(Labels.FILING.text("verb.queue"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
    return archive
        .transactions()
        .run(
            () -> {
              // What fell due before the installation was in use was dealt with elsewhere.
              Instant inUse =
                  archive.organisations().all().stream()
                      .flatMap(company -> company.enrolments().values().stream())
                      .min(Comparator.naturalOrder())
                      .orElseGet(clock::instant);
              Map<String, Instant> since = new HashMap<>();
              catalogue.filingTypes().forEach(type -> since.put(type.id(), inUse));
              return due(caller, Subject.AUTHORITY, since);
            });
  }

  private List<Due> due(Caller caller, String organisation, Map<String, Instant> enrolments) {
    boolean authority = organisation.equals(Subject.AUTHORITY);
    List<FilingType> types =
        archive.switchboard().on().filingTypes().stream()
            .filter(
                type -> type.procedure().byAuthority() == authority && !type.procedure().isAppeal())
            .toList();
    Set<String> asked = types.stream().map(FilingType::id).collect(Collectors.toSet());
    List<Due> due = new ArrayList<>();
    Set<Subject> started = new HashSet<>();
    for (FilingView draft : stream(caller, Search.of(organisation, Status::hasDraft)).toList()) {
      // The authority has no other list of its drafts, so they stay when their regime is off.
      if (authority || asked.contains(draft.type().id())) {
        LocalDate day = draft.filing().versions() > 0 ? null : draft.deadline();
        due.add(
            new Due(
                draft.type(),
                draft.period(),
                day,
                day != null && draft.today().isAfter(day),
                draft));
        started.add(new Subject(draft.type().id(), organisation, draft.period()));
      }
    }
    Timetable timetable = archive.timetable().knowing(archive.timetable().extensions(organisation));
    Map<Subject, Due> unstarted = new LinkedHashMap<>();
    for (FilingType type : types) {
      Instant enrolled = enrolments.get(type.id());
      if (enrolled != null && type.deadline() != null) {
        Owed owed = new Owed(type, clock.instant());

        Function<Period, LocalDate> dueOn =
            period ->
                timetable.dueOn(type, new Subject(type.id(), organisation, period)).orElseThrow();
        for (Period period : owed.periods(enrolled, dueOn)) {
          LocalDate day = dueOn.apply(period);
          unstarted.put(
              new Subject(type.id(), organisation, period),
              new Due(type, period, day, owed.hasPassed(day), null));
        }
      }
    }
    started.addAll(archive.filings().filed(unstarted.keySet()));
    unstarted.keySet().removeAll(started);
    due.addAll(unstarted.values());
    due.sort(Comparator.comparing(Due::deadline, Comparator.nullsLast(Comparator.naturalOrder())));
    return due;
  }

  private Listing listing(Caller caller, Search search) {
    return Listing.of(
        Sight.of(caller, archive.organisations(), catalogue),
        search,
        catalogue,
        search.words().isEmpty() ? List.of() : archive.organisations().all());
  }

  /** An empty page would pass for the end of the list. */
  private void requireKnown(Caller caller, @Nullable UUID after) {
    Clerk clerk = new Clerk(archive, catalogue, clock);
    if (after != null
        && archive
            .filings()
            .get(after)
            .filter(last -> clerk.access(caller, last).maySee())
            .isEmpty()) {
      throw new Refusal(null, Labels.FILING.text("noSuchCursor"));
    }
  }
}
