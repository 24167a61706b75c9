package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_FILER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.local.DemoAccount;

@ExtendWith(TestFiling.Closer.class)
class RegisterIT {
  private final String matter = "Made up " + UUID.randomUUID();

  @Test
  void theDemoHasARateWithItsHistoryAndNoneOfItsCosts() {
    JsonNode found = Api.get(null, "/register?type=bq-unit-rate&q=2025");
    String id = found.at("/items/0/id").asText();

    JsonNode entry = Api.get(null, "/register/" + id);

    assertThat(texts(entry.get("series"), "period")).containsExactly("2026", "2025", "2024");
    assertThat(entry.get("figures").fieldNames()).toIterable().containsExactly("unitRate");
    assertThat(entry.at("/figures/unitRate"))
        .isEqualTo(
            Api.get(ANALYST, "/filings/" + id + "/versions/1").at("/calculation/results/unitRate"));
  }

  @Test
  void aTariffIsPublicAsAllowedAndOnlyWhileTheAuthorityMarksIt() {
    TestFiling tariffs =
        Examples.inReview(
            Examples.draft(
                TELECOM_FILER, TELECOM_SIGNATORY, "nl-termination-tariffs", "2042", matter));
    json(
        AdjustmentsIT.adjust(
            tariffs,
            "Too high",
            "{'kind': 'set', 'input': 'traffic', 'row': 1, 'column': 'minuteTariff', 'value': 0.61}"));
    problem(step(APPROVER, tariffs, "enter", ""), 409, "only once it is approved");
    Examples.decide(tariffs, "approve");
    assertHidden(tariffs);
    problem(step(ANALYST, tariffs, "enter", ""), 403);

    json(step(APPROVER, tariffs, "enter", ""));
    assertThat(entry(tariffs).at("/figures/traffic/0"))
        .isEqualTo(
            Api.parse(
                "{\"period\": \"peak\", \"startTariff\": \"0.70\", \"minuteTariff\": \"0.61\"}"));

    problem(step(APPROVER, tariffs, "strike", " "), 422, "reason");
    json(step(APPROVER, tariffs, "strike", "Entered by mistake"));
    assertHidden(tariffs);

    json(step(APPROVER, tariffs, "enter", ""));
    TestFiling appeal = Examples.suspend(tariffs, TELECOM_FILER, TELECOM_SIGNATORY);
    JsonNode entry = entry(tariffs);
    assertThat(entry.at("/entry/standing").asText()).isEqualTo("suspended");
    assertThat(texts(entry.get("history"), "code"))
        .startsWith("approvedWithAdjustments", "enter", "strike", "enter")
        .endsWith("suspended");
    assertThat(entry.toString())
        .doesNotContain("mistake", "Too high", "calls", APPROVER.displayName());
    assertThat(
            json(Api.send(
                    ANALYST,
                    "POST",
                    "/what-if",
                    Map.of(
                        "type", tariffs.type(), "changes", Map.of("parameter:oldestTraffic", 9))))
                .get("filings")
                .toString())
        .as("a suspended decision is left out of a what-if on all filings")
        .doesNotContain(tariffs.id());
    appeal.then(TELECOM_SIGNATORY, "withdraw");
  }

  @Test
  void aPromotionIsHiddenUntilItsOperatorPublishesIt() {
    int year = Examples.freshYear("bo-promotion-notice", 2141);
    TestFiling sale =
        Examples.draft(
            AIRLINE_FILER,
            AIRLINE_SIGNATORY,
            "bo-promotion-notice",
            year + "-03",
            matter,
            "publishedOn",
            "",
            "startsOn",
            year + "-03-10",
            "endsOn",
            year + "-03-20");
    Examples.decide(Examples.inReview(sale), "note");

    JsonNode state = json(step(APPROVER, sale, "enter", ""));
    assertThat(state.get("hiddenUntil").asText())
        .as("midnight in La Paz")
        .isEqualTo(year + "-03-10T04:00:00Z");
    assertHidden(sale);
    problem(step(APPROVER, sale, "release", ""), 403);
    problem(step(AIRLINE_FILER, sale, "release", ""), 403);

    json(step(AIRLINE_SIGNATORY, sale, "release", ""));
    assertThat(entry(sale).at("/figures/fares/0"))
        .isEqualTo(Api.parse("{\"route\": \"La Paz–Santa Cruz\", \"fare\": \"265\"}"));
    assertThat(search().get("total").asInt()).isOne();
  }

  @Test
  void aPromotionThatHasStartedIsPublicWithoutItsOperator() {
    JsonNode entry =
        Api.get(
            null, "/register/" + Api.get(null, "/register?q=autumn").at("/items/0/id").asText());

    assertThat(texts(entry.get("history"), "code")).containsExactly("noted", "enter");
  }

  private void assertHidden(TestFiling filing) {
    assertThat(problem(Api.as(null).get("/register/" + filing.id()), 404).get("detail"))
        .isEqualTo(problem(Api.as(null).get("/register/" + UUID.randomUUID()), 404).get("detail"));
    assertThat(search().get("total").asInt()).isZero();
    assertThat(Stack.anonymous().get("/register").then().statusCode(200).extract().asString())
        .doesNotContain(filing.id());
  }

  private JsonNode search() {
    return json(Api.as(null).queryParam("q", matter).get("/register"));
  }

  private static JsonNode entry(TestFiling filing) {
    return Api.get(null, "/register/" + filing.id());
  }

  private static Response step(DemoAccount who, TestFiling filing, String step, String reason) {
    return Api.send(who, "POST", filing.path("/register"), Map.of("step", step, "reason", reason));
  }
}
