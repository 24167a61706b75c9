package org.ratedocket.persistence.filing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.persistence.storage.StoredJson;

@Entity
@Table(name = "filing")
class FilingRow {
  /** What nothing is selected or sorted by. The salt keeps the fingerprint from being guessed. */
  record Course(
      UUID salt,
      Subject.@Nullable Appealed against,
      @Nullable Submission submission,
      @Nullable Person analyst,
      List<Statement> statements,
      List<Paper> papers,
      Set<String> hands) {}

  @Id UUID id;
  String type;
  String organisation;
  String matter;

  @Column(name = "period_length")
  @Enumerated(EnumType.STRING)
  Period.Length periodLength;

  @Column(name = "period_start")
  LocalDate periodStart;

  @Column(name = "started_at")
  Instant startedAt;

  @Enumerated(EnumType.STRING)
  Status status;

  int revision;
  @Nullable String reference;
  String course;

  // The rest repeat parts of the course, for lists to select and sort by.

  @Column(name = "analyst_id")
  @Nullable String analystId;

  @Column(name = "analyst_name")
  @Nullable String analystName;

  @Column(name = "late")
  @Nullable Boolean late;

  @Column(name = "first_submitted_at")
  @Nullable Instant firstSubmittedAt;

  @Column(name = "submitted_at")
  @Nullable Instant submittedAt;

  @Column(name = "decided_at")
  @Nullable Instant decidedAt;

  @Column(name = "first_published")
  @Nullable Integer firstPublished;

  @Column(name = "conditions_until")
  @Nullable LocalDate conditionsUntil;

  void set(Filing filing) {
    setListed(filing);
    Submission submission = filing.submission();
    id = filing.id();
    type = filing.subject().type();
    organisation = filing.subject().organisation();
    matter = filing.subject().matter();
    periodLength = filing.subject().period().length();
    periodStart = filing.subject().period().start();
    startedAt = filing.startedAt();
    status = filing.status();
    revision = filing.revision();
    reference = submission == null ? null : submission.reference();
    course =
        StoredJson.write(
            new Course(
                UUID.randomUUID(),
                filing.subject().against(),
                submission,
                filing.analyst(),
                filing.statements(),
                filing.caseFile().papers(),
                filing.hands()));
  }

  Filing toFiling() {
    Course so = StoredJson.read(course, Course.class);
    Subject subject =
        new Subject(
            type, organisation, new Period(periodLength, periodStart), matter, so.against());
    return new Filing(
        id,
        subject,
        startedAt,
        status,
        revision,
        so.submission(),
        so.analyst(),
        so.statements(),
        new CaseFile(so.papers()),
        so.hands());
  }

  private void setListed(Filing filing) {
    Optional<Person> analyst = Optional.ofNullable(filing.analyst());
    Optional<Submission> submission = Optional.ofNullable(filing.submission());
    analystId = analyst.map(Person::id).orElse(null);
    analystName = analyst.map(Person::name).orElse(null);
    late = submission.map(Submission::late).orElse(null);
    firstSubmittedAt = submission.map(Submission::firstAt).orElse(null);
    submittedAt = submission.map(Submission::at).orElse(null);
    decidedAt = filing.decision().map(Statement::at).orElse(null);
    firstPublished =
        filing.subject().isDetermination() ? filing.firstPublished().orElse(null) : null;
    conditionsUntil =
        filing.decision().stream()
            .flatMap(decision -> decision.conditions().stream())
            .flatMap(condition -> Stream.ofNullable(condition.due()))
            .max(Comparator.naturalOrder())
            .orElse(null);
  }
}
