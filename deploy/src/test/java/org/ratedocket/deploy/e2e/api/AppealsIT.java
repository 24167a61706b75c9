package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** An appeal marks its decision, and never changes it. */
@ExtendWith(TestFiling.Closer.class)
class AppealsIT {
  @Test
  void aSuspendedDecisionIsRevokedAfterTheEvidence() {
    TestFiling claim = TestFiling.claim("approved");
    JsonNode decided = claim.read(POST_FILER).get("statements");
    TestFiling appeal = drafted(claim);
    assertThat(standing(claim)).isEqualTo("stands");
    problem(claim.put(POST_FILER, "appeal", Map.of()), 409, "already");

    appeal.then(POST_SIGNATORY, "submit");
    assertThat(standing(claim)).isEqualTo("underAppeal");
    json(appeal.put(APPROVER, "suspend", Map.of("text", "Harm meanwhile.")));
    assertThat(standing(claim)).isEqualTo("suspended");

    appeal.then(ANALYST, "take");
    problem(appeal.put(ANALYST, "openEvidence", Map.of("text", "Ledgers")), 422, "Give the day");
    json(appeal.put(ANALYST, "openEvidence", Map.of("text", "Ledgers", "day", "2299-01-01")));
    json(appeal.put(POST_FILER, "adduce", Map.of("text", "One ledger.")));
    problem(
        appeal.put(ANALYST, "propose", ruling(appeal, "revoke")),
        409,
        "until the evidence period ends");
    json(appeal.put(POST_SIGNATORY, "adduce", Map.of("text", "The other.", "last", true)));
    problem(appeal.put(ANALYST, "propose", ruling(appeal, "uphold")), 422, "cannot be upheld");
    json(appeal.put(ANALYST, "propose", ruling(appeal, "revoke")));
    assertThat(standing(claim)).isEqualTo("suspended");
    assertThat(
            json(appeal.put(APPROVER, "decide", ruling(appeal, "revoke"))).get("status").asText())
        .isEqualTo("ruled");

    assertThat(standing(claim)).isEqualTo("revoked");
    assertThat(claim.read(POST_FILER).get("status").asText()).isEqualTo("approved");
    assertThat(claim.read(POST_FILER).get("statements")).isEqualTo(decided);
    problem(claim.put(POST_FILER, "appeal", Map.of()), 409, "already been revoked");
    problem(appeal.put(POST_FILER, "appeal", Map.of()), 409, "no such step");
  }

  @Test
  void withdrawingAnAppealLiftsTheSuspension() {
    TestFiling claim = TestFiling.claim("approved");
    TestFiling appeal = drafted(claim);
    appeal.then(POST_SIGNATORY, "submit");
    json(appeal.put(APPROVER, "suspend", Map.of("text", "Harm meanwhile.")));
    appeal.then(POST_SIGNATORY, "withdraw");
    assertThat(standing(claim)).isEqualTo("stands");
  }

  @Test
  void onlyADecisionCanBeAppealedAndThatDoesNotBetrayAProposal() {
    problem(
        TestFiling.claim("proposed").put(POST_FILER, "appeal", Map.of()),
        409,
        "its status is “In review”");
    problem(
        TestFiling.askToStart(POST_FILER, "appeal", "2041-01"), 422, "starts from the decision");
  }

  private static TestFiling drafted(TestFiling claim) {
    TestFiling appeal =
        TestFiling.of(json(claim.put(POST_FILER, "appeal", Map.of())), POST_FILER, POST_SIGNATORY);
    json(
        appeal.save(
            1,
            Map.of(
                "remedy",
                "Revoke it.",
                "suspension",
                true,
                "arguments",
                List.of(
                    Map.of("point", "Profit", "argument", "Too low."),
                    Map.of("point", "Hearing", "argument", "None was given.")))));
    return appeal;
  }

  private static Map<String, Object> ruling(TestFiling appeal, String verdict) {
    return Map.of(
        "revision",
        appeal.revision(ANALYST),
        "verdict",
        verdict,
        "reasons",
        "See the rulings.",
        "rulings",
        List.of(
            Map.of("argument", 1, "outcome", "upheld", "reasons", "It is fair."),
            Map.of("argument", 2, "outcome", "revoked", "reasons", "It was due.")));
  }

  private static String standing(TestFiling claim) {
    return claim.read(POST_FILER).get("standing").asText();
  }
}
