package org.ratedocket.deploy.e2e;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import io.restassured.http.ContentType;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.deploy.local.DemoAccount;

/** What holds for every route. */
class HttpRulesIT {
  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/calculators", "/q/health/ready", "/q/openapi", "/api/v1/calculators"})
  void publicPathsAskForNoSignIn(String path) {
    assertThat(Stack.anonymous().get(path).statusCode()).isNotIn(302, 401, 403).isLessThan(500);
  }

  @Test
  void answersCarrySecurityHeaders() {
    Stack.anonymous()
        .get("/")
        .then()
        .header("Content-Security-Policy", containsString("default-src 'self'"))
        .header("Content-Security-Policy", containsString(Stack.running().keycloakUrl()))
        .header("X-Content-Type-Options", "nosniff")
        .header("X-Frame-Options", "DENY");
  }

  @Test
  void aPagePostThatIsNoFormCannotAvoidTheCsrfCheck() {
    try (Page page = Browser.signIn(DemoAccount.APPROVER)) {
      RequestOptions text =
          RequestOptions.create().setHeader("Content-Type", "text/plain").setData("decide");
      assertThat(page.request().post("/filings", text).status()).isEqualTo(415);
      assertThat(page.request().post("/filings").status()).isEqualTo(415);
    }
  }

  @ParameterizedTest
  @CsvSource({"5000, 404, nothing at this address", "5100, 400, 'at most 5,000 fields'"})
  void formsAreReadUpToTheirLimit(int fields, int status, String words) {
    Stack.anonymous()
        .contentType(ContentType.URLENC)
        .body(IntStream.range(0, fields).mapToObj(i -> "cost" + i + "=1").collect(joining("&")))
        .post("/calculators/no/such/page/at/all")
        .then()
        .statusCode(status)
        .body(containsString(words));
  }

  @Test
  void aFormInPartsIsToldItsLimitToo() {
    Map<String, String> form =
        IntStream.range(0, 5_100).boxed().collect(toMap(i -> "cost" + i, i -> "1"));
    HttpResponse<String> answer =
        new Client(null).post("/calculators/si-postal-uso/own/upload", form, true);
    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(answer.body()).contains("at most 5,000 fields");
  }

  @Test
  void aFormSentToTheApiIsToldWhatToSend() {
    Stack.anonymous()
        .formParam("calculator", "si-postal-uso")
        .post("/api/v1/calculations")
        .then()
        .statusCode(415)
        .body("detail", containsString("application/json"));
  }
}
