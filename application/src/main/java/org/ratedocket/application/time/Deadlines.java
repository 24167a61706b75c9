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
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;

/** The deadlines of a company or of the authority, soonest first. */
public final class Deadlines {
  private static final int BATCH = 200;

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;

  public Deadlines(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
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
                  .sorted(Comparator.comparing(Deadline::day).thenComparing(Deadline::id))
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
    for (FilingType type : archive.switchboard().on().filingTypes()) {
      Instant enrolled = company.enrolments().get(type.id());
      if (enrolled != null && !type.procedure().byAuthority()) {
        diary.addUnstarted(type, company.id(), company.name(), enrolled, true);
      }
    }
    for (Filing determination : live(Subject.AUTHORITY, null)) {
      Filing published = determination.asPublishedTo(company.id());
      if (company.isUnder(catalogue.regimeOf(determination.subject()))) {
        diary.addComments(published);
      }
    }
    return diary.deadlines();
  }

  /** In a transaction. The only drafts among them are its own, and those only if asked for. */
  public List<Deadline> ofAuthority(boolean withDrafts) {
    Diary diary = new Diary(archive, catalogue, clock.instant());
    Map<String, String> names =
        archive.organisations().all().stream()
            .collect(Collectors.toMap(Organisation::id, Organisation::name));
    for (Filing filing : live(null, withDrafts ? Subject.AUTHORITY : null)) {
      String company = names.getOrDefault(filing.subject().organisation(), "");
      diary.addDraft(filing, company);
      diary.addPapers(filing, company);
      diary.addReview(filing, company);
    }
    for (FilingType type : archive.switchboard().on().filingTypes()) {
      if (type.procedure().byAuthority()) {
        diary.addUnstarted(type, Subject.AUTHORITY, "", Instant.EPOCH, withDrafts);
      }
    }
    return diary.deadlines();
  }

  private List<Filing> live(@Nullable String organisation, @Nullable String draftsOf) {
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
