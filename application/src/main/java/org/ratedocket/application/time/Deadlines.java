package org.ratedocket.application.time;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.filing.Worklist;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;

/** The deadlines of a company or of the authority, soonest first. */
public final class Deadlines {
  private static final int BATCH = 200;

  private static final Comparator<Deadline> SOONEST_FIRST =
      Comparator.comparing(Deadline::day).thenComparing(Deadline::id);

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;
  private final Worklist<Deadline> worklist;

  public Deadlines(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
    this.worklist = new Worklist<>(archive, catalogue, SOONEST_FIRST);
  }

  /** Their company's, and for staff the authority's. */
  public List<Deadline> of(Caller caller) {
    caller.require(
        Labels.TIME.text("verb.readDeadlines"),
        Role.FILER,
        Role.SIGNATORY,
        Role.ANALYST,
        Role.APPROVER,
        Role.AUDITOR);
    return archive
        .transactions()
        .run(
            () -> {
              List<Deadline> all = new ArrayList<>();
              if (caller.oversees()) {
                ofAuthority(caller.has(Role.ANALYST, Role.APPROVER)).stream()
                    .filter(
                        deadline ->
                            deadline.topic().subject().isDetermination()
                                || !deadline
                                    .topic()
                                    .subject()
                                    .organisation()
                                    .equals(caller.organisation()))
                    .forEach(all::add);
              }
              caller
                  .company()
                  .flatMap(archive.organisations()::get)
                  .map(this::of)
                  .ifPresent(all::addAll);
              Set<UUID> listed = new HashSet<>();
              return all.stream()
                  .filter(deadline -> listed.add(deadline.id()))
                  .sorted(SOONEST_FIRST)
                  .toList();
            });
  }

  /** In a transaction. They tell of drafts, so they are for the company alone. */
  public List<Deadline> of(Organisation company) {
    Diary diary = new Diary(archive, catalogue, clock.instant());
    for (Filing filing : live(company.id(), company.id())) {
      diary.addDraft(filing, company.name());
      diary.addPapers(filing, company.name());
    }
    diary.addUnstarted(
        archive.switchboard().on().filingTypes().stream()
            .filter(
                type ->
                    company.enrolments().containsKey(type.id()) && !type.procedure().byAuthority())
            .toList(),
        company.id(),
        company.name(),
        company.enrolments());
    for (Filing determination : live(Subject.AUTHORITY, null)) {
      Filing published = determination.asPublishedTo(company.id());
      if (company.isUnder(catalogue.regimeOf(determination.subject()))) {
        diary.addComments(published);
      }
    }
    return diary.take();
  }

  /** In a transaction. The only drafts among them are its own, and those only if asked for. */
  public List<Deadline> ofAuthority(boolean withDrafts) {
    Instant now = clock.instant();
    Diary diary = new Diary(archive, catalogue, now);
    Map<String, String> names =
        archive.organisations().all().stream()
            .collect(Collectors.toMap(Organisation::id, Organisation::name));
    List<Deadline> all =
        new ArrayList<>(
            worklist.read(
                now,
                names,
                filing -> {
                  String company = names.getOrDefault(filing.subject().organisation(), "");
                  diary.addPapers(filing, company);
                  diary.addReview(filing, company);
                  return diary.take();
                }));
    if (withDrafts) {
      live(Subject.AUTHORITY, Subject.AUTHORITY).forEach(filing -> diary.addDraft(filing, ""));
    }
    diary.addUnstarted(
        archive.switchboard().on().filingTypes().stream()
            .filter(type -> type.procedure().byAuthority())
            .toList(),
        Subject.AUTHORITY,
        "",
        Map.of());
    all.addAll(diary.take());
    return all;
  }

  private List<Filing> live(String organisation, @Nullable String draftsOf) {
    Set<Status> live =
        Stream.of(Status.values()).filter(Status::isLive).collect(Collectors.toSet());
    List<Filing> all = new ArrayList<>();
    for (int asked = 0; all.size() == asked; asked += BATCH) {
      UUID after = all.isEmpty() ? null : all.get(all.size() - 1).id();
      all.addAll(
          archive
              .filings()
              .select(new Filings.Selection(organisation, draftsOf, null, live, after), BATCH));
    }
    return all;
  }
}
