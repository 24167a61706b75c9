package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

/** Reads many filings: a search, the authority's queue, and what a company has to file. */
public final class Lists {
  public static final int LONGEST_PAGE = 200;

  /** What to list. A null or empty part selects any. */
  public record Search(
      @Nullable String organisation,
      @Nullable String type,
      Set<Status> statuses,
      @Nullable UUID after) {}

  /** Part of a list; {@code next} is what to search after for more, and null at the end. */
  public record Page(List<FilingView> items, @Nullable UUID next) {}

  /**
   * A period for which a company has not yet submitted.
   *
   * @param deadline null where the law sets none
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
  private final Clerk clerk;

  public Lists(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** The latest started first. */
  public Page search(Caller caller, Search search, int size) {
    String company = caller.company().orElse(null);
    String organisation =
        caller.oversees() || search.organisation() != null ? search.organisation() : company;
    if (!caller.oversees() && (company == null || !company.equals(organisation))) {
      return new Page(List.of(), null);
    }
    Set<Status> statuses = EnumSet.noneOf(Status.class);
    for (Status status : Status.values()) {
      boolean asAuthority = caller.oversees() && search.statuses().contains(status);
      if (asAuthority || (company != null && search.statuses().contains(status.asCompanySees()))) {
        statuses.add(status);
      }
    }
    if (statuses.isEmpty() && !search.statuses().isEmpty()) {
      return new Page(List.of(), null);
    }
    Filings.Selection selection =
        new Filings.Selection(organisation, company, search.type(), statuses, search.after());
    return archive
        .transactions()
        .run(
            () -> {
              requireKnown(caller, search.after());
              List<Filing> found = archive.filings().select(selection, size + 1);
              List<FilingView> items =
                  found.stream()
                      .limit(size)
                      .map(filing -> clerk.access(caller, filing))
                      .filter(Access::maySee)
                      .map(clerk::view)
                      .filter(
                          view ->
                              search.statuses().isEmpty()
                                  || search.statuses().contains(view.filing().status()))
                      .toList();
              return new Page(items, found.size() > size ? found.get(size - 1).id() : null);
            });
  }

  /** All that the authority has still to deal with, the longest waiting first. */
  public List<FilingView> queue(Caller caller) {
    caller.require(Labels.FILING.text("verb.queue"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
    return all(caller, null, Set.of(Status.SUBMITTED, Status.IN_REVIEW, Status.PROPOSED)).stream()
        .sorted(Comparator.comparing(view -> requireNonNull(view.filing().submission()).at()))
        .toList();
  }

  /** Open drafts, the next period of each type, and the last if it was missed; soonest first. */
  public List<Due> due(Caller caller) {
    Instant now = clock.instant();
    return archive
        .transactions()
        .run(
            () -> {
              List<Due> due = new ArrayList<>();
              for (Organisation company :
                  caller.company().flatMap(archive.organisations()::get).stream().toList()) {
                for (FilingView draft :
                    all(caller, company.id(), Set.of(Status.DRAFT, Status.RETURNED))) {
                  due.add(due(draft.type(), draft.period(), draft, now));
                }
                company
                    .enrolments()
                    .forEach(
                        (id, since) ->
                            due.addAll(unstarted(company, catalogue.filingType(id), since, now)));
              }
              due.sort(
                  Comparator.comparing(
                      Due::deadline, Comparator.nullsLast(Comparator.naturalOrder())));
              return due;
            });
  }

  /** An empty page would pass for the end of the list. */
  private void requireKnown(Caller caller, @Nullable UUID after) {
    if (after != null
        && archive
            .filings()
            .get(after)
            .filter(last -> clerk.access(caller, last).maySee())
            .isEmpty()) {
      throw new Refusal(null, Labels.FILING.text("noSuchCursor"));
    }
  }

  private List<Due> unstarted(
      Organisation company, FilingType type, Instant enrolled, Instant now) {
    Period next = type.nextDue(now);
    Period last = type.previous(next);
    boolean lastWasOwed = type.isLate(last, now) && !type.isLate(last, enrolled);
    return (lastWasOwed ? Stream.of(last, next) : Stream.of(next))
        .filter(
            period ->
                archive.filings().about(new Subject(type.id(), company.id(), period)).stream()
                    .allMatch(
                        filing ->
                            filing.status() == Status.DISCARDED
                                || filing.status() == Status.WITHDRAWN))
        .map(period -> due(type, period, null, now))
        .toList();
  }

  private static Due due(FilingType type, Period period, @Nullable FilingView draft, Instant now) {
    boolean corrected = draft != null && draft.filing().versions() > 0;
    return new Due(
        type,
        period,
        corrected ? null : type.dueOn(period).orElse(null),
        !corrected && type.isLate(period, now),
        draft);
  }

  private List<FilingView> all(Caller caller, @Nullable String organisation, Set<Status> statuses) {
    List<FilingView> all = new ArrayList<>();
    UUID after = null;
    do {
      Page page = search(caller, new Search(organisation, null, statuses, after), LONGEST_PAGE);
      all.addAll(page.items());
      after = page.next();
    } while (after != null);
    return all;
  }
}
