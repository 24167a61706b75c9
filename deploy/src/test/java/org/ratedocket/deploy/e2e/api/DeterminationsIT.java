package org.ratedocket.deploy.e2e.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.RAILWAY_OFFICER;
import static org.ratedocket.deploy.local.DemoAccount.UTILITY_OFFICER;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** What the authority determines itself, and what the companies concerned see of it. */
@ExtendWith(TestFiling.Closer.class)
class DeterminationsIT {
  private static final String STUDY = "bo-tariff-study";

  @Test
  void aStudyIsHiddenUntilItsCommentPeriodAndEachAirlineSeesOnlyItsOwnComments() {
    Runnable leave = Examples.enrol(UTILITY_OFFICER, "bo-operator-data");
    try {
      // The example's traffic is that of the years before 2025.
      TestFiling study = Examples.draft(ANALYST, ANALYST, STUDY, "2025", "A route of a test");
      problem(Api.as(AUDITOR).get(study.path("")), 404);
      Examples.inReview(study);
      json(study.put(ANALYST, "note", Map.of("text", "An internal doubt.")));
      problem(Api.as(AIRLINE_FILER).get(study.path("")), 404);
      problem(
          study.act(ANALYST, "propose", study.revision(ANALYST), "approve"),
          409,
          "must be able to comment");

      json(study.put(ANALYST, "consult", Map.of("text", "Comments are sought.")));
      json(study.put(AIRLINE_FILER, "comment", Map.of("text", "Fuel costs more.")));
      json(study.put(UTILITY_OFFICER, "comment", Map.of("text", "Crews cost less.")));

      assertThat(everything(study, AIRLINE_FILER))
          .contains("Comments are sought.", "Fuel costs more.", "baseFare")
          .doesNotContain("Crews cost less.", "Demo Gas and Power", "An internal doubt.");
      assertThat(everything(study, ANALYST))
          .contains("Fuel costs more.", "Crews cost less.", "An internal doubt.");
      assertThat(Api.as(AIRLINE_FILER).get(study.path("/draft")).statusCode()).isIn(403, 404, 409);
      problem(Api.as(RAILWAY_OFFICER).get(study.path("")), 404);
      problem(
          study.act(ANALYST, "propose", study.revision(ANALYST), "approve"),
          409,
          "until the comment period ends");
    } finally {
      leave.run();
    }
  }

  /** A comment period lasts weeks, so this reads the study that the demo took to its end. */
  @Test
  void anAirlineSeesTheDecisionButNotTheProposal() {
    TestFiling study = Examples.approvedStudy();

    assertThat(texts(study.read(ANALYST).get("statements"), "action"))
        .containsExactly("propose", "decide");
    assertThat(texts(study.read(AIRLINE_FILER).get("statements"), "action"))
        .containsExactly("decide");
    assertThat(texts(study.history(AIRLINE_FILER), "action"))
        .containsExactly("consult", "comment", "decide");
    problem(Api.as(POST_FILER).get(study.path("")), 404);
  }

  @Test
  void onlyAnAnalystStartsOneAndOnlyForAPeriodThatHasOne() {
    problem(TestFiling.askToStart(AIRLINE_FILER, "ca-pension-report", "2042"), 403);
    problem(
        TestFiling.askToStart(ANALYST, "ca-pension-report", "2043"),
        422,
        "The nearest are for 2042 and 2045");
  }

  @Test
  void theListTellsAuthorMatterAndStages() {
    JsonNode study = Examples.type(STUDY);

    assertThat(
            Stream.of(
                    "/author", "/matter", "/cycle/every", "/stages/1/kind", "/stages/1/workingDays")
                .map(part -> study.at(part).asText()))
        .containsExactly("authority", "Route", "4", "comments", "15");
  }

  @Test
  void theDemoHasAFilingOfEachType() {
    assertThat(texts(Api.get(ANALYST, "/filing-types").get("items"), "id"))
        .filteredOn(type -> !type.equals("appeal"))
        .hasSizeGreaterThan(19)
        .allSatisfy(type -> assertThat(Examples.submitted(type)).as(type).isNotEmpty());
  }

  private static String everything(TestFiling study, DemoAccount who) {
    return Stream.of("", "/history", "/versions/1")
        .map(part -> Api.get(who, study.path(part)).toString())
        .collect(joining());
  }
}
