package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_FILER;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.RAILWAY_OFFICER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_FILER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.UTILITY_OFFICER;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** Inputs that come from a filing's own record and from other filings. */
@ExtendWith(TestFiling.Closer.class)
class SuppliedIT {
  private static final String ROUTE = "La Paz–Santa Cruz";

  @Test
  void theDayOfFilingIsSealedAndCannotBeTyped() {
    TestFiling tariffs =
        Examples.draft(
            TELECOM_FILER, TELECOM_SIGNATORY, "nl-termination-tariffs", "2041", "Geographic");
    problem(tariffs.save(2, Map.of("filedOn", "2007-06-18")), 422, "authority’s records");
    problem(Examples.submit(tariffs, ""), 422, "referenceStamp");

    // What is sealed must not depend on the language of whoever submits.
    json(
        Api.as(TELECOM_SIGNATORY)
            .header("Accept-Language", "fr")
            .contentType("application/json")
            .body(
                Map.of(
                    "revision",
                    tariffs.revision(TELECOM_SIGNATORY),
                    "referenceStamp",
                    Examples.stamp(tariffs)))
            .post(tariffs.path("/actions/submit")));
    assertThat(
            Api.as(ANALYST)
                .header("Accept-Language", "fr")
                .get(tariffs.path("/versions/1"))
                .<String>path("supplied[0].origin"))
        .contains("dossier");
    JsonNode version = Api.get(ANALYST, tariffs.path("/versions/1"));

    assertThat(version.at("/inputs/filedOn").asText())
        .isEqualTo(
            LocalDate.ofInstant(
                    Instant.parse(version.get("submittedAt").asText()),
                    ZoneId.of("Europe/Amsterdam"))
                .toString());
    assertThat(version.at("/supplied/0/origin").asText()).contains("first submitted");
  }

  @Test
  void otherPromotionsCountUnlessWithdrawn() {
    int year = Examples.freshYear("bo-promotion-notice", 2041);
    String noted = Examples.decide(Examples.inReview(promotion(year, "01-01", "03-01")), "note");
    TestFiling last = promotion(year, "09-01", "09-30");
    String stamp = Examples.stamp(last);
    assertThat(last.draft().at("/calculation/results/withinYearlyLimit").asBoolean()).isTrue();
    assertThat(last.draft().get("supplied").toString()).contains(noted);

    TestFiling pending = Examples.inReview(promotion(year, "05-01", "05-31"));
    assertThat(last.draft().at("/calculation/results/withinYearlyLimit").asBoolean(true)).isFalse();
    problem(Examples.submit(last, stamp), 409, "Check the results again");
    problem(
        Api.upload(
            AIRLINE_FILER,
            last.path("/draft/imports?name=none.csv&table=otherPromotions&revision=2"),
            "startsOn,endsOn\n2041-01-01,2041-01-02".getBytes(UTF_8)),
        422,
        "authority’s records");

    pending.then(AIRLINE_SIGNATORY, "withdraw");
    json(Examples.submit(last, stamp));
    assertThat(
            texts(
                Api.get(ANALYST, last.path("/versions/1")).at("/inputs/otherPromotions"), "endsOn"))
        .containsExactly(year + "-03-01");
  }

  @Test
  void anIndexationRestsOnTheStudyOnlyWhileThatIsInForce() {
    TestFiling study = Examples.approvedStudy();
    JsonNode fares = Api.get(ANALYST, study.path("/versions/1")).at("/calculation/results");
    TestFiling sealed = Examples.inReview(indexation("2041-04", ROUTE));
    TestFiling draft = indexation("2041-10", ROUTE.toUpperCase(Locale.ROOT));
    JsonNode inputs = Api.get(ANALYST, sealed.path("/versions/1")).get("inputs");
    assertThat(inputs.get("baseFare")).isEqualTo(fares.get("baseFare"));
    assertThat(inputs.get("baseMinimumFare")).isEqualTo(fares.get("minimumFare"));
    assertThat(inputs.get("baseMaximumFare")).isEqualTo(fares.get("maximumFare"));
    assertThat(inputs.get("semester").asText()).isEqualTo("31");
    assertThat(draft.draft().at("/supplied/0/restsOn").asText()).isEqualTo(study.id());

    TestFiling appeal = Examples.suspend(study, AIRLINE_FILER, AIRLINE_SIGNATORY);
    assertThat(texts(draft.draft().get("faults"), "detail"))
        .singleElement()
        .asString()
        .contains("No approved tariff study");
    problem(
        sealed.act(ANALYST, "propose", sealed.revision(ANALYST), "approve"),
        409,
        "no longer in force",
        "Suspended");

    appeal.then(AIRLINE_SIGNATORY, "withdraw");
    assertThat(draft.draft().get("faults")).isEmpty();
    sealed.then(ANALYST, "propose");
    sealed.then(ANALYST, "withdraw");
  }

  @Test
  void aStudyFeedsNeitherAnotherRouteNorAnEarlierMonth() {
    assertThat(indexation("2041-04", "Sucre–Oruro").draft().get("suppliedInputs")).isEmpty();
    assertThat(indexation("1999-10", ROUTE).draft().get("suppliedInputs")).isEmpty();
  }

  @Test
  void theNationalAverageNeedsThreeOtherCarriersAndShowsNoneOfThem() {
    String year = Integer.toString(Examples.freshYear("us-loop-report", 1900));
    List<Runnable> enrolments =
        Stream.of(RAILWAY_OFFICER, UTILITY_OFFICER, NAVIGATION_FILER)
            .map(member -> Examples.enrol(member, "us-loop-report"))
            .toList();
    try {
      List<TestFiling> others =
          List.of(
              loops(RAILWAY_OFFICER, RAILWAY_OFFICER, year, "4000"),
              loops(UTILITY_OFFICER, UTILITY_OFFICER, year, "5000"),
              loops(NAVIGATION_FILER, NAVIGATION_SIGNATORY, year, "3000"));
      TestFiling own = loops(TELECOM_FILER, TELECOM_SIGNATORY, year, "4350");
      BigDecimal cost = BigDecimal.ZERO;
      for (TestFiling other : others) {
        assertThat(own.draft().at("/calculation/results").has("expenseAdjustment")).isFalse();
        cost = cost.add(new BigDecimal(other.draft().at("/calculation/results/loopCost").asText()));
        Examples.decide(Examples.inReview(other), "approve");
      }

      JsonNode draft = own.draft();
      assertThat(draft.get("suppliedInputs").toString())
          .isEqualTo(
              "{\"nationalAverage\":\""
                  + cost.divide(new BigDecimal("12000"), 2, RoundingMode.HALF_UP)
                  + "\"}");
      assertThat(draft.at("/calculation/results").has("expenseAdjustment")).isTrue();
      assertThat(draft.toString()).doesNotContain("RD-", others.get(0).id());

      Examples.suspend(others.get(0), RAILWAY_OFFICER, RAILWAY_OFFICER);
      assertThat(own.draft().get("suppliedInputs").has("nationalAverage")).isFalse();
    } finally {
      enrolments.forEach(Runnable::run);
    }
  }

  private static TestFiling promotion(int year, String starts, String ends) {
    return Examples.draft(
        AIRLINE_FILER,
        AIRLINE_SIGNATORY,
        "bo-promotion-notice",
        year + "-" + starts.substring(0, 2),
        "Sale",
        "publishedOn",
        "",
        "startsOn",
        year + "-" + starts,
        "endsOn",
        year + "-" + ends);
  }

  private static TestFiling indexation(String month, String route) {
    return Examples.draft(ANALYST, ANALYST, "bo-fare-indexation", month, route);
  }

  private static TestFiling loops(
      DemoAccount filer, DemoAccount signatory, String year, String loops) {
    return Examples.draft(
        filer,
        signatory,
        "us-loop-report",
        year,
        "Area",
        "averageIsFrozen",
        "false",
        "workingLoops",
        loops);
  }
}
