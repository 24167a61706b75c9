package org.ratedocket.domain.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratedocket.domain.filing.Samples.ANALYST;
import static org.ratedocket.domain.filing.Samples.APPROVER;
import static org.ratedocket.domain.filing.Samples.CLAIM;
import static org.ratedocket.domain.filing.Samples.FILER;
import static org.ratedocket.domain.filing.Samples.SIGNATORY;
import static org.ratedocket.domain.filing.Samples.YEAR;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Citation;

class PapersTest {
  private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
  private static final LocalDate DAY = LocalDate.of(2026, 6, 15);
  private static final Citation LAW = CLAIM.deadline().citation();
  private static final Filing TAKEN =
      Filing.start(UUID.randomUUID(), new Subject(CLAIM.id(), "post", YEAR), FILER, NOW)
          .submit(false, () -> "first", null, SIGNATORY, NOW)
          .take(ANALYST);
  private static final Filing STUDY =
      Filing.start(
              UUID.randomUUID(), new Subject(CLAIM.id(), Subject.AUTHORITY, YEAR), ANALYST, NOW)
          .submit(false, () -> "first", null, ANALYST, NOW);

  @Test
  void anAnswerIsLateAfterItsDayAsExtended() {
    Filing asked = add(TAKEN, Action.ASK, ANALYST, typed("2026-06-20", ""), DAY);
    String question = asked.caseFile().unanswered().get(0).id().toString();
    assertThat(isLate(asked, question, "2026-06-20")).isFalse();
    assertThat(isLate(asked, question, "2026-06-21")).isTrue();

    assertThatThrownBy(() -> add(asked, Action.EXTEND, ANALYST, typed("2026-06-20", question), DAY))
        .isInstanceOf(Refusal.class);
    Filing extended = add(asked, Action.EXTEND, ANALYST, typed("2026-06-25", question), DAY);
    assertThat(isLate(extended, question, "2026-06-25")).isFalse();
    assertThat(isLate(extended, question, "2026-06-26")).isTrue();
  }

  @Test
  void notesAndReportsLeaveNoTraceForTheCompany() {
    Filing noted =
        add(
            add(TAKEN, Action.NOTE, APPROVER, Entered.of("Note"), DAY),
            Action.REPORT,
            ANALYST,
            report("legal"),
            DAY);
    assertThat(noted.revision()).isEqualTo(TAKEN.revision() + 2);
    assertThat(noted.asCompanySees()).isEqualTo(TAKEN.asCompanySees());
  }

  @Test
  void bothReportsComeBeforeAProposalAndTheirAuthorsCannotDecide() {
    Procedure procedure = CLAIM.with(new Stage.Reports(LAW)).procedure();
    Filing half = add(TAKEN, Action.REPORT, APPROVER, report("legal"), DAY);
    assertThat(procedure.outstanding(TAKEN, DAY)).hasSize(2);
    assertThat(procedure.objection(Action.PROPOSE, half, DAY))
        .map(Declined::getMessage)
        .contains("reportNeeded");

    Filing whole = add(half, Action.REPORT, ANALYST, report("technical"), DAY);
    assertThat(procedure.objection(Action.PROPOSE, whole, DAY)).isEmpty();
    assertThat(whole.receive(say(Action.PROPOSE, ANALYST)).objection(Action.DECIDE, APPROVER))
        .map(Declined::getMessage)
        .contains("fourEyes");

    Filing next =
        whole
            .receive(say(Action.RETURN, ANALYST))
            .submit(false, () -> "", null, SIGNATORY, NOW)
            .take(ANALYST);
    assertThat(procedure.outstanding(next, DAY)).hasSize(2);
  }

  @Test
  void aProposalWaitsForTheLastDayOfComments() {
    Procedure procedure = CLAIM.byAuthority().with(new Stage.Comments(15, LAW)).procedure();
    assertThat(procedure.objection(Action.PROPOSE, STUDY, DAY))
        .map(Declined::getMessage)
        .contains("commentPeriodNeeded");
    assertThat(STUDY.firstPublished()).isEmpty();
    assertThatThrownBy(() -> add(STUDY, Action.CONSULT, ANALYST, typed("2026-07-05", ""), DAY))
        .isInstanceOf(Refusal.class);

    Filing open = add(STUDY, Action.CONSULT, ANALYST, Entered.of("Comment on it"), DAY);
    assertThat(open.firstPublished()).contains(1);
    assertThat(procedure.objection(Action.EXTEND, open, DAY))
        .map(Declined::getMessage)
        .contains("notInProcedure");
    assertThat(procedure.objection(Action.PROPOSE, open, LocalDate.of(2026, 7, 6)))
        .map(Declined::getMessage)
        .contains("stillRunning.consult");
    assertThat(procedure.objection(Action.PROPOSE, open, LocalDate.of(2026, 7, 7))).isEmpty();

    Filing commented = add(open, Action.COMMENT, FILER, Entered.of("Too low"), DAY);
    assertThat(commented.asPublishedTo("post").caseFile().papers()).hasSize(2);
    assertThat(commented.asPublishedTo("other")).isEqualTo(open.asPublishedTo("other"));
  }

  @Test
  void aDecisionStandsAsTheGravestOfItsAppealsLeavesIt() {
    Filing approved =
        TAKEN.receive(say(Action.PROPOSE, ANALYST)).receive(say(Action.DECIDE, APPROVER));
    UUID first = UUID.randomUUID();
    Filing suspended =
        mark(mark(approved, first, Standing.SUSPENDED), UUID.randomUUID(), Standing.UPHELD);
    assertThat(suspended.caseFile().standing()).isEqualTo(Standing.SUSPENDED);
    assertThat(suspended.isInForce()).isFalse();
    assertThat(mark(suspended, first, Standing.STANDS).isInForce()).isTrue();

    Filing revoked = mark(suspended, first, Standing.REVOKED);
    assertThat(revoked.decision()).isEqualTo(approved.decision());
    assertThat(CLAIM.procedure().objection(Action.APPEAL, revoked, DAY))
        .map(Declined::getMessage)
        .contains("alreadyRevoked");
  }

  private static boolean isLate(Filing filing, String question, String day) {
    Filing answered = add(filing, Action.ANSWER, FILER, typed("", question), LocalDate.parse(day));
    assertThat(answered.caseFile().unanswered()).isEmpty();
    return answered.caseFile().all(Paper.Reply.class).get(0).late();
  }

  private static Entered typed(String day, String about) {
    return new Entered("Text", day, "", about, null, false);
  }

  private static Entered report(String kind) {
    return new Entered("Text", "", kind, "", null, false);
  }

  private static Filing add(
      Filing filing, Action action, Person by, Entered entered, LocalDate today) {
    Entered.Occasion occasion =
        new Entered.Occasion(writing(filing, by), "post", "Post", today, LocalDate.of(2026, 7, 6));
    return filing.receive(
        entered.read(action, filing.caseFile(), occasion, place -> Optional.empty()));
  }

  private static Filing mark(Filing filing, UUID appeal, Standing standing) {
    return filing.receive(
        new Paper.Mark(writing(filing, APPROVER), appeal, "second", "post", standing));
  }

  private static Writing writing(Filing filing, Person by) {
    return new Writing(UUID.randomUUID(), filing.versions(), "", List.of(), by, NOW);
  }

  private static Statement say(Action action, Person by) {
    return Motion.of("approve", "Reasons").withFinding(true, "Why").read(action, CLAIM, 0, by, NOW);
  }
}
