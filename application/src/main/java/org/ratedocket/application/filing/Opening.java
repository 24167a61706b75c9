package org.ratedocket.application.filing;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Text;

/** Starts a filing: a company's, a determination, or an appeal. */
public final class Opening {
  private static final Place PERIOD = Place.of("period");
  private static final Place MATTER = Place.of("matter");
  private static final int LONGEST_MATTER = 100;

  /**
   * A filing to start.
   *
   * @param matter only where the type has several filings in a period
   * @param fromLast begin with the answers of the latest earlier filing
   */
  public record Wanted(String type, String period, String matter, boolean fromLast) {}

  /** The live filing for a subject, and whether it was only now started. */
  public record Started(FilingView filing, boolean isNew) {}

  private final Archive archive;
  private final Catalogue catalogue;
  private final Clock clock;
  private final Clerk clerk;

  public Opening(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.clock = clock;
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** The types that this caller can start. Appeals start from their decision. */
  public List<FilingType> startable(Caller caller) {
    caller.require(Action.START.verb(), Role.FILER, Role.ANALYST);
    return archive
        .transactions()
        .run(
            () ->
                archive.switchboard().on().filingTypes().stream()
                    .filter(
                        type ->
                            type.procedure().byAuthority()
                                ? caller.has(Role.ANALYST)
                                : caller.has(Role.FILER) && enrolled(caller, type).isPresent())
                    .toList());
  }

  public Started start(Caller caller, Wanted wanted) {
    caller.require(Action.START.verb(), Role.FILER, Role.ANALYST);
    FilingType type = catalogue.filingType(wanted.type());
    boolean determination = type.procedure().byAuthority();
    caller.require(Action.START.verb(), determination ? Role.ANALYST : Role.FILER);
    if (type.procedure().isAppeal()) {
      throw new Refusal(Place.of("type"), Labels.FILING.text("appealFromDecision"));
    }
    Faults faults = new Faults();
    String matter = matter(type, wanted.matter(), faults);
    List<Period> period = new ArrayList<>();
    faults.collect(() -> period.add(period(type, wanted.period())));
    faults.refuseIfAny();
    return archive
        .transactions()
        .run(
            () -> {
              String organisation =
                  determination
                      ? Subject.AUTHORITY
                      : enrolled(caller, type)
                          .orElseThrow(
                              () ->
                                  Labels.declined(
                                      Declined.Ground.FORBIDDEN, "notEnrolled", type.title()))
                          .id();
              archive.switchboard().requireOn(type);
              return open(
                  caller,
                  type,
                  new Subject(type.id(), organisation, period.get(0), matter, null),
                  wanted.fromLast());
            });
  }

  /** For a use case that has found the caller's company entitled to it without an enrolment. */
  public Started byRight(Caller caller, FilingType type, String period, String matter) {
    caller.require(Action.START.verb(), Role.FILER);
    return archive
        .transactions()
        .run(
            () -> {
              archive.switchboard().requireOn(type);
              return open(
                  caller,
                  type,
                  new Subject(
                      type.id(), caller.company().orElseThrow(), type.period(period), matter, null),
                  false);
            });
  }

  /** Against the decision on this filing. */
  public Started appeal(Caller caller, UUID decided) {
    return archive
        .transactions()
        .run(
            () -> {
              Access access = clerk.access(caller, decided);
              Optional<Declined> objection = access.objection(Action.APPEAL);
              if (objection.isPresent()) {
                throw objection.get();
              }
              Subject subject =
                  Appeal.by(caller.company().orElseThrow(), access.filing(), access.type());
              return open(caller, catalogue.typeOf(subject), subject, false);
            });
  }

  private Optional<Organisation> enrolled(Caller caller, FilingType type) {
    return caller
        .company()
        .flatMap(archive.organisations()::get)
        .filter(company -> company.enrolments().containsKey(type.id()));
  }

  private Started open(Caller caller, FilingType type, Subject subject, boolean fromLast) {
    // The lock makes two people who start at once get the same filing.
    archive.organisations().lock(subject.organisation());
    Optional<Filing> live =
        archive.filings().about(subject).stream()
            .filter(
                filing ->
                    filing.status().isLive()
                        && filing.subject().matter().equalsIgnoreCase(subject.matter()))
            .findAny();
    if (live.isPresent()) {
      return new Started(clerk.view(clerk.access(caller, live.get())), false);
    }
    Instant now = clock.instant();
    archive.quota().takeFiling(caller, now);
    Filing filing = Filing.start(UUID.randomUUID(), subject, caller.person(), now);
    Map<String, String> details =
        new HashMap<>(
            Map.of(
                "type",
                type.id(),
                "organisation",
                subject.organisation(),
                "period",
                subject.period().code()));
    if (!subject.matter().isEmpty()) {
      details.put("matter", subject.matter());
    }
    Draft draft = Draft.start(type, subject.period());
    if (fromLast) {
      Version last = last(subject);
      details.put("from", last.reference());
      draft =
          new Draft(type.carriedOver(last.entries()).with(draft.entries()), List.of(), Map.of());
    }
    clerk.record(caller, Action.START, new Clerk.Done(filing, details), now);
    archive.filings().saveDraft(filing.id(), draft);
    return new Started(clerk.view(clerk.access(caller, filing)), true);
  }

  private Version last(Subject subject) {
    Filing last =
        archive
            .filings()
            .before(subject)
            .orElseThrow(
                () -> new Refusal(Place.of("fromLast"), Labels.FILING.text("nothingEarlier")));
    return new Annals(archive).version(last, last.versions()).version();
  }

  private static String matter(FilingType type, String typed, Faults faults) {
    String matter = typed.replaceAll("[\\p{C}\\s]+", " ").strip();
    Text label = type.procedure().matter();
    if (label == null && !matter.isEmpty()) {
      faults.add(MATTER, Labels.FILING.text("noMatter", type.title()));
    } else if (label != null && (matter.isEmpty() || matter.length() > LONGEST_MATTER)) {
      faults.add(MATTER, Labels.FILING.text("matterNeeded", label, LONGEST_MATTER));
    }
    return matter;
  }

  private static Period period(FilingType type, String text) {
    try {
      return type.period(text.strip());
    } catch (Unreadable e) {
      throw new Refusal(PERIOD, e.reason());
    }
  }
}
