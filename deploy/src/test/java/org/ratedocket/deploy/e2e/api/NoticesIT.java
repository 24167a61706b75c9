package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** Who is told of a case's steps, and what they have read. */
@ExtendWith(TestFiling.Closer.class)
class NoticesIT {
  @Test
  void eachStepGoesToThoseWhomItConcerns() {
    TestFiling claim = TestFiling.claim("draft");
    assertThat(List.of(DemoAccount.values())).allMatch(account -> kinds(account, claim).isEmpty());
    claim.then(POST_SIGNATORY, "submit");
    claim.then(ANALYST, "take");
    JsonNode beforeDeliberation = Api.get(POST_FILER, "/notices");
    claim.then(ANALYST, "propose");
    claim.then(APPROVER, "sendBack");
    claim.then(ANALYST, "propose");
    assertThat(Api.get(POST_FILER, "/notices")).isEqualTo(beforeDeliberation);
    problem(
        as(POST_FILER)
            .contentType("application/json")
            .put("/notices/" + latest(APPROVER) + "/read"),
        404,
        "no such notice");
    problem(as(POST_FILER).get("/notices?after=" + latest(APPROVER)), 404, "no such notice");
    claim.then(APPROVER, "decide");

    assertThat(kinds(POST_FILER, claim)).containsExactly("decide", "take", "submit");
    assertThat(kinds(POST_SIGNATORY, claim)).containsExactly("decide", "take");
    assertThat(kinds(ANALYST, claim)).containsExactly("decide", "sendBack", "submit");
    assertThat(kinds(APPROVER, claim)).containsExactly("propose", "propose");
    assertThat(kinds(SENIOR_ANALYST, claim)).containsExactly("propose", "propose", "submit");
    assertThat(List.of(REFINERY_FILER, AUDITOR, ADMIN))
        .allMatch(account -> kinds(account, claim).isEmpty());
    assertThat(Api.get(POST_FILER, "/notices").at("/items/0/headline").asText())
        .isEqualTo("Decision: Approved");
  }

  @Test
  void aFilerTellsTheSignatoriesOnceOfEachCompleteDraft() {
    TestFiling claim = TestFiling.claim();
    problem(claim.put(POST_FILER, "requestSignature", Map.of("revision", 1)), 422);
    claim.fill().then(POST_FILER, "requestSignature");
    problem(
        claim.put(POST_FILER, "requestSignature", Map.of("revision", claim.revision(POST_FILER))),
        409,
        "told already");
    json(claim.save(claim.revision(POST_FILER), Map.of("blindMailCost", 1)));
    claim.then(POST_FILER, "requestSignature");

    assertThat(kinds(POST_SIGNATORY, claim))
        .containsExactly("requestSignature", "requestSignature");
    assertThat(List.of(POST_FILER, REFINERY_FILER, ANALYST, APPROVER))
        .allMatch(account -> kinds(account, claim).isEmpty());
  }

  @Test
  void papersAndAssignmentsAreToldButNotesStayWithinTheAuthority() {
    TestFiling claim = TestFiling.claim("questioned");
    JsonNode asked = Api.get(POST_FILER, "/notices").at("/items/0");
    assertThat(List.of(asked.get("text").asText(), asked.get("day").asText()))
        .containsExactly("Why?", "2299-01-01");
    assertThat(texts(Api.get(POST_FILER, "/deadlines").get("items"), "filing"))
        .contains(claim.id());
    String question = claim.read(ANALYST).at("/papers/0/id").asText();
    json(
        Api.send(
            APPROVER, "POST", claim.path("/actions/note"), Map.of("text", "Between ourselves")));
    json(
        Api.send(
            POST_FILER,
            "POST",
            claim.path("/actions/answer"),
            Map.of("text", "Because", "about", question)));
    json(
        Api.send(
            APPROVER,
            "POST",
            claim.path("/actions/assign"),
            Map.of("revision", claim.revision(APPROVER), "analyst", SENIOR_ANALYST.id())));

    assertThat(kinds(ANALYST, claim)).containsExactly("answer", "note", "submit");
    assertThat(kinds(POST_SIGNATORY, claim)).containsExactly("assign", "answer", "ask", "take");
    assertThat(Api.get(SENIOR_ANALYST, "/notices").at("/items/0/headline").asText())
        .isEqualTo("Assigned to you");
    assertThat(texts(Api.get(POST_FILER, "/deadlines").get("items"), "filing"))
        .doesNotContain(claim.id());
  }

  @Test
  void eachPersonReadsForThemselvesAndWhatCameMeanwhileStaysUnread() {
    TestFiling claim = TestFiling.claim("inReview");
    String seen = latest(POST_FILER);
    claim.then(ANALYST, "return");
    json(as(POST_FILER).contentType("application/json").post("/notices/" + seen + "/read-all"));
    String returned = latest(POST_FILER);
    assertThat(texts(Api.get(POST_FILER, "/notices?unread=true").get("items"), "id"))
        .containsExactly(returned);
    json(as(POST_FILER).contentType("application/json").put("/notices/" + returned + "/read"));
    assertThat(Api.get(POST_FILER, "/notices").get("unread").asInt()).isZero();
    assertThat(texts(Api.get(POST_SIGNATORY, "/notices?unread=true").get("items"), "id"))
        .contains(returned, seen);
    json(as(POST_FILER).delete("/notices/" + seen + "/read"));
    JsonNode first = Api.get(POST_FILER, "/notices?limit=1");
    assertThat(first.get("unread").asInt()).isOne();
    assertThat(
            Api.get(POST_FILER, first.get("next").asText().substring("/api/v1".length()))
                .at("/items/0/id")
                .asText())
        .isEqualTo(seen);
  }

  @Test
  void aMalformedRequestIsRefused() {
    problem(as(POST_FILER).get("/notices?unread=maybe"), 422, "true or false");
    problem(as(POST_FILER).get("/notices?limit=0"), 422, "from 1 to 200");
    problem(as(POST_FILER).get("/notices?after=yesterday"), 404);
  }

  @Test
  void anActThatFailsAtItsCommitLeavesNoNotice() throws SQLException {
    TestFiling claim = TestFiling.claim("submitted");
    Sql.run(
        """
        create constraint trigger failing after update on filing deferrable initially deferred
        for each row when (new.id = '%s') execute function refuse_change()"""
            .formatted(claim.id()));
    try {
      problem(claim.act(ANALYST, "take", claim.revision(ANALYST), ""), 500);
    } finally {
      Sql.run("drop trigger failing on filing");
    }
    assertThat(kinds(POST_FILER, claim)).containsExactly("submit");
  }

  private static String latest(DemoAccount account) {
    return Api.get(account, "/notices").at("/items/0/id").asText();
  }

  private static List<String> kinds(DemoAccount account, TestFiling claim) {
    return Api.get(account, "/notices")
        .get("items")
        .valueStream()
        .filter(notice -> notice.get("filing").asText().equals(claim.id()))
        .map(notice -> notice.get("kind").asText())
        .toList();
  }
}
