package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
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
    TestFiling appeal = Examples.appeal(claim, POST_FILER, POST_SIGNATORY, "Profit", "Hearing");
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
    TestFiling appeal = Examples.suspend(claim, POST_FILER, POST_SIGNATORY);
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

  private static Map<String, Object> ruling(TestFiling appeal, String verdict) {
    return Examples.ruling(appeal, verdict, "upheld", "revoked");
  }

  private static String standing(TestFiling claim) {
    return claim.read(POST_FILER).get("standing").asText();
  }
}
