package org.ratedocket.deploy.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Urgency;
import org.ratedocket.application.dashboard.Urgency.Cause;
import org.ratedocket.application.dashboard.Urgency.Level;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Writing;

/** The queue's order at chosen moments. */
class UrgencyTest {
  private static final FilingType BUDGET = Catalogue.installed().filingType("fr-sara-budget");
  private static final Person FILER = new Person("f", "Filer");
  private static final Person ANALYST = new Person("a", "Analyst");
  private static final Person APPROVER = new Person("p", "Approver");
  private static final Instant SUBMITTED = Instant.parse("2026-10-01T12:00:00Z");
  private static final Instant OCTOBER = Instant.parse("2026-10-11T12:00:00Z");

  /**
   * Martinique is four hours behind UTC. The meeting is by 30 November, observations by 15
   * December.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-11-16T03:59:59Z, WAITING, ,                 ,           45",
    "2026-11-16T04:00:00Z, SOON,    MILESTONE_SOON,   2026-11-30, 46",
    "2026-12-16T03:59:59Z, SOON,    MILESTONE_SOON,   2026-12-15, 75",
    "2026-12-16T04:00:00Z, OVERDUE, MILESTONE_PASSED, 2026-12-15, 76"
  })
  void aMilestonePressesFromTwoWeeksBeforeItsDayEndsInItsZone(
      Instant now, Level level, Cause cause, LocalDate day, int waited) {
    Urgency urgency = Urgency.of(inReview(SUBMITTED), BUDGET, null, now);

    assertThat(urgency.level()).isEqualTo(level);
    assertThat(urgency.reasons().stream().map(reason -> List.of(reason.cause(), reason.day())))
        .isEqualTo(cause == null ? List.of() : List.of(List.of(cause, day)));
    assertThat(urgency.daysWaited()).isEqualTo(waited);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-10, DECISION_OVERDUE",
    "2026-10-11, DECISION_SOON",
    "2026-10-25, DECISION_SOON",
    "2026-10-26, DECISION_LATER"
  })
  void theTimeToDecideCountsItsLastDay(LocalDate due, Cause cause) {
    assertThat(Urgency.of(inReview(SUBMITTED), BUDGET, due, OCTOBER).reasons())
        .containsExactly(new Urgency.Reason(cause, due, null));
  }

  @Test
  void anAnswerPressesUntilTheAuthorityWritesAgain() {
    Paper.Question question =
        new Paper.Question(writing(ANALYST, 1), null, LocalDate.of(2026, 10, 10));
    Filing asked = inReview(SUBMITTED).receive(question);
    Filing answered =
        asked.receive(
            new Paper.Reply(
                writing(FILER, 2),
                Action.ANSWER,
                question.id(),
                "refinery",
                "Refinery",
                false,
                false));

    assertThat(causes(asked)).containsExactly(Cause.ANSWER_OVERDUE);
    assertThat(causes(answered)).containsExactly(Cause.REPLIED);
    assertThat(causes(answered.receive(new Paper.Note(writing(ANALYST, 3))))).isEmpty();
  }

  @Test
  void aProposalSentBackPressesUntilTheNextOne() {
    assertThat(causes(sentBack())).containsExactly(Cause.SENT_BACK);
    assertThat(causes(sentBack().receive(said(Action.PROPOSE, ANALYST)))).isEmpty();
  }

  @Test
  void datesOfTheLawComeFirstAndTimeWaitedLast() {
    List<Urgency> expected =
        List.of(
            Urgency.of(inReview(SUBMITTED), BUDGET, LocalDate.of(2026, 10, 9), OCTOBER),
            Urgency.of(inReview(SUBMITTED), BUDGET, LocalDate.of(2026, 10, 12), OCTOBER),
            Urgency.of(inReview(Instant.EPOCH), BUDGET, LocalDate.of(2026, 10, 20), OCTOBER),
            Urgency.of(sentBack(), BUDGET, null, OCTOBER),
            Urgency.of(inReview(Instant.EPOCH), BUDGET, null, OCTOBER),
            Urgency.of(inReview(SUBMITTED), BUDGET, LocalDate.of(2027, 1, 1), OCTOBER));
    List<Urgency> queue = new ArrayList<>(expected);
    Collections.reverse(queue);

    queue.sort(Urgency.MOST_FIRST);

    assertThat(queue).isEqualTo(expected);
  }

  private static List<Cause> causes(Filing filing) {
    return Urgency.of(filing, BUDGET, null, OCTOBER).reasons().stream()
        .map(Urgency.Reason::cause)
        .toList();
  }

  private static Filing inReview(Instant at) {
    return Filing.start(
            UUID.randomUUID(),
            new Subject(BUDGET.id(), "refinery", BUDGET.period("2027")),
            FILER,
            at)
        .submit(false, () -> "RD-2026-000001", null, FILER, at)
        .take(ANALYST);
  }

  private static Filing sentBack() {
    return inReview(SUBMITTED)
        .receive(said(Action.PROPOSE, ANALYST))
        .receive(said(Action.SEND_BACK, APPROVER));
  }

  private static Statement said(Action action, Person by) {
    return Motion.of("note", "Reasons").read(action, BUDGET, 0, by, SUBMITTED.plusSeconds(60));
  }

  private static Writing writing(Person by, int days) {
    return new Writing(
        UUID.randomUUID(), 1, "Text", List.of(), by, SUBMITTED.plus(Duration.ofDays(days)));
  }
}
