package org.ratedocket.domain.filing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One filing of one type for one period: a company's, or a determination of the authority's own.
 *
 * <p>It starts as a draft. Submitting seals a version and gives the filing its reference. An
 * analyst takes it, may put questions, reports and adjustments on its file, and either returns it,
 * which opens the draft again for a new version, or proposes a decision. An approver who had no
 * hand in it decides, or sends the proposal back. Until the decision the company may withdraw.
 * After it, an appeal can mark the decision, and never changes it.
 *
 * @param revision rises with every act, so that an act based on an older view can be told so
 * @param statements earliest first
 * @param hands the ids of all who prepared, submitted, adjusted, reported or proposed; none of them
 *     may decide
 */
public record Filing(
    UUID id,
    Subject subject,
    Instant startedAt,
    Status status,
    int revision,
    @Nullable Submission submission,
    @Nullable Person analyst,
    List<Statement> statements,
    CaseFile caseFile,
    Set<String> hands) {

  public static Filing start(UUID id, Subject subject, Person by, Instant at) {
    return new Filing(
        id, subject, at, Status.DRAFT, 1, null, null, List.of(), CaseFile.EMPTY, Set.of(by.id()));
  }

  /** Its draft was changed. */
  public Filing prepare(Person by) {
    require(Action.EDIT, by);
    return next(status, submission, analyst, statements, caseFile, handsWith(by));
  }

  public Filing discard(Person by) {
    require(Action.DISCARD, by);
    return next(Status.DISCARDED, null, null, statements, caseFile, hands);
  }

  /**
   * Only the first version asks for a reference, or can be late. A determination stays with the
   * analyst who seals it.
   */
  public Filing submit(
      boolean late,
      Supplier<String> reference,
      Submission.@Nullable Headline headline,
      Person by,
      Instant at) {
    require(Action.SUBMIT, by);
    Submission sealed =
        submission == null
            ? new Submission(reference.get(), 1, by, at, at, late, headline)
            : new Submission(
                submission.reference(),
                submission.version() + 1,
                by,
                at,
                submission.firstAt(),
                submission.late(),
                headline);
    return subject.isDetermination()
        ? next(Status.IN_REVIEW, sealed, by, statements, caseFile, handsWith(by))
        : next(Status.SUBMITTED, sealed, null, statements, caseFile, handsWith(by));
  }

  /** From the queue, or over from a colleague. */
  public Filing take(Person by) {
    require(Action.TAKE, by);
    return next(Status.IN_REVIEW, submission, by, statements, caseFile, hands);
  }

  public Filing assign(Person to, Person by) {
    require(Action.ASSIGN, by);
    if (to.is(analyst)) {
      throw new Declined(Declined.Ground.CONFLICT, Labels.FILING.text("alreadyTheirs", to.name()));
    }
    return next(Status.IN_REVIEW, submission, to, statements, caseFile, hands);
  }

  /** Returns, proposes, sends back, decides or withdraws, as the statement says. */
  public Filing receive(Statement statement) {
    Action action = statement.action();
    require(action, statement.by());
    Status reached =
        switch (action) {
          case RETURN -> Status.RETURNED;
          case PROPOSE -> Status.PROPOSED;
          case SEND_BACK -> Status.IN_REVIEW;
          case DECIDE -> requireNonNull(statement.verdict()).status(!adjustments().isEmpty());
          case WITHDRAW -> Status.WITHDRAWN;
          default -> throw new IllegalArgumentException(action + " takes no statement");
        };
    List<Statement> all = Stream.concat(statements.stream(), Stream.of(statement)).toList();
    return next(
        reached,
        submission,
        analyst,
        all,
        caseFile,
        action == Action.PROPOSE ? handsWith(statement.by()) : hands);
  }

  public Filing receive(Paper paper) {
    Person by = paper.writing().by();
    if (!(paper instanceof Paper.Mark)) {
      require(paper.action(), by);
    }
    boolean prepares =
        paper instanceof Paper.Adjustment
            || paper instanceof Paper.Retraction
            || paper instanceof Paper.StaffReport;
    return next(
        status,
        submission,
        analyst,
        statements,
        caseFile.with(paper),
        prepares ? handsWith(by) : hands);
  }

  /** Why this person cannot do that now, if so. Their role and the procedure are not asked here. */
  public Optional<Declined> objection(Action action, Person by) {
    if (!action.isOpenIn(status)) {
      boolean company = action.isDrafting() || action == Action.SUBMIT || action == Action.APPEAL;
      return decline(
          Declined.Ground.CONFLICT,
          "notInStatus",
          action.verb(),
          (company ? status.asCompanySees() : status).label());
    } else if (action == Action.TAKE && by.is(analyst)) {
      return decline(Declined.Ground.CONFLICT, "alreadyYours");
    } else if (action.isReviewers() && !by.is(analyst)) {
      return decline(Declined.Ground.FORBIDDEN, "anotherAnalyst", requireNonNull(analyst).name());
    } else if ((action == Action.DECIDE || action == Action.SEND_BACK) && hands.contains(by.id())) {
      return decline(Declined.Ground.FORBIDDEN, "fourEyes");
    }
    return Optional.empty();
  }

  /** Without the authority's deliberation, which does not count towards the revision either. */
  public Filing asCompanySees() {
    List<Statement> told =
        statements.stream().filter(statement -> !statement.action().isInternal()).toList();
    CaseFile shared = caseFile.only(paper -> !paper.action().isInternal());
    int hidden =
        statements.size() - told.size() + caseFile.papers().size() - shared.papers().size();
    return new Filing(
        id,
        subject,
        startedAt,
        status.asCompanySees(),
        revision - hidden,
        submission,
        analyst,
        told,
        shared,
        Set.of());
  }

  /** As those who draft it count its revisions. */
  public Filing asAuthorSees() {
    return subject.isDetermination() ? this : asCompanySees();
  }

  /** A determination as a company that it concerns sees it: no other's comments, and no drafts. */
  public Filing asPublishedTo(String organisation) {
    CaseFile published =
        caseFile.only(
            paper ->
                paper instanceof Paper.Window
                    || (paper instanceof Paper.Reply reply
                        && reply.organisation().equals(organisation))
                    || paper instanceof Paper.Mark);
    List<Statement> told = decision().stream().toList();
    return new Filing(
        id,
        subject,
        startedAt,
        status.isLive() ? Status.IN_REVIEW : status,
        1 + published.papers().size() + told.size(),
        submission,
        analyst,
        told,
        published,
        Set.of());
  }

  /** The first version of a determination that was put out for comments or approved. */
  public Optional<Integer> firstPublished() {
    return caseFile.all(Paper.Window.class).stream()
        .map(window -> window.writing().version())
        .findFirst()
        .or(() -> Optional.of(versions()).filter(latest -> status.isApproved()));
  }

  /** The statement that brought it to where it stands, if one did. */
  public Optional<Statement> standingStatement() {
    return statements.stream()
        .reduce((earlier, later) -> later)
        .filter(last -> last.action() != Action.RETURN || status == Status.RETURNED);
  }

  public Optional<Statement> decision() {
    return statements.stream().filter(statement -> statement.action() == Action.DECIDE).findFirst();
  }

  /** The main result as it was approved; empty until then. */
  public Optional<Submission.Headline> allowed() {
    return decision()
        .filter(made -> status.isApproved())
        .map(
            made ->
                status == Status.APPROVED ? requireNonNull(submission).headline() : made.allowed());
  }

  /** Approved, and neither suspended, varied nor revoked: other calculations may rest on it. */
  public boolean isInForce() {
    return status.isApproved() && caseFile.standing().isInForce();
  }

  /** Those in force on the latest version, earliest first. A new version starts with none. */
  public List<Paper.Adjustment> adjustments() {
    return caseFile.adjustments(versions());
  }

  /** How many versions have been sealed. */
  public int versions() {
    return submission == null ? 0 : submission.version();
  }

  private void require(Action action, Person by) {
    Optional<Declined> objection = objection(action, by);
    if (objection.isPresent()) {
      throw objection.get();
    }
  }

  private static Optional<Declined> decline(
      Declined.Ground ground, String key, Object... arguments) {
    return Optional.of(new Declined(ground, Labels.FILING.text(key, arguments)));
  }

  private Set<String> handsWith(Person person) {
    return Stream.concat(hands.stream(), Stream.of(person.id()))
        .collect(Collectors.toUnmodifiableSet());
  }

  private Filing next(
      Status reached,
      @Nullable Submission latest,
      @Nullable Person reviewer,
      List<Statement> all,
      CaseFile file,
      Set<String> involved) {
    return new Filing(
        id, subject, startedAt, reached, revision + 1, latest, reviewer, all, file, involved);
  }
}
