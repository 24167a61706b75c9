package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Claimed against allowed over the API, and what the company learns of it. */
@ExtendWith(TestFiling.Closer.class)
class AdjustmentsIT {
  private static final String SECRET = "Thought better of";
  private static final String PROFIT =
      "{'kind': 'set', 'input': 'reasonableProfit', 'value': 700000}";
  private static final String MISTAKE =
      "{'kind': 'set', 'input': 'blindMailCost', 'value': '31337'}";

  static Response adjust(TestFiling claim, String reason, String amendments) {
    return Api.send(
        ANALYST,
        "POST",
        claim.path("/adjustments"),
        Map.of(
            "revision",
            claim.revision(ANALYST),
            "reason",
            reason,
            "amendments",
            Api.parse("[" + amendments.replace('\'', '"') + "]")));
  }

  private static Response retract(TestFiling claim, JsonNode made, int index) {
    return Api.send(
        ANALYST,
        "POST",
        claim.path(
            "/adjustments/"
                + made.get("adjustments").get(index).get("id").asText()
                + "/retraction"),
        Map.of("revision", claim.revision(ANALYST), "reason", SECRET));
  }

  @Test
  void theDecisionSealsWhatWasAllowedAndNothingThatWasTakenBack() throws Exception {
    TestFiling claim = TestFiling.claim("inReview");
    JsonNode filed = Api.get(POST_FILER, claim.path("/versions/1"));
    json(adjust(claim, "Too high", PROFIT));
    json(adjust(claim, SECRET, MISTAKE));
    json(adjust(claim, "Not shown", "{'kind': 'removeRow', 'input': 'scenario', 'row': 2}"));
    JsonNode made =
        json(
            adjust(
                claim,
                "Left out",
                "{'kind': 'addRow', 'input': 'benefits', 'cells': {'kind': 'tangible', 'label': 'Rent', 'amount': '1 000,50'}}"));
    JsonNode working = json(retract(claim, made, 1));
    assertThat(texts(working.at("/waterfall/lines"), "effect"))
        .containsExactly("-42000", "-644850", "-1000.5");
    assertThat(working.at("/waterfall/difference").asText()).isEqualTo("-687850.5");
    assertThat(texts(working.get("lapsed"), "retraction/reason")).containsExactly(SECRET);
    claim.then(ANALYST, "propose");

    JsonNode decided = claim.then(APPROVER, "decide");
    assertThat(decided.get("status").asText()).isEqualTo("approvedWithAdjustments");
    assertThat(decided.at("/result/value").asText()).isEqualTo("5169319.9");
    assertThat(decided.at("/allowedResult/value").asText()).isEqualTo("4481469.4");
    assertThat(Api.get(POST_FILER, claim.path("/versions/1"))).isEqualTo(filed);

    JsonNode told = Api.get(POST_FILER, claim.path("/adjustments?explain=true"));
    assertThat(told.get("adjustments")).isEqualTo(working.get("adjustments"));
    assertThat(told.get("waterfall")).isEqualTo(working.get("waterfall"));
    assertThat(told.at("/allowed/explanation").toString())
        .contains("Adjusted by the authority, in adjustment 1");
    assertThat(told.has("lapsed")).isFalse();
    JsonNode decision = Api.get(POST_FILER, claim.path("/decision"));
    assertThat(decision.get("versionSha256")).isEqualTo(filed.get("sha256"));
    assertThat(texts(decision.at("/allowance/adjustments"), "reason"))
        .containsExactly("Too high", "Not shown", "Left out");
    assertThat(Api.sha256(Api.as(POST_FILER).get(claim.path("/decision/sealed")).asByteArray()))
        .isEqualTo(decision.get("sha256").asText())
        .isEqualTo(told.get("decisionSha256").asText());
    assertThat(companyReads(claim).toString())
        .contains("Too high")
        .doesNotContain(SECRET, "\"31337\"", "31,337");
    assertThat(texts(claim.history(POST_FILER), "action")).doesNotContain("adjust", "retract");
    assertThat(texts(claim.history(AUDITOR), "action")).contains("adjust", "retract");
  }

  @Test
  void nothingThatTheCompanyReadsChangesWhileTheAuthorityAdjusts() {
    TestFiling claim = TestFiling.claim("inReview");
    List<String> before = companyReads(claim);
    json(adjust(claim, SECRET, PROFIT));
    json(retract(claim, json(adjust(claim, SECRET, MISTAKE)), 1));
    claim.then(ANALYST, "propose");
    assertThat(companyReads(claim)).isEqualTo(before);
  }

  @Test
  void adjustmentsToARejectedVersionStayWithTheAuthority() {
    TestFiling claim = TestFiling.claim("inReview");
    json(adjust(claim, SECRET, MISTAKE));
    claim.then(ANALYST, "propose");
    json(claim.act(APPROVER, "decide", claim.revision(APPROVER), "reject"));
    problem(Api.as(POST_FILER).get(claim.path("/adjustments")), 404);
    assertThat(Api.get(POST_FILER, claim.path("/decision")).get("allowance").isNull()).isTrue();
    assertThat(companyReads(claim).toString()).doesNotContain(SECRET, "\"31337\"");
    assertThat(Api.get(AUDITOR, claim.path("/adjustments")).get("adjustments")).hasSize(1);
  }

  @Test
  void aNewVersionStartsWithNoAdjustments() {
    TestFiling claim = TestFiling.claim("inReview");
    json(adjust(claim, SECRET, MISTAKE));
    claim.then(ANALYST, "return");
    problem(Api.as(POST_FILER).get(claim.path("/adjustments")), 404);
    claim.then(POST_SIGNATORY, "submit");
    claim.then(ANALYST, "take");
    JsonNode second = json(adjust(claim, "Too high", PROFIT));
    assertThat(texts(second.get("adjustments"), "reason")).containsExactly("Too high");
    assertThat(texts(second.get("lapsed"), "version")).containsExactly("1");
    claim.then(ANALYST, "propose");
    claim.then(APPROVER, "decide");
    assertThat(companyReads(claim).toString())
        .contains("Too high")
        .doesNotContain(SECRET, "\"31337\"");
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCauseAndChangesNothing() {
    TestFiling claim = TestFiling.claim("inReview");
    int revision = claim.revision(ANALYST);
    """
    {'kind': 'set', 'input': 'year', 'value': '2024'}                           | period of a filing
    {'kind': 'set', 'input': 'reasonableProfit', 'value': 'much'}               | is not a number
    {'kind': 'set', 'input': 'reasonableProfit', 'value': null}                 | A value is needed
    {'kind': 'set', 'input': 'reasonableProfit', 'value': '742000.00'}          | already has
    {'kind': 'set', 'input': 'reasonableProfit'}                                | null for no value
    {'kind': 'set', 'input': 'reasonableProfits', 'value': 1}                   | Did you mean
    {'kind': 'set', 'input': 'reasonableProfit', 'row': 1, 'value': 1}          | single value
    {'kind': 'set', 'input': 'services', 'value': 1}                            | row and the column
    {'kind': 'set', 'input': 'services', 'row': 9, 'column': 'cost', 'value': 1} | no row 9
    {'kind': 'set', 'input': 'services', 'row': 1, 'column': 'cots', 'value': 1} | not one of its columns
    {'kind': 'removeRow', 'input': 'services', 'row': 1}                        | is not listed under
    {'kind': 'removeRow', 'input': 'services', 'row': 0}                        | no row 0
    {'kind': 'removeRow', 'input': 'services', 'row': 3, 'value': 1}            | only these members
    {'kind': 'addRow', 'input': 'services', 'cells': {'service': 'Telex'}}      | row 4, Cost
    {'kind': 'addRow', 'input': 'services', 'cells': {}}                        | has no values
    {'kind': 'double', 'input': 'services'}                                     | set, removeRow, addRow
                                                                                | Nothing is changed
    """
        .lines()
        .map(line -> line.split("\\| ", 2))
        .forEach(line -> problem(adjust(claim, "A reason", line[0]), 422, line[1]));
    problem(adjust(claim, " ", PROFIT), 422, "Give the reason");
    problem(Api.as(ANALYST).get(claim.path("/adjustments?result=profit")), 422, "not a result");
    problem(
        Api.send(
            ANALYST,
            "POST",
            claim.path("/adjustments"),
            Map.of("revision", revision - 1, "amendments", List.of())),
        409);
    assertThat(claim.revision(ANALYST)).isEqualTo(revision);

    json(
        adjust(
            claim,
            "Missing",
            "{'kind': 'addRow', 'input': 'services', 'cells': {'service': 'Telex', 'cost': 2, 'revenue': 1}}"));
    JsonNode made =
        json(
            adjust(
                claim,
                "Misplaced",
                "{'kind': 'set', 'input': 'scenario', 'row': 1, 'column': 'service', 'value': 'Telex'}"));
    problem(retract(claim, made, 0), 409, "Adjustment 2 cannot stand", "Telex");
    json(retract(claim, made, 1));
    problem(retract(claim, made, 1), 404, "No such adjustment");
    json(retract(claim, made, 0));
    claim.then(ANALYST, "propose");
    assertThat(claim.then(APPROVER, "decide").get("status").asText()).isEqualTo("approved");
  }

  /** Successes and failures alike, with the revision and the history. */
  private static List<String> companyReads(TestFiling claim) {
    return Stream.of(
            "",
            "/history",
            "/versions/1",
            "/adjustments?explain=true",
            "/decision?explain=true",
            "/decision/sealed",
            "/comparison?from=1&to=1",
            "/comparison?from=1&to=allowed")
        .map(path -> Api.as(POST_FILER).get(claim.path(path)).asString())
        .toList();
  }
}
