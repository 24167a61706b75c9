package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.e2e.api.Race.race;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import io.restassured.response.Response;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.Tab;
import org.ratedocket.deploy.local.DemoAccount;

/** A POST that is sent again acts once. {@link TwoNodesIT} has the races and the crashes. */
@ExtendWith(TestFiling.Closer.class)
class RepeatsIT {
  private final String key = UUID.randomUUID().toString();

  @Test
  void theSameKeyAndRequestGetTheFirstAnswer() {
    String body = "{\"type\": \"si-postal-claim\", \"period\": \"2297\"}";
    Response first = post(POST_FILER, "/filings", body);
    TestFiling claim = TestFiling.of(json(first), POST_FILER, POST_SIGNATORY);
    claim.then(POST_FILER, "discard");
    Response again = post(POST_FILER, "/filings", body);

    assertThat(first.header("Idempotent-Replayed")).isNull();
    assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
    assertThat(again.statusCode()).isEqualTo(201);
    assertThat(again.header("Location")).endsWith(claim.id()).isEqualTo(first.header("Location"));
    assertThat(again.contentType()).isEqualTo(first.contentType());
    assertThat(json(again)).isEqualTo(json(first));
  }

  @Test
  void aKeyServesOneRequestOfOneCallerForADay() throws SQLException {
    TestFiling claim = TestFiling.claim("inReview");
    String path = claim.path("/actions/note");
    problem(post(ANALYST, path, "{\"text\": \"\"}"), 422);
    json(post(ANALYST, path, "{\"text\": \"One\"}"));
    json(post(ANALYST, path, "{\"text\": \"One\"}"));
    problem(post(ANALYST, path, "{\"text\": \"Two\"}"), 422, "another request");
    problem(
        post(ANALYST, claim.path("/actions/report"), "{\"text\": \"One\"}"),
        422,
        "another request");
    assertThat(count(claim, "note")).isOne();

    json(post(SENIOR_ANALYST, path, "{\"text\": \"One\"}"));
    assertThat(count(claim, "note")).isEqualTo(2);

    Sql.run(
        "update answered_request set at = at - interval '24 hours' where key = 'api/" + key + "'");
    json(post(ANALYST, path, "{\"text\": \"Two\"}"));
    json(post(ANALYST, path, "{\"text\": \"Two\"}"));
    assertThat(count(claim, "note")).isEqualTo(3);
  }

  @Test
  void aKeyThatCannotBeKeptIsRefused() {
    problem(
        Api.as(AUDITOR)
            .header("Idempotency-Key", "k".repeat(256))
            .contentType("application/json")
            .post("/audit/checkpoints"),
        422,
        "1 to 255");
  }

  @Test
  void aCheckThatReadsInSnapshotsTakesAKeyToo() {
    TestFiling claim = TestFiling.claim("submitted");
    String receipt = Api.as(POST_FILER).get(claim.path("/receipts/1")).asString();
    json(post(POST_FILER, "/receipt-checks", receipt));
  }

  @Test
  void everyPostThatNeedsATokenDescribesTheKey() {
    assertThat(OpenApi.routes())
        .filteredOn(route -> route.method().equals("POST") && !route.isPublic())
        .isNotEmpty()
        .allSatisfy(
            route ->
                assertThat(route.operation().path("parameters"))
                    .filteredOn(
                        parameter ->
                            OpenApi.resolve(parameter)
                                .path("name")
                                .asText()
                                .equals("Idempotency-Key"))
                    .hasSize(1));
  }

  @Test
  void aDoubleClickWithoutJavaScriptActsOnceAndShowsNoError() throws Exception {
    TestFiling claim = TestFiling.claim("draft");
    Tab signatory = Tab.signedIn(POST_SIGNATORY);
    Tab check = signatory.opens(Stack.url() + claim.path("/check"));
    Callable<Tab> submit = () -> check.presses("form[action$=submit] button");
    for (Tab tab : race(submit, submit)) {
      assertThat(tab.says(200)).contains(claim.read(POST_FILER).get("reference").asText());
    }
    assertThat(count(claim, "submit")).isOne();

    claim.then(ANALYST, "take");
    String form = Stack.url() + claim.path("/papers/note");
    Tab analyst = Tab.signedIn(ANALYST);
    Tab note = analyst.opens(form).types("text", "Twice");
    byte[] file = "One".getBytes(UTF_8);
    note.uploads("note.txt", file).says(200);
    note.uploads("note.txt", file).says(200);
    assertThat(count(claim, "note")).isOne();

    note.uploads("note.txt", "Another".getBytes(UTF_8)).says(200);
    assertThat(count(claim, "note")).as("with another file").isEqualTo(2);
    analyst.opens(form).types("text", "Twice").uploads("note.txt", file).says(200);
    assertThat(count(claim, "note")).as("from the form opened anew").isEqualTo(3);
  }

  static long count(TestFiling claim, String action) {
    return texts(claim.history(AUDITOR), "action").stream().filter(action::equals).count();
  }

  private Response post(DemoAccount account, String path, String body) {
    return Api.as(account)
        .header("Idempotency-Key", key)
        .contentType("application/json")
        .body(body)
        .post(path);
  }
}
