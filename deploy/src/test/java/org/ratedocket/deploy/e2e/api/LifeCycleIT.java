package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.parse;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.sha256;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.deploy.local.DemoAccount;

/** Filings from their start to each of their ends. */
@ExtendWith(TestFiling.Closer.class)
class LifeCycleIT {
  @Test
  void aClaimIsReturnedCorrectedSentBackAndApproved() throws Exception {
    TestFiling claim = TestFiling.claim();
    assertThat(texts(Api.get(POST_FILER, "/due").get("items"), "filing")).contains(claim.id());
    problem(claim.act(POST_SIGNATORY, "submit", 1, ""), 422, "Attach this document");
    JsonNode checked = claim.fill().draft();
    assertThat(checked.at("/calculation/results/claimable").asText()).isEqualTo("5169319.9");

    String reference = claim.then(POST_SIGNATORY, "submit").get("reference").asText();
    assertThat(reference).matches("RD-\\d{4}-\\d{6}");
    assertThat(texts(Api.get(ANALYST, "/queue").get("items"), "id")).endsWith(claim.id());
    JsonNode first = Api.get(AUDITOR, claim.path("/versions/1"));
    for (String part : List.of("inputs", "attachments", "calculation")) {
      assertThat(first.get(part)).isEqualTo(checked.get(part));
    }
    problem(claim.save(4, Map.of("blindMailCost", 1)), 409, "Submitted");

    claim.then(ANALYST, "take");
    assertThat(claim.then(ANALYST, "return").get("status").asText()).isEqualTo("returned");
    json(claim.save(claim.revision(POST_FILER), Map.of("reasonableProfit", "642 000,0")));
    assertThat(claim.then(POST_SIGNATORY, "submit").get("reference").asText()).isEqualTo(reference);
    claim.then(ANALYST, "take");
    claim.then(ANALYST, "propose");
    assertThat(claim.then(APPROVER, "sendBack").get("status").asText()).isEqualTo("inReview");
    claim.then(ANALYST, "propose");
    claim.then(APPROVER, "decide");

    JsonNode decided = claim.read(POST_SIGNATORY);
    assertThat(decided.get("status").asText()).isEqualTo("approved");
    assertThat(decided.get("actions")).isEmpty();
    assertThat(texts(decided.get("statements"), "reasons"))
        .containsExactly("Reasons to return", "Reasons to approve");
    assertThat(texts(Api.get(ANALYST, "/queue").get("items"), "id")).doesNotContain(claim.id());
    assertThat(Api.get(AUDITOR, claim.path("/versions/1"))).isEqualTo(first);
    JsonNode second = Api.get(AUDITOR, claim.path("/versions/2?explain=true"));
    assertThat(second.at("/calculation/results/claimable").asText()).isEqualTo("5069319.9");
    problem(as(AUDITOR).get(claim.path("/versions/3")), 404, "no version 3");

    JsonNode history = claim.history(AUDITOR);
    assertThat(String.join(" ", texts(history, "action")))
        .isEqualTo(
            "start edit attach submit take return edit submit take propose sendBack propose decide");
    assertThat(history.at("/12/by/id").asText()).isEqualTo(APPROVER.id());
    assertThat(sha256(as(AUDITOR).get(claim.path("/versions/2/sealed")).asByteArray()))
        .isEqualTo(second.get("sha256").asText())
        .isEqualTo(history.at("/7/details/sha256").asText());
  }

  @Test
  void aBudgetEndsAsNoted() {
    TestFiling budget =
        TestFiling.start("fr-sara-budget", 2041, REFINERY_FILER, REFINERY_SIGNATORY);
    int certified = Integer.parseInt(budget.period()) - 2;
    json(
        budget.save(
            1,
            TestFiling.example("fr-sara-budget").put("certifiedYear", certified).without("year")));
    budget.then(REFINERY_SIGNATORY, "submit");
    budget.then(ANALYST, "take");
    problem(budget.act(ANALYST, "propose", 4, "approve"), 422, "Choose an outcome: note");
    json(budget.act(ANALYST, "propose", 4, "note"));
    json(
        Api.send(
            APPROVER,
            "POST",
            budget.path("/actions/decide"),
            Map.of("revision", 5, "verdict", "note")));
    assertThat(budget.read(REFINERY_FILER).get("status").asText()).isEqualTo("noted");
  }

  @ParameterizedTest
  @CsvSource({
    "draft, POST_FILER, discard, discarded",
    "returned, POST_SIGNATORY, withdraw, withdrawn",
    "proposed, APPROVER, decide, rejected"
  })
  void aPeriodHasOneLiveFilingUntilThatEnds(
      String status, DemoAccount by, String step, String end) {
    TestFiling claim = TestFiling.claim(status);
    JsonNode taken =
        problem(TestFiling.askToStart(POST_FILER, TestFiling.CLAIM, claim.period()), 409);
    assertThat(taken.get("filing").asText()).isEqualTo(claim.id());

    assertThat(json(claim.act(by, step, claim.revision(by), "reject")).get("status").asText())
        .isEqualTo(end);
    problem(claim.act(by, step, claim.revision(by), "reject"), 409, "its status is");
    Response again = TestFiling.askToStart(POST_FILER, TestFiling.CLAIM, claim.period());
    TestFiling next = TestFiling.of(json(again), POST_FILER, POST_SIGNATORY);
    assertThat(next.id()).isNotEqualTo(claim.id());
    assertThat(again.header("Location")).endsWith("/api/v1" + next.path(""));
  }

  @ParameterizedTest
  @CsvSource({"1901, true", "2041, false"})
  void aClaimAfterItsDeadlineIsTakenAndMarkedLate(int year, boolean late) {
    TestFiling claim = TestFiling.start(TestFiling.CLAIM, year, POST_FILER, POST_SIGNATORY).fill();
    JsonNode submitted = claim.then(POST_SIGNATORY, "submit");
    assertThat(submitted.get("late").asBoolean()).isEqualTo(late);
    assertThat(submitted.get("deadline").asText())
        .isEqualTo((Integer.parseInt(claim.period()) + 1) + "-06-30");
  }

  @Test
  void aDraftKeepsAWrongValueAndNullClearsOne() {
    TestFiling claim = TestFiling.claim("draft");
    JsonNode draft =
        json(claim.save(3, parse("{\"blindMailCost\": \"lots\", \"marketShare\": null}")));
    assertThat(draft.at("/inputs/blindMailCost").asText()).isEqualTo("lots");
    assertThat(draft.get("inputs").has("marketShare")).isFalse();
    assertThat(texts(draft.get("faults"), "input")).containsExactly("blindMailCost");
    problem(claim.act(POST_SIGNATORY, "submit", 3, ""), 409, "has changed since you opened it");
    problem(claim.act(POST_SIGNATORY, "submit", 4, ""), 422, "lots");
  }

  @Test
  void anAttachmentComesBackByteForByteEvenOnceALaterVersionDropsIt() throws Exception {
    byte[] content = new byte[300_000];
    new Random(1).nextBytes(content);
    System.arraycopy("%PDF-".getBytes(UTF_8), 0, content, 0, 5);
    TestFiling claim = TestFiling.claim("draft");
    JsonNode file =
        json(Api.upload(POST_FILER, claim.path("/attachments?name=poročilo č.pdf"), content))
            .at("/attachments/1");
    assertThat(file.get("sha256").asText()).isEqualTo(sha256(content));
    String path = claim.path("/attachments/" + file.get("id").asText());
    claim.then(POST_SIGNATORY, "submit");
    claim.then(ANALYST, "take");
    claim.then(ANALYST, "return");
    json(as(POST_FILER).delete(path));
    claim.then(POST_SIGNATORY, "submit");

    assertThat(Api.get(AUDITOR, claim.path("/versions/2")).get("attachments")).hasSize(1);
    Response download = as(AUDITOR).get(path);
    assertThat(download.asByteArray()).isEqualTo(content);
    assertThat(download.header("Content-Disposition"))
        .endsWith("UTF-8''poro%C4%8Dilo%20%C4%8D.pdf");
  }

  @Test
  void nextLeadsThroughAListOnceWhileFilingsAreAdded() {
    IntStream.range(0, 5).forEach(i -> TestFiling.claim());
    String list = "/filings?status=draft&status=proposed&type=" + TestFiling.CLAIM;
    List<String> all = texts(Api.get(POST_FILER, list + "&limit=200").get("items"), "id");
    List<String> paged = new ArrayList<>();
    for (String next = "/api/v1" + list + "&limit=2"; next != null; ) {
      JsonNode page = json(as(POST_FILER).basePath("").get(next));
      assertThat(page.get("items")).hasSizeBetween(1, 2);
      paged.addAll(texts(page.get("items"), "id"));
      next = page.get("next").textValue();
      TestFiling.claim();
    }
    assertThat(paged).hasSizeGreaterThanOrEqualTo(5).isEqualTo(all);
  }
}
