package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.RAILWAY_OFFICER;

import io.restassured.response.Response;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.Stack;

class PublicLimitsIT {
  private static final Map<String, Object> CAPS =
      Map.of("calculator", "nl-termination-cap", "inputs", Map.of("year", 2007));
  private static final List<String> ROUTES =
      List.of(
          "/calculations",
          "/calculations/workbook",
          "/calculations/what-if",
          "/calculations/what-if/workbook");

  @Test
  void tooMuchIsRefusedWithTheLimit() {
    Map<String, Object> heavy = Map.of("calculator", "si-postal-uso", "note", "x".repeat(1 << 20));
    Map<String, Object> tall =
        Map.of(
            "calculator",
            "si-postal-uso",
            "inputs",
            Map.of("services", Collections.nCopies(20_001, Map.of("cost", 1))));
    for (String route : ROUTES) {
      problem(Api.send(null, "POST", route, heavy), 422, "up to 1 MB");
      problem(Api.send(null, "POST", route, tall), 422, "up to 20,000 rows", "20,001");
    }
  }

  /** An account is counted on its own, so the other tests are not held up. */
  @Test
  void whoeverAsksTooOftenIsToldWhenToComeBackAndOthersGoOn() {
    Response answer =
        Stream.generate(
                () ->
                    Stack.as(RAILWAY_OFFICER)
                        .contentType("application/json")
                        .body("{}")
                        .post("/api/v1/calculations"))
            .limit(1_000)
            .filter(each -> each.statusCode() != 422)
            .findFirst()
            .orElseThrow();

    problem(
        answer,
        429,
        "120 requests a minute",
        "Try again in " + answer.header("Retry-After") + " s");
    json(Api.send(null, "POST", "/calculations", CAPS));
    Api.get(RAILWAY_OFFICER, "/filings");
  }

  @Test
  void aRegimeThatIsOffHasNoPublicCalculator() {
    json(Api.send(ADMIN, "PUT", "/regimes/nl-termination", Map.of("on", false)));
    try {
      ROUTES.forEach(
          route -> problem(Api.send(null, "POST", route, CAPS), 404, "switched its regime off"));
      assertThat(texts(Api.get(null, "/calculators").get("items"), "id"))
          .contains("si-postal-uso")
          .doesNotContain("nl-termination-cap");
      assertThat(Stack.anonymous().get("/calculators").asString())
          .contains("si-postal-uso")
          .doesNotContain("nl-termination");
      Stack.anonymous().get("/calculators/nl-termination-cap").then().statusCode(404);
      Stack.anonymous().get("/calculators/nl-termination-cap/what-if").then().statusCode(404);
    } finally {
      json(Api.send(ADMIN, "PUT", "/regimes/nl-termination", Map.of("on", true)));
    }
  }
}
