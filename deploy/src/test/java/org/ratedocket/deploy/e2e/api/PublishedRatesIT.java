package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_FILER;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.deploy.e2e.DatasetClient;

/** An approved rate is reference data for as long as its decision is in force. */
@ExtendWith(TestFiling.Closer.class)
class PublishedRatesIT {
  private static final String RATES = "/reference-data/bq-unit-rates";

  private final String year = Integer.toString(Examples.freshYear("bq-unit-rate", 2041));

  @Test
  void aRateFollowsItsDecisionThroughAnAppeal() {
    TestFiling filing = rate("2000000");
    assertThat(row(RATES, year)).isNull();
    String reference = Examples.decide(filing, "approve");
    JsonNode published = row(RATES, year);

    assertThat(published.get("unitRate").asText()).isEqualTo("200");
    assertThat(published.get("decision").asText()).isEqualTo(reference);
    JsonNode version = Api.get(POST_FILER, RATES).get("current");
    assertThat(version.at("/decision/reference").asText()).isEqualTo(reference);
    assertThat(
            Api.as(AUDITOR).get(RATES + "/versions/" + version.get("number") + "/file").asString())
        .isEqualTo("year,unitRate,decision\n" + year + ",200," + reference + "\n");

    TestFiling appeal = Examples.suspend(filing, NAVIGATION_FILER, NAVIGATION_SIGNATORY);
    assertThat(row(RATES, year)).isNull();
    assertThat(Api.get(POST_FILER, RATES).at("/current/decision/inForce").asBoolean(true))
        .isFalse();

    Examples.rule(appeal, "uphold", "upheld");
    assertThat(row(RATES, year)).isEqualTo(published);
    assertThat(Api.get(POST_FILER, RATES).get("version").asInt())
        .isEqualTo(version.get("number").asInt() + 2);
  }

  @ParameterizedTest
  @CsvSource({"vary, partlyRevoked", "revoke, revoked"})
  void whenALaterDecisionFallsTheEarlierOneCountsAgain(String verdict, String outcome) {
    Examples.decide(rate("2000000"), "approve");
    TestFiling later = rate("2100000");
    Examples.decide(later, "approve");
    assertThat(row(RATES, year).get("unitRate").asText()).isEqualTo("210");

    Examples.rule(
        Examples.suspend(later, NAVIGATION_FILER, NAVIGATION_SIGNATORY), verdict, outcome);

    assertThat(row(RATES, year).get("unitRate").asText()).isEqualTo("200");
  }

  @Test
  void theRateIsPublishedAsAllowed() {
    TestFiling filing = rate("2000000");
    json(
        AdjustmentsIT.adjust(
            filing, "More flew", "{'kind': 'set', 'input': 'serviceUnits', 'value': '12500'}"));
    Examples.decide(filing, "approve");

    assertThat(row(RATES, year).get("unitRate").asText()).isEqualTo("160");
  }

  @Test
  void aRejectedRateIsNotPublished() {
    Examples.decide(rate("2000000"), "reject");

    assertThat(row(RATES, year)).isNull();
  }

  @Test
  void noImportChangesARateInADecisionsName() {
    String rates = "/reference-data/si-terminal-rates";
    String reference = row(rates, "2026").get("decision").asText();

    problem(
        Api.upload(
            ADMIN,
            rates + "/imports?name=rates.csv&version=" + Api.get(ADMIN, rates).get("version"),
            "year,unitRate\n2026,250\n".getBytes(UTF_8)),
        422,
        reference);
  }

  @Test
  void aQuartersRatesComeFromTheAuctionsAndArePublished() {
    int past = Examples.freshYear("ca-quarterly-rate", 2041);
    try (DatasetClient bills = new DatasetClient("ca-treasury-bills")) {
      bills.merge(past + "-01-08,3.02", past + "-01-22,3.06", past + "-02-05,9.00");
      TestFiling quarter = Examples.draft(ANALYST, ANALYST, "ca-quarterly-rate", past + "Q2", "");
      String reference = Examples.decide(Examples.inReview(quarter), "approve");
      JsonNode rates = row("/reference-data/ca-prescribed-rates", past + "Q2");

      assertThat(
              Stream.of("basicRate", "payableRate", "refundRate", "decision")
                  .map(name -> rates.get(name).asText()))
          .containsExactly("4", "8", "6", reference);
    }
  }

  /** For 10,000 service units. */
  private TestFiling rate(String costs) {
    TestFiling filing =
        Examples.draft(
            NAVIGATION_FILER,
            NAVIGATION_SIGNATORY,
            "bq-unit-rate",
            year,
            "",
            "serviceUnits",
            "10000");
    json(
        filing.save(
            filing.revision(NAVIGATION_FILER),
            Api.parse(
                """
                {"traffic": null, "costs": [{"category": "airTrafficServices", "amount": "%s"}]}"""
                    .formatted(costs))));
    return Examples.inReview(filing);
  }

  /** Null if the current version has none for the period. */
  private static JsonNode row(String dataset, String period) {
    String rows = dataset + "/versions/" + Api.get(POST_FILER, dataset).get("version") + "/rows";
    return Api.get(POST_FILER, rows)
        .get("items")
        .valueStream()
        .map(row -> row.get("values"))
        .filter(
            values -> values.path("year").asText(values.path("quarter").asText()).equals(period))
        .findFirst()
        .orElse(null);
  }
}
