package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** What waits on each side, and what the authority has made of it. */
@ExtendWith(TestFiling.Closer.class)
class DashboardsIT {
  @Test
  void eachStepPassesTheFilingBetweenTheCompanysListAndTheQueue() {
    TestFiling claim = TestFiling.claim("draft");
    assertThat(awaited(claim)).containsExactly("draft");
    assertThat(as(REFINERY_FILER).get("/awaited").asString()).doesNotContain(claim.id());

    claim.then(POST_SIGNATORY, "submit");
    assertThat(awaited(claim)).isEmpty();
    assertThat(place(ANALYST, claim)).isEqualTo("untaken waiting []");

    claim.then(ANALYST, "take");
    String question = claim.then(ANALYST, "ask").at("/papers/0/id").asText();
    assertThat(awaited(claim)).containsExactly("answer");
    json(
        Api.send(
            POST_FILER,
            "POST",
            claim.path("/actions/answer"),
            Map.of("text", "So.", "about", question)));
    assertThat(awaited(claim)).isEmpty();
    assertThat(place(ANALYST, claim)).isEqualTo("yours ready [replied]");

    claim.then(ANALYST, "propose");
    assertThat(place(APPROVER, claim)).isEqualTo("toDecide waiting []");
    claim.then(APPROVER, "sendBack");
    assertThat(place(AUDITOR, claim)).isEqualTo("others ready [sentBack]");

    claim.then(ANALYST, "return");
    assertThat(awaited(claim)).containsExactly("correction");
  }

  @Test
  void whoHasNotFiledChangesWithASubmissionAndNeverWithADraft() {
    Supplier<String> missing =
        () ->
            as(ANALYST)
                .get("/not-filed?organisation=post&type=" + TestFiling.CLAIM + "&period=2077")
                .asString();
    String before = missing.get();
    assertThat(before).contains("\"deadline\":\"2078-06-30\"", "\"overdue\":false");

    TestFiling claim = TestFiling.start(TestFiling.CLAIM, 2077, POST_FILER, POST_SIGNATORY).fill();
    assertThat(missing.get()).isEqualTo(before);

    claim.then(POST_SIGNATORY, "submit");
    assertThat(Api.parse(missing.get()).get("items")).isEmpty();

    claim.then(POST_SIGNATORY, "withdraw");
    assertThat(missing.get()).isEqualTo(before);
  }

  @Test
  void anExtensionMovesTheDeadlineInEveryList() {
    TestFiling claim = TestFiling.start(TestFiling.CLAIM, 2079, POST_FILER, POST_SIGNATORY);
    String of = "?organisation=post&type=" + TestFiling.CLAIM + "&period=" + claim.period();
    String until =
        LocalDate.parse(claim.read(POST_FILER).get("deadline").asText()).plusDays(9).toString();

    json(
        Api.send(
            ANALYST,
            "POST",
            "/extensions",
            Map.of(
                "organisation",
                "post",
                "type",
                TestFiling.CLAIM,
                "period",
                claim.period(),
                "until",
                until,
                "reasons",
                "Asked for.")));

    assertThat(texts(Api.get(ANALYST, "/not-filed" + of).get("items"), "deadline"))
        .containsExactly(until);
    assertThat(texts(Api.get(POST_FILER, "/filings" + of).get("items"), "deadline"))
        .containsOnly(until);
    assertThat(texts(Api.get(POST_FILER, "/due").get("items"), "deadline")).contains(until);
  }

  @Test
  void aClaimCountsOnceItIsDecided() {
    String series = "/claimed-and-allowed?organisation=post&type=" + TestFiling.CLAIM;
    JsonNode before = Api.get(AUDITOR, series).at("/items/0");
    TestFiling claim = TestFiling.claim("proposed");
    assertThat(Api.get(AUDITOR, series).at("/items/0")).isEqualTo(before);

    json(claim.act(APPROVER, "decide", claim.revision(APPROVER), "reject"));

    JsonNode after = Api.get(AUDITOR, series).at("/items/0");
    for (String count : List.of("decided", "rejected")) {
      assertThat(after.get(count).asInt()).isEqualTo(before.get(count).asInt() + 1);
    }
    assertThat(json(as(AUDITOR).basePath("").get(after.get("filings").asText())).at("/items/0"))
        .isEqualTo(after.get("latest"));
    String reference = claim.read(AUDITOR).get("reference").asText();
    assertThat(as(AUDITOR).get(series.replace("?", ".csv?")).asString().lines())
        .filteredOn(line -> line.startsWith(reference))
        .singleElement()
        .asString()
        .endsWith(",5169319.9,,");
  }

  /** The demo's claim for 2023 was returned once. */
  @Test
  void theTimeToDecisionRunsFromTheFirstSubmission() {
    String of = "?organisation=post&type=" + TestFiling.CLAIM + "&period=2023";
    JsonNode filing = Api.get(AUDITOR, "/filings" + of).at("/items/0");
    JsonNode first = Api.get(AUDITOR, "/filings/" + filing.get("id").asText() + "/versions/1");
    Function<JsonNode, LocalDate> day =
        at -> LocalDate.ofInstant(Instant.parse(at.asText()), ZoneId.of("Europe/Ljubljana"));
    JsonNode statements = filing.get("statements");
    long days =
        ChronoUnit.DAYS.between(
            day.apply(first.get("submittedAt")),
            day.apply(statements.get(statements.size() - 1).get("at")));

    JsonNode pace = Api.get(AUDITOR, "/time-to-decision" + of).at("/items/0");

    assertThat(pace.get("longestDays").asLong()).isPositive().isEqualTo(days);
    assertThat(pace.get("medianDays").asText()).isEqualTo(Long.toString(days));
    assertThat(pace.get("decidedInTime").isNull()).isTrue();
  }

  @Test
  void aStatutoryTimeIsInTheQueueAndInTheRecord() {
    String type = "bo-review-request";
    try (Enrolled unused = new Enrolled(type)) {
      TestFiling request = Examples.draft(POST_FILER, POST_SIGNATORY, type, "2041-03", "A to B");
      json(Examples.submit(request, Examples.stamp(request)));
      assertThat(place(ANALYST, request)).isEqualTo("untaken waiting [decisionLater]");

      request.then(ANALYST, "take");
      json(request.act(ANALYST, "propose", request.revision(ANALYST), "reject"));
      json(request.act(APPROVER, "decide", request.revision(APPROVER), "reject"));
    }

    JsonNode pace = Api.get(AUDITOR, "/time-to-decision?period=2041&type=" + type).at("/items/0");
    assertThat(pace.get("statutoryWorkingDays").asInt()).isEqualTo(30);
    assertThat(pace.get("decidedInTime").asInt())
        .isPositive()
        .isEqualTo(pace.get("decided").asInt());
  }

  @Test
  void aRegimeThatIsOffAsksForNothingAndKeepsItsDrafts() {
    TestFiling claim = TestFiling.claim();
    Supplier<String> asked =
        () ->
            as(POST_FILER).get("/due").asString()
                + as(ANALYST).get("/not-filed?period=2078").asString();
    assertThat(asked.get()).contains(TestFiling.CLAIM);
    try {
      assertThat(
              json(Api.send(ADMIN, "PUT", "/regimes/si-postal", Map.of("on", false)))
                  .get("on")
                  .asBoolean())
          .isFalse();

      assertThat(asked.get()).doesNotContain(TestFiling.CLAIM);
      assertThat(awaited(claim)).containsExactly("draft");
      problem(
          TestFiling.askToStart(POST_FILER, TestFiling.CLAIM, "2078"),
          409,
          "switched its regime off");
    } finally {
      json(Api.send(ADMIN, "PUT", "/regimes/si-postal", Map.of("on", true)));
    }
    assertThat(texts(Api.get(AUDITOR, "/regimes/history").get("items"), "action"))
        .endsWith("switchOff", "switchOn");
    problem(Api.send(ADMIN, "PUT", "/regimes/si-post", Map.of("on", false)), 404, "no regime");
    problem(Api.send(ADMIN, "PUT", "/regimes/si-postal", Map.of("on", "no")), 422, "true or false");
  }

  @Test
  void theQueueIsPagedThroughOnce() {
    List<String> paged = new ArrayList<>();
    for (String next = "/api/v1/queue?limit=2"; next != null; ) {
      JsonNode page = json(as(ANALYST).basePath("").get(next));
      paged.addAll(texts(page.get("items"), "id"));
      next = page.get("next").textValue();
    }
    assertThat(paged)
        .hasSizeGreaterThan(2)
        .isEqualTo(texts(Api.get(ANALYST, "/queue").get("items"), "id"));
  }

  private static List<String> awaited(TestFiling filing) {
    return Api.get(POST_FILER, "/awaited")
        .get("items")
        .valueStream()
        .filter(item -> item.get("filing").asText().equals(filing.id()))
        .map(item -> item.get("kind").asText())
        .toList();
  }

  private static String place(DemoAccount account, TestFiling filing) {
    JsonNode place =
        Api.get(account, "/queue")
            .get("items")
            .valueStream()
            .filter(item -> item.get("id").asText().equals(filing.id()))
            .findFirst()
            .orElseThrow()
            .get("queue");
    return place.get("tray").asText()
        + " "
        + place.get("urgency").asText()
        + " "
        + texts(place.get("reasons"), "cause");
  }
}
