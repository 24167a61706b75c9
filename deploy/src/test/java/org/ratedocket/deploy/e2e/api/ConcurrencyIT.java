package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.e2e.api.Race.race;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.deploy.local.DemoAccount;

/** Two people at once: the second is told, and nothing is overwritten. */
@ExtendWith(TestFiling.Closer.class)
class ConcurrencyIT {
  @Test
  void ofTwoSavesOfOneInputTheSecondIsTold() throws Exception {
    TestFiling claim = TestFiling.claim();
    List<Response> answers =
        race(
            () -> claim.save(1, Map.of("blindMailCost", 1)),
            () -> claim.save(1, Map.of("blindMailCost", 2)));
    json(answers.get(0));
    problem(answers.get(1), 409, POST_FILER.displayName(), "changed the same part");
    assertThat(claim.draft().at("/inputs/blindMailCost").asText()).isEqualTo("1");
  }

  @Test
  void twoSavesOfDifferentInputsAreBothKept() throws Exception {
    TestFiling claim = TestFiling.claim();
    race(
            () -> claim.save(1, Map.of("blindMailCost", 1)),
            () -> claim.save(1, Map.of("reasonableProfit", 2)))
        .forEach(Api::json);
    JsonNode inputs = claim.draft().get("inputs");
    assertThat(inputs.path("blindMailCost").asText()).isEqualTo("1");
    assertThat(inputs.path("reasonableProfit").asText()).isEqualTo("2");
    assertThat(texts(claim.history(POST_FILER), "action")).containsExactly("start", "edit", "edit");
  }

  @Test
  void twoStartsMakeOneFiling() throws Exception {
    Callable<Response> start = () -> TestFiling.askToStart(POST_FILER, TestFiling.CLAIM, "2298");
    List<Response> answers = race(start, start);
    TestFiling claim = TestFiling.of(json(answers.get(0)), POST_FILER, POST_SIGNATORY);
    assertThat(problem(answers.get(1), 409).get("filing").asText()).isEqualTo(claim.id());
  }

  @ParameterizedTest
  @CsvSource({
    "draft,     POST_SIGNATORY, submit,   POST_SIGNATORY, submit,   submitted",
    "submitted, ANALYST,        take,     SENIOR_ANALYST, take,     inReview",
    "proposed,  APPROVER,       decide,   SENIOR_ANALYST, decide,   approved",
    "proposed,  APPROVER,       decide,   POST_SIGNATORY, withdraw, approved",
    "proposed,  POST_SIGNATORY, withdraw, APPROVER,       decide,   withdrawn"
  })
  void ofTwoStepsTheSecondIsToldWhoCameFirst(
      String status, DemoAccount first, String step, DemoAccount second, String rival, String end)
      throws Exception {
    TestFiling claim = TestFiling.claim(status);
    int firstSaw = claim.revision(first);
    int secondSaw = claim.revision(second);
    List<Response> answers =
        race(
            () -> claim.act(first, step, firstSaw, "approve"),
            () -> claim.act(second, rival, secondSaw, "reject"));
    assertThat(json(answers.get(0)).get("status").asText()).isEqualTo(end);
    problem(answers.get(1), 409, "Nothing was done", first.displayName());
    assertThat(claim.read(first)).isEqualTo(json(answers.get(0)));
    assertThat(claim.history(first)).hasSize(firstSaw + 1);
  }

  @Test
  void aSaveDuringTheSignatorysCheckIsNotSubmittedUnseen() throws Exception {
    TestFiling claim = TestFiling.claim("draft");
    List<Response> answers =
        race(
            () -> claim.save(3, Map.of("blindMailCost", 1)),
            () -> claim.act(POST_SIGNATORY, "submit", 3, ""));
    json(answers.get(0));
    problem(answers.get(1), 409, "Draft changed");
  }

  @Test
  void twoFilingsSubmittedAtOnceGetConsecutiveReferences() throws Exception {
    TestFiling one = TestFiling.claim("draft");
    TestFiling other = TestFiling.claim("draft");
    List<Integer> numbers =
        race(
                () -> one.act(POST_SIGNATORY, "submit", 3, ""),
                () -> other.act(POST_SIGNATORY, "submit", 3, ""))
            .stream()
            .map(answer -> Integer.parseInt(json(answer).get("reference").asText().substring(8)))
            .toList();
    assertThat(numbers.get(1)).isEqualTo(numbers.get(0) + 1);
  }
}
