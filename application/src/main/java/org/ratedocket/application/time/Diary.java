package org.ratedocket.application.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.time.Deadline.Kind;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.text.Text;

/** Gathers the deadlines that follow from filings and enrolments, as of one moment. */
final class Diary {
  /** For how long a filing that was never started is still listed after its deadline. */
  private static final int DAYS_BACK = 31;

  private final List<Deadline> found = new ArrayList<>();
  private final Map<String, List<Extension>> extensions = new HashMap<>();
  private final Map<String, Timetable> timetables = new HashMap<>();
  private final Set<Subject> drafted = new HashSet<>();
  private final Timetable calendars;
  private final Archive archive;
  private final Catalogue catalogue;
  private final Instant now;

  Diary(Archive archive, Catalogue catalogue, Instant now) {
    this.archive = archive;
    this.calendars = archive.timetable().knowing(List.of());
    this.catalogue = catalogue;
    this.now = now;
  }

  /** Those that were added since the last call. */
  List<Deadline> take() {
    List<Deadline> taken = List.copyOf(found);
    found.clear();
    return taken;
  }

  /**
   * Add the drafts first: a period that has one of them is not listed again.
   *
   * @param since by type; for one that is absent, since ever
   */
  void addUnstarted(
      List<FilingType> types, String organisation, String company, Map<String, Instant> since) {
    Map<Topic, LocalDate> due = new LinkedHashMap<>();
    for (FilingType type : types) {
      for (Period period :
          periods(type, organisation, since.getOrDefault(type.id(), Instant.EPOCH))) {
        Subject subject = new Subject(type.id(), organisation, period);
        LocalDate day = timetable(organisation).dueOn(type, subject).orElseThrow();
        if (!day.isBefore(LocalDate.ofInstant(now, type.zone()).minusDays(DAYS_BACK))
            && !drafted.contains(subject)) {
          due.put(Topic.unstarted(subject, type, company), day);
        }
      }
    }
    Set<Subject> filed =
        archive.filings().filed(due.keySet().stream().map(Topic::subject).toList());
    due.keySet().removeIf(topic -> filed.contains(topic.subject()));
    due.forEach((topic, day) -> addFiling(Kind.START, topic, day));
  }

  /** Those due within a year, and those that were extended. */
  private Set<Period> periods(FilingType type, String organisation, Instant since) {
    if (type.deadline() == null) {
      return Set.of();
    }
    LocalDate today = LocalDate.ofInstant(now, type.zone());
    Set<Period> periods = new TreeSet<>();
    for (Period period = type.previous(type.nextDue(now));
        !type.dueOn(period).orElseThrow().isAfter(today.plusYears(1));
        period = type.next(period)) {
      if (!type.isLate(period, since) && !type.isAfterRepeal(period)) {
        periods.add(period);
      }
    }
    extensions(organisation).stream()
        .map(Extension::subject)
        .filter(subject -> subject.type().equals(type.id()))
        .forEach(subject -> periods.add(subject.period()));
    return periods;
  }

  /** A correction has no deadline, so a returned filing adds nothing. */
  void addDraft(Filing filing, String company) {
    if (filing.status() == Status.DRAFT) {
      Subject subject = filing.subject();
      FilingType type = catalogue.typeOf(subject);
      drafted.add(new Subject(subject.type(), subject.organisation(), subject.period()));
      timetable(subject.organisation())
          .dueOn(type, filing.subject())
          .ifPresent(day -> addFiling(Kind.SUBMIT, Topic.of(filing, type, company), day));
    }
  }

  /** Open questions, running periods and meetings to come. */
  void addPapers(Filing filing, String company) {
    Topic topic = Topic.of(filing, catalogue.typeOf(filing.subject()), company);
    LocalDate today = LocalDate.ofInstant(now, topic.zone());
    CaseFile file = filing.caseFile();
    file.unanswered().forEach(question -> addTimed(Kind.ANSWER, filing, topic, question));
    for (Paper.Window window : file.all(Paper.Window.class)) {
      if (file.isRunning(window, today)) {
        addTimed(
            window.action() == Action.CONSULT ? Kind.COMMENT : Kind.EVIDENCE,
            filing,
            topic,
            window);
      }
    }
    for (Paper.Meeting meeting : file.all(Paper.Meeting.class)) {
      LocalDate setOn = LocalDate.ofInstant(meeting.writing().at(), topic.zone());
      if (!meeting.day().isBefore(today) && meeting.day().isAfter(setOn)) {
        add(
            meeting.id().toString(),
            Kind.MEETING,
            Kind.MEETING.label(),
            topic,
            meeting.day(),
            setOn,
            filing.analyst());
      }
    }
  }

  /**
   * Takes the determination as one company sees it. Once it has commented, nothing is left to do.
   */
  void addComments(Filing published) {
    CaseFile file = published.caseFile();
    if (file.window(Action.CONSULT).filter(window -> file.replies(window).isEmpty()).isPresent()) {
      addPapers(published, "");
    }
  }

  /** The dates that the law gives to a filing that is with the authority. */
  void addReview(Filing filing, String company) {
    Submission submission = filing.submission();
    if (submission == null || !filing.status().isWithAuthority()) {
      return;
    }
    FilingType type = catalogue.typeOf(filing.subject());
    Topic topic = Topic.of(filing, type, company);
    type.procedure()
        .stage(Stage.DecisionTime.class)
        .map(
            time ->
                calendars
                    .workingDays(catalogue.regimeOf(filing.subject()))
                    .plus(
                        LocalDate.ofInstant(submission.firstAt(), type.zone()), time.workingDays()))
        .ifPresent(
            day ->
                add(
                    filing.id() + "/decision",
                    Kind.DECISION,
                    Kind.DECISION.label(),
                    topic,
                    day,
                    null,
                    filing.analyst()));
    for (FilingType.Milestone milestone : type.milestones()) {
      LocalDate day = milestone.day().apply(filing.subject().period());
      if (!day.isBefore(LocalDate.ofInstant(now, type.zone()).minusDays(DAYS_BACK))) {
        add(
            filing.id() + "/" + milestone.label().key(),
            Kind.MILESTONE,
            milestone.label(),
            topic,
            day,
            null,
            filing.analyst());
      }
    }
  }

  /** Starting a draft leaves it the same deadline, so no reminder comes twice. */
  private void addFiling(Kind kind, Topic topic, LocalDate day) {
    Subject subject = topic.subject();
    LocalDate setOn =
        extensions(subject.organisation()).stream()
            .filter(
                extension ->
                    extension
                        .subject()
                        .equals(
                            new Subject(subject.type(), subject.organisation(), subject.period())))
            .map(extension -> LocalDate.ofInstant(extension.at(), topic.zone()))
            .findFirst()
            .orElse(null);
    String key =
        String.join(
            "/", subject.organisation(), subject.type(), subject.period().code(), subject.matter());
    add(key, kind, kind.label(), topic, day, setOn, null);
  }

  private void addTimed(Kind kind, Filing filing, Topic topic, Paper.Timed paper) {
    CaseFile file = filing.caseFile();
    Instant set =
        file.extensions(paper).stream()
            .map(more -> more.writing().at())
            .reduce(paper.writing().at(), (earlier, later) -> later);
    add(
        paper.id().toString(),
        kind,
        kind.label(),
        topic,
        file.due(paper),
        LocalDate.ofInstant(set, topic.zone()),
        filing.analyst());
  }

  private void add(
      String key,
      Kind kind,
      Text label,
      Topic topic,
      LocalDate day,
      @Nullable LocalDate setOn,
      @Nullable Person analyst) {
    boolean passed = LocalDate.ofInstant(now, topic.zone()).isAfter(day);
    found.add(
        new Deadline(
            UUID.nameUUIDFromBytes(key.getBytes(UTF_8)),
            kind,
            label,
            topic,
            topic.title(catalogue),
            day,
            setOn,
            passed,
            analyst));
  }

  private Timetable timetable(String organisation) {
    return timetables.computeIfAbsent(organisation, id -> calendars.knowing(extensions(id)));
  }

  private List<Extension> extensions(String organisation) {
    return extensions.computeIfAbsent(organisation, archive.timetable()::extensions);
  }
}
