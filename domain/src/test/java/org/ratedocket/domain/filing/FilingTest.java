package org.ratedocket.domain.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ratedocket.domain.filing.Samples.ANALYST;
import static org.ratedocket.domain.filing.Samples.APPROVER;
import static org.ratedocket.domain.filing.Samples.CLAIM;
import static org.ratedocket.domain.filing.Samples.FILER;
import static org.ratedocket.domain.filing.Samples.SIGNATORY;
import static org.ratedocket.domain.filing.Samples.YEAR;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilingTest {
  private static final Instant IN_TIME = Instant.parse("2026-06-15T10:00:00Z");
  private static final Instant AFTER_THE_DEADLINE = Instant.parse("2026-09-01T10:00:00Z");
  private static final Filing STARTED =
      Filing.start(UUID.randomUUID(), new Subject(CLAIM.id(), "post", YEAR), FILER, IN_TIME);

  @Test
  void aClaimIsReturnedCorrectedSentBackAndApproved() {
    Filing filing = STARTED.prepare(FILER).submit(false, () -> "first", null, SIGNATORY, IN_TIME);
    filing = filing.take(ANALYST).receive(say(Action.RETURN, ANALYST));
    assertThat(filing.standingStatement()).map(Statement::action).contains(Action.RETURN);

    filing =
        filing.prepare(FILER).submit(true, () -> "second", null, SIGNATORY, AFTER_THE_DEADLINE);
    assertThat(filing.submission())
        .isEqualTo(new Submission("first", 2, SIGNATORY, AFTER_THE_DEADLINE, IN_TIME, false, null));
    assertThat(filing.analyst()).isNull();
    assertThat(filing.standingStatement()).isEmpty();

    filing = filing.take(ANALYST);
    Filing toldToTheCompany = filing.asCompanySees();
    filing = filing.receive(say(Action.PROPOSE, ANALYST));
    assertThat(filing.asCompanySees()).isEqualTo(toldToTheCompany);
    filing = filing.receive(say(Action.SEND_BACK, APPROVER)).receive(say(Action.PROPOSE, ANALYST));
    filing = filing.receive(say(Action.DECIDE, APPROVER));

    assertThat(filing.status()).isEqualTo(Status.APPROVED);
    assertThat(filing.revision()).isEqualTo(12);
    assertThat(filing.asCompanySees().statements())
        .extracting(Statement::action)
        .containsExactly(Action.RETURN, Action.DECIDE);
  }

  /** Whatever a line does not name is declined. */
  @ParameterizedTest
  @CsvSource({
    "DRAFT,     EDIT>DRAFT ATTACH>DRAFT DETACH>DRAFT REQUEST_SIGNATURE>DRAFT DISCARD>DISCARDED SUBMIT>SUBMITTED",
    "SUBMITTED, WITHDRAW>WITHDRAWN TAKE>IN_REVIEW ASSIGN>IN_REVIEW",
    "IN_REVIEW, WITHDRAW>WITHDRAWN TAKE>IN_REVIEW ASSIGN>IN_REVIEW RETURN>RETURNED PROPOSE>PROPOSED",
    "PROPOSED,  WITHDRAW>WITHDRAWN SEND_BACK>IN_REVIEW DECIDE>APPROVED",
    "RETURNED,  EDIT>RETURNED ATTACH>RETURNED DETACH>RETURNED REQUEST_SIGNATURE>RETURNED SUBMIT>SUBMITTED WITHDRAW>WITHDRAWN",
    "APPROVED, ''",
    "REJECTED, ''",
    "NOTED, ''",
    "WITHDRAWN, ''",
    "DISCARDED, ''"
  })
  void eachStatusOpensItsActionsAndNoOthers(Status status, String expected) {
    Filing filing =
        new Filing(
            STARTED.id(),
            STARTED.subject(),
            IN_TIME,
            status,
            1,
            null,
            ANALYST,
            List.of(),
            CaseFile.EMPTY,
            Set.of());
    List<String> moves = new ArrayList<>();
    for (Action action : EnumSet.range(Action.EDIT, Action.DECIDE)) {
      Person by = action == Action.TAKE ? APPROVER : ANALYST;
      if (filing.objection(action, by).isEmpty()) {
        moves.add(action + ">" + perform(filing, action, by).status());
      } else {
        Declined declined = catchThrowableOfType(Declined.class, () -> perform(filing, action, by));
        assertThat(declined.ground()).isEqualTo(Declined.Ground.CONFLICT);
      }
    }
    assertThat(String.join(" ", moves)).isEqualTo(expected);
    assertThat(status.isLive()).isEqualTo(!expected.isEmpty());
  }

  @Test
  void nobodyWithAHandInItDecidesEvenAfterAColleagueTakesOver() {
    Person editor = new Person("5", "Second filer");
    Person colleague = new Person("6", "Second analyst");
    Filing proposed =
        STARTED
            .prepare(editor)
            .submit(false, () -> "first", null, SIGNATORY, IN_TIME)
            .take(ANALYST)
            .receive(say(Action.PROPOSE, ANALYST))
            .receive(say(Action.SEND_BACK, APPROVER))
            .take(colleague)
            .receive(say(Action.PROPOSE, colleague));
    for (Person hand :
        List.of(FILER, editor, SIGNATORY, new Person(ANALYST.id(), "Renamed"), colleague)) {
      assertThatThrownBy(() -> proposed.receive(say(Action.DECIDE, hand))).hasMessage("fourEyes");
    }
    assertThat(proposed.objection(Action.DECIDE, APPROVER)).isEmpty();
  }

  @Test
  void onlyTheAnalystWhoHasTakenItReturnsOrProposes() {
    Filing taken = STARTED.submit(false, () -> "first", null, SIGNATORY, IN_TIME).take(ANALYST);
    assertThatThrownBy(() -> taken.take(ANALYST)).hasMessage("alreadyYours");
    for (Action action : List.of(Action.RETURN, Action.PROPOSE)) {
      assertThatThrownBy(() -> taken.receive(say(action, APPROVER))).hasMessage("anotherAnalyst");
    }
  }

  private static Filing perform(Filing filing, Action action, Person by) {
    return switch (action) {
      case EDIT, ATTACH, DETACH, REQUEST_SIGNATURE -> filing.prepare(by);
      case DISCARD -> filing.discard(by);
      case SUBMIT -> filing.submit(false, () -> "first", null, by, IN_TIME);
      case TAKE -> filing.take(by);
      case ASSIGN -> filing.assign(APPROVER, by);
      default -> filing.receive(say(action, by));
    };
  }

  private static Statement say(Action action, Person by) {
    return Motion.of("approve", "Reasons")
        .withFinding(true, "Why")
        .read(action, CLAIM, 0, by, IN_TIME);
  }
}
