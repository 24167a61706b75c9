package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestFiling.Closer.class)
class ComparisonIT {
  @Test
  void twoVersionsDifferInWhatWasChangedAndNotInTheOrderOfRows() {
    TestFiling claim = TestFiling.claim("returned");
    ObjectNode inputs = TestFiling.example("si-postal-uso").without("year");
    ArrayNode services = inputs.withArray("services");
    services.add(services.remove(0));
    ((ObjectNode) services.get(2)).put("cost", "61480100");
    ArrayNode scenario = inputs.withArray("scenario");
    scenario.add(scenario.remove(0));
    inputs.withArray("benefits").remove(1);
    inputs.put("reasonableProfit", "742000.00").putNull("marketShare");
    json(claim.save(claim.revision(POST_FILER), inputs));
    json(
        Api.upload(
            POST_FILER, claim.path("/attachments?purpose=other&name=more.txt"), new byte[] {1}));
    claim.then(POST_SIGNATORY, "submit");

    JsonNode compared = Api.get(ANALYST, claim.path("/comparison"));
    assertThat(compared.at("/from/version").asInt()).isEqualTo(1);
    assertThat(texts(compared.at("/inputs/values"), "name")).containsExactly("marketShare");
    assertThat(compared.at("/inputs/values/0/after").isNull()).isTrue();
    assertThat(compared.at("/inputs/values/0/difference").isNull()).isTrue();
    assertThat(texts(compared.at("/inputs/tables"), "name"))
        .containsExactly("services", "benefits");
    JsonNode letters = compared.at("/inputs/tables/0/rows");
    assertThat(texts(letters, "rowBefore")).containsExactly("1");
    assertThat(texts(letters, "rowAfter")).containsExactly("3");
    assertThat(texts(letters.at("/0/cells"), "difference")).containsExactly("null", "100", "0");
    assertThat(texts(compared.at("/inputs/tables/1/rows"), "change")).containsExactly("removed");
    assertThat(texts(compared.get("attachments"), "change")).containsExactly("same", "added");
    assertThat(named(compared, "netCost").get("difference").asText()).isEqualTo("910000");
    assertThat(named(compared, "netCost").get("large").asBoolean()).isTrue();
    assertThat(
            named(Api.get(POST_FILER, claim.path("/comparison?threshold=18")), "netCost")
                .get("large")
                .asBoolean())
        .isFalse();

    problem(Api.as(ANALYST).get(claim.path("/comparison?threshold=-1")), 422, "negative");
    problem(
        Api.as(ANALYST).get(claim.path("/comparison?from=first")),
        422,
        "not the number of a version");
    problem(Api.as(ANALYST).get(claim.path("/comparison?from=3")), 404);
  }

  @Test
  void thePeriodBeforeCountsAsClaimedUntilItIsApproved() {
    TestFiling earlier = submitted();
    TestFiling later = submitted();
    earlier.then(ANALYST, "take");
    earlier.then(ANALYST, "adjust");
    earlier.then(ANALYST, "propose");

    JsonNode claimed = Api.get(POST_FILER, later.path("/comparison"));
    assertThat(claimed.at("/from/filing").asText()).isEqualTo(earlier.id());
    assertThat(claimed.at("/from/figures").asText()).isEqualTo("claimed");
    assertThat(claimed.at("/from/status").asText()).isEqualTo("inReview");
    assertThat(texts(claimed.at("/inputs/values"), "name")).containsExactly("year");

    earlier.then(APPROVER, "decide");
    JsonNode allowed = Api.get(POST_FILER, later.path("/comparison?from=previous"));
    assertThat(allowed.at("/from/figures").asText()).isEqualTo("allowed");
    assertThat(named(allowed, "netCost").get("difference").asText()).isEqualTo("700000");
  }

  private static TestFiling submitted() {
    TestFiling claim = TestFiling.start(TestFiling.CLAIM, 2250, POST_FILER, POST_SIGNATORY).fill();
    claim.then(POST_SIGNATORY, "submit");
    return claim;
  }

  private static JsonNode named(JsonNode compared, String result) {
    return compared
        .at("/results/values")
        .valueStream()
        .filter(move -> move.get("name").asText().equals(result))
        .findFirst()
        .orElseThrow();
  }
}
