package org.ratedocket.domain.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.form.Refusal;

class MotionTest {
  private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
  private static final FilingType EASEMENT =
      Samples.type("fr-telecom-claim")
          .with(new Stage.Obligations(Samples.CLAIM.deadline().citation()));

  @Test
  void approvingAClaimNeedsTheFindingWithReasonsAndRejectingDoesNot() {
    assertThat(faults(Motion.of("approve", "Sound"), Samples.CLAIM, 0))
        .containsExactly("findingNeeded", "findingReasonsNeeded");
    assertThat(read(Motion.of("reject", "Unsound"), Samples.CLAIM, 0).finding()).isNull();
    assertThat(
            read(Motion.of("approve", "Sound").withFinding(false, " Light "), Samples.CLAIM, 0)
                .finding())
        .isEqualTo(new Conclusion(false, "Light"));
    assertThat(faults(Motion.of("reject", "Unsound").withFinding(true, "Heavy"), EASEMENT, 0))
        .containsExactly("noFinding");
  }

  @Test
  void obligationsAreLaidOnEachParty() {
    assertThat(faults(conditions("approve", "Owner|Fence it|", "Owner|Light it|"), EASEMENT, 0))
        .containsExactly("obligationsNeeded");
    assertThat(faults(conditions("approve", "Owner||soon", "|Light it|"), EASEMENT, 0))
        .hasSize(3)
        .contains("conditionNeeded", "partyNeeded");
    assertThat(
            read(
                    conditions(
                        "approve", "Owner|Fence it|2027-01-31", "||", "Railway|Give access|"),
                    EASEMENT,
                    0)
                .conditions())
        .containsExactly(
            new Condition("Owner", "Fence it", LocalDate.of(2027, 1, 31)),
            new Condition("Railway", "Give access", null));
    assertThat(faults(conditions("reject", "Owner|Fence it|"), EASEMENT, 0))
        .containsExactly("noConditions");
  }

  @ParameterizedTest
  @CsvSource({
    "uphold, upheld upheld, ''",
    "uphold, upheld partlyRevoked, contradicts.uphold",
    "vary, upheld upheld, contradicts.vary",
    "vary, upheld revoked, ''",
    "revoke, partlyRevoked upheld, contradicts.revoke",
    "revoke, upheld revoked, ''",
    "uphold, upheld, rulingNeeded rulingReasonsNeeded",
    "uphold, upheld upheld upheld, tooManyRulings",
    "approve, upheld upheld, verdictNeeded"
  })
  void anAppealEndsAsItsRulingsOnEachArgumentSay(String verdict, String outcomes, String expected) {
    List<Motion.TypedRuling> rulings =
        Stream.of(outcomes.split(" "))
            .map(outcome -> new Motion.TypedRuling(outcome, "Why"))
            .toList();
    assertThat(
            String.join(
                " ",
                faults(new Motion(verdict, "Reasons", List.of(), "", "", rulings), Appeal.TYPE, 2)))
        .isEqualTo(expected);
  }

  private static Motion conditions(String verdict, String... lines) {
    return new Motion(
        verdict,
        "Reasons",
        Stream.of(lines)
            .map(line -> line.split("\\|", -1))
            .map(part -> new Motion.TypedCondition(part[0], part[1], part[2]))
            .toList(),
        "",
        "",
        List.of());
  }

  private static Statement read(Motion motion, FilingType type, int arguments) {
    return motion.read(Action.DECIDE, type, arguments, Samples.APPROVER, NOW);
  }

  private static List<String> faults(Motion motion, FilingType type, int arguments) {
    try {
      read(motion, type, arguments);
      return List.of();
    } catch (Refusal refusal) {
      return refusal.faults().stream().map(fault -> fault.cause().key()).toList();
    }
  }
}
