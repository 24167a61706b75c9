package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.workbook.Sheets;

@ExtendWith(TestFiling.Closer.class)
class WhatIfIT {
  private static final String PUBLIC = "/calculations/what-if";

  @Test
  void anyoneLearnsWhatCanBeChangedAndSolvesForIt() {
    ObjectNode request = request("nl-termination-check");
    JsonNode menus = json(Api.send(null, "POST", PUBLIC, request));
    assertThat(texts(menus.get("levers"), "id"))
        .contains("traffic/1/minuteTariff", "parameter:oldestTraffic");
    assertThat(texts(menus.get("gauges"), "id")).startsWith("compliant", "averageTariff");

    request.putObject("solve").put("vary", "traffic/1/minuteTariff").put("decimals", 2);
    request.putObject("rank");
    JsonNode answer = json(Api.send(null, "POST", PUBLIC, request));

    assertThat(answer.at("/solution/answer/value").asText()).isEqualTo("0.89");
    assertThat(answer.at("/sensitivity/swings/0/id").asText())
        .isEqualTo("traffic/all/minuteTariff");
    assertThat(answer.at("/supposed/whatIf").asBoolean()).isTrue();
    assertThat(answer.at("/supposed/findings/0/code").asText()).isEqualTo("whatIf");
    assertThat(answer.get("actual"))
        .isEqualTo(json(Api.send(null, "POST", "/calculations", request("nl-termination-check"))));
    problem(
        Api.send(null, "POST", PUBLIC, request.set("changes", Api.parse("{\"yaer\": 2006}"))),
        422,
        "Did you mean “year”");
  }

  @Test
  void theWorkbookHasTheSupposedParameterAndIsMarked() throws IOException {
    ObjectNode request = request("fr-sara-budget");
    request.putObject("changes").put("parameter:returnRate", 6);

    Response answer = Api.send(null, "POST", PUBLIC + "/workbook", request);

    Sheets sheets = new Sheets(answer.asByteArray());
    assertThat(answer.header("Content-Disposition")).contains("what-if-fr-sara-budget");
    assertThat(sheets.source()).startsWith("WHAT-IF").contains("= 6");
    assertThat(sheets.result("Monthly effect of the change in equity"))
        .isEqualTo((271_000_000 - 262_400_000) * 6 / 100 / 12);
  }

  @Test
  void aFilingIsLeftAsItWasAndStartsFromWhatWasAllowed() throws SQLException {
    TestFiling claim = TestFiling.claim("allowed");
    String before = Sql.stateOf(claim);
    Map<String, Object> changes = Map.of("reasonableProfit", 43_000);

    JsonNode allowed =
        json(Api.send(POST_FILER, "POST", claim.path("/what-if"), Map.of("changes", changes)));
    JsonNode claimed =
        json(
            Api.send(
                ANALYST, "POST", claim.path("/what-if"), Map.of("changes", changes, "basis", "1")));

    assertThat(allowed.get("basis").asText()).isEqualTo("allowed");
    assertThat(allowed.at("/changes/0/actual").asText()).isEqualTo("42000");
    assertThat(texts(allowed.at("/comparison/values"), "difference")).contains("1000");
    assertThat(claimed.at("/actual/results"))
        .isEqualTo(Api.get(ANALYST, claim.path("/versions/1")).at("/calculation/results"));
    assertThat(Sql.stateOf(claim)).isEqualTo(before);
  }

  @Test
  void staffSeeWhatAParameterWouldDoToEveryAcceptedFiling() {
    JsonNode impact = json(impact("fr-sara-budget", "parameter:returnRate", "returnEffect"));

    List<JsonNode> lines = impact.get("filings").valueStream().toList();
    assertThat(lines)
        .extracting(line -> line.get("id").asText())
        .containsExactlyInAnyOrderElementsOf(
            texts(
                Api.get(AUDITOR, "/filings?type=fr-sara-budget&status=noted").get("items"), "id"));
    // A twelfth of three points less, on the equity that each of the demo's budgets adds.
    assertThat(lines)
        .extracting(
            line -> line.get("period").asText() + " " + line.at("/effect/difference").asText())
        .contains("2026 -21500", "2024 -45250", "2023 -36000");
    assertThat(impact.at("/total/difference").asLong())
        .isEqualTo(lines.stream().mapToLong(line -> line.at("/effect/difference").asLong()).sum());

    JsonNode unmoved = json(impact("fr-sara-budget", "parameter:returnRate", ""));
    assertThat(unmoved.at("/total/difference").asText()).isEqualTo("0");
    assertThat(unmoved.get("alsoMoved").toString()).contains("returnEffect");

    JsonNode prices = json(impact("fr-sara-monthly-price", "parameter:returnRate", ""));
    assertThat(prices.get("total").isNull()).as("prices do not add up").isTrue();
    assertThat(prices.at("/mean/difference").asText()).startsWith("-");
    assertThat(
            json(impact("bo-tariff-study", "parameter:indirectCap", ""))
                .get("addsUp")
                .asBoolean(true))
        .as("nor do fares")
        .isFalse();
    problem(impact("fr-sara-budget", "equity", ""), 422, "Only parameters");
  }

  private static Response impact(String type, String lever, String result) {
    return Api.send(
        AUDITOR,
        "POST",
        "/what-if",
        Map.of("type", type, "changes", Map.of(lever, 6), "result", result));
  }

  private static ObjectNode request(String calculator) {
    return (ObjectNode) Api.get(null, "/calculators/" + calculator).get("example");
  }
}
