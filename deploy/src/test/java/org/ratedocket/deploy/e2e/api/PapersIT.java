package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** Questions, notes, assignment, conditions, and starting from the last period. */
@ExtendWith(TestFiling.Closer.class)
class PapersIT {
  private static final List<Map<String, String>> FILE =
      List.of(Map.of("name", "ledger.txt", "content", "TGVkZ2Vy"));

  @Test
  void aQuestionOnACellIsExtendedAndAnsweredWithAFile() {
    TestFiling claim = TestFiling.claim("inReview");
    Map<String, Object> place = Map.of("input", "services", "row", 2, "column", "cost");
    String question =
        json(claim.put(
                ANALYST,
                "ask",
                Map.of("text", "Why so high?", "day", "2299-01-01", "place", place)))
            .at("/papers/0/id")
            .asText();
    json(
        claim.put(
            APPROVER,
            "extend",
            Map.of("text", "Holidays", "day", "2299-02-01", "about", question)));
    JsonNode papers =
        json(claim.put(
                POST_FILER,
                "answer",
                Map.of("text", "Fuel.", "about", question, "attachments", FILE)))
            .get("papers");

    assertThat(papers.at("/0/place/row").asInt()).isEqualTo(2);
    assertThat(papers.at("/0/day").asText()).isEqualTo("2299-01-01");
    assertThat(papers.at("/0/due").asText()).isEqualTo("2299-02-01");
    assertThat(papers.at("/2/late").asBoolean(true)).isFalse();
    assertThat(
            Api.as(AUDITOR)
                .get(claim.path("/attachments/" + papers.at("/2/attachments/0/id").asText()))
                .asString())
        .isEqualTo("Ledger");
    assertThat(claim.read(ANALYST).get("status").asText()).isEqualTo("inReview");
  }

  @Test
  void aFaultyPaperIsRefusedWithItsCauseAndLeavesNothing() {
    TestFiling claim = TestFiling.claim("questioned");
    JsonNode before = claim.history(AUDITOR);
    problem(
        claim.put(ANALYST, "ask", Map.of("text", "Why?", "day", "2001-01-01")),
        422,
        "That day has passed");
    problem(
        claim.put(ANALYST, "ask", Map.of("text", " ", "day", "2299-01-01")),
        422,
        "Write the question");
    problem(ask(claim, Map.of("input", "nothing")), 422, "no input “nothing”");
    problem(
        ask(claim, Map.of("input", "services", "row", 99)), 422, "Give the number of one of them");
    problem(ask(claim, Map.of("input", "blindMailCost", "row", 1)), 422, "has no rows");
    problem(ask(claim, Map.of("field", "services")), 422, "only these members");
    problem(
        claim.put(POST_FILER, "answer", Map.of("text", "So.", "about", "none")),
        422,
        "no such question");
    problem(claim.put(ANALYST, "report", Map.of("text", "Fine.")), 422, "technical or legal");
    problem(
        claim.put(
            ANALYST,
            "note",
            Map.of("text", "See", "attachments", List.of(Map.of("name", "a.txt", "content", "!")))),
        422,
        "Base64");
    assertThat(claim.history(AUDITOR)).isEqualTo(before);
  }

  @Test
  void notesAndReportsChangeNothingThatTheCompanyCanRead() {
    TestFiling claim = TestFiling.claim("inReview");
    JsonNode filing = claim.read(POST_FILER);
    JsonNode history = claim.history(POST_FILER);
    json(claim.put(APPROVER, "note", Map.of("text", "Between us", "attachments", FILE)));
    JsonNode papers =
        json(claim.put(ANALYST, "report", Map.of("text", "Between us", "kind", "legal")))
            .get("papers");

    assertThat(papers.findValuesAsText("text")).containsExactly("Between us", "Between us");
    assertThat(claim.read(POST_FILER)).isEqualTo(filing);
    assertThat(claim.history(POST_FILER)).isEqualTo(history);
    String file = claim.path("/attachments/" + papers.at("/0/attachments/0/id").asText());
    problem(Api.as(POST_FILER).get(file), 404, "no such file");
    assertThat(Api.as(AUDITOR).get(file).asString()).isEqualTo("Ledger");

    claim.then(ANALYST, "return");
    assertThat(claim.history(AUDITOR).findValuesAsText("action"))
        .endsWith("take", "note", "report", "return");
    assertThat(
            claim.history(POST_FILER).toString()
                + claim.read(POST_FILER)
                + claim.draft()
                + Api.get(POST_FILER, "/filings"))
        .doesNotContain("Between us");
  }

  @Test
  void aFilingIsAssignedAndReassignedToAnalystsOnly() {
    TestFiling claim = TestFiling.claim("submitted");
    assertThat(Api.get(APPROVER, "/analysts").findValuesAsText("id"))
        .containsExactlyInAnyOrder(ANALYST.id(), SENIOR_ANALYST.id());
    problem(assign(claim, AUDITOR), 422, "Choose one of the authority’s analysts");
    assertThat(json(assign(claim, ANALYST)).get("status").asText()).isEqualTo("inReview");
    problem(assign(claim, ANALYST), 409, "already reviewing");
    assertThat(json(assign(claim, SENIOR_ANALYST)).at("/analyst/id").asText())
        .isEqualTo(SENIOR_ANALYST.id());
    problem(ask(claim, Map.of("input", "services")), 403, "Take it over first");
  }

  @Test
  void anApprovalCarriesItsFindingAndConditionsAndTheNextYearStartsFromIt() {
    TestFiling claim = TestFiling.start(TestFiling.CLAIM, 2280, POST_FILER, POST_SIGNATORY).fill();
    claim.then(POST_SIGNATORY, "submit");
    claim.then(ANALYST, "take");
    claim.then(ANALYST, "propose");
    Map<String, Object> decision =
        new HashMap<>(
            Map.of(
                "revision",
                claim.revision(APPROVER),
                "verdict",
                "approve",
                "reasons",
                "Sound.",
                "conditions",
                List.of(Map.of("text", "Report on savings.", "due", "2299-01-31"))));
    problem(claim.put(APPROVER, "decide", decision), 422, "unfair financial burden");
    decision.put("finding", Map.of("holds", false, "reasons", "Small beside its profit."));
    json(claim.put(APPROVER, "decide", decision));

    JsonNode told = claim.read(POST_FILER);
    assertThat(told.at("/statements/0/conditions/0/due").asText()).isEqualTo("2299-01-31");
    assertThat(told.at("/statements/0/finding/holds").asBoolean(true)).isFalse();
    assertThat(told.get("allowedResult")).isEqualTo(told.get("result"));

    problem(fromLast("1901"), 422, "no earlier filing");
    JsonNode inputs =
        TestFiling.of(json(fromLast("2290")), POST_FILER, POST_SIGNATORY).draft().get("inputs");
    assertThat(inputs.get("year").asText()).isEqualTo("2290");
    assertThat(inputs.get("services"))
        .isEqualTo(Api.get(POST_FILER, claim.path("/versions/1")).at("/inputs/services"));
  }

  private static Response fromLast(String year) {
    return Api.send(
        POST_FILER,
        "POST",
        "/filings",
        Map.of("type", TestFiling.CLAIM, "period", year, "fromLast", true));
  }

  private static Response ask(TestFiling claim, Map<String, Object> place) {
    return claim.put(ANALYST, "ask", Map.of("text", "Why?", "day", "2299-01-01", "place", place));
  }

  private static Response assign(TestFiling claim, DemoAccount to) {
    return claim.put(
        APPROVER, "assign", Map.of("revision", claim.revision(APPROVER), "analyst", to.id()));
  }
}
