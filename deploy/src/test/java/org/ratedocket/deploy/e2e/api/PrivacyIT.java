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

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.local.DemoAccount;

/** What each side must not learn of the other's work. */
@ExtendWith(TestFiling.Closer.class)
class PrivacyIT {
  @Test
  void nothingThatTheCompanyReadsChangesWithAProposalOrItsSendingBack() {
    TestFiling claim = TestFiling.claim("inReview");
    List<String> before = whatTheCompanyReads(claim);
    claim.then(ANALYST, "propose");
    assertThat(whatTheCompanyReads(claim)).isEqualTo(before);
    assertThat(listed(AUDITOR, "status=proposed")).contains(claim.id());
    assertThat(listed(POST_FILER, "status=inReview")).contains(claim.id());
    assertThat(listed(POST_FILER, "status=proposed")).isEmpty();
    claim.then(APPROVER, "sendBack");
    assertThat(whatTheCompanyReads(claim)).isEqualTo(before);
  }

  @Test
  void aDecisionShowsNoTraceOfTheProposalsBeforeIt() {
    TestFiling claim = TestFiling.claim("proposed");
    claim.then(APPROVER, "sendBack");
    claim.then(ANALYST, "propose");
    claim.then(APPROVER, "decide");
    assertThat(texts(claim.history(POST_FILER), "number"))
        .containsExactly("1", "2", "3", "4", "5", "6");
    assertThat(claim.revision(POST_FILER)).isEqualTo(6);
    assertThat(String.join(" ", whatTheCompanyReads(claim)))
        .contains("Reasons to approve")
        .doesNotContain(TestFiling.PROPOSAL, "propose", "sendBack");
  }

  @Test
  void aProposalDoesNotOvertakeAWithdrawal() {
    TestFiling claim = TestFiling.claim("inReview");
    int seen = claim.revision(POST_SIGNATORY);
    claim.then(ANALYST, "propose");
    JsonNode withdrawn = json(claim.act(POST_SIGNATORY, "withdraw", seen, ""));
    assertThat(texts(withdrawn.get("statements"), "action")).containsExactly("withdraw");
  }

  @Test
  void theCompanysRevisionsHoldForADraftReturnedAfterAProposal() {
    TestFiling claim = TestFiling.claim("proposed");
    claim.then(APPROVER, "sendBack");
    claim.then(ANALYST, "return");
    int first = claim.draft().get("revision").asInt();
    int second = json(claim.save(first, Map.of("blindMailCost", 1))).get("revision").asInt();
    json(claim.save(second, Map.of("blindMailCost", 2)));
    problem(claim.save(second, Map.of("blindMailCost", 3)), 409, "changed the same part");
  }

  @Test
  void theAuthorityLearnsNothingOfADraftUntilItIsSubmitted() {
    TestFiling unsent = TestFiling.claim("draft");
    assertThat(listed(POST_SIGNATORY, "status=draft")).contains(unsent.id());
    for (DemoAccount other : List.of(REFINERY_FILER, ANALYST, AUDITOR, ADMIN)) {
      assertThat(listed(other, "organisation=post")).doesNotContain(unsent.id());
      assertThat(as(other).get(unsent.path("")).asString())
          .isEqualTo(as(other).get("/filings/" + UUID.randomUUID()).asString());
      problem(
          as(other).get("/filings?limit=1&after=" + (other == ADMIN ? "x" : unsent.id())),
          422,
          "“after”");
    }

    TestFiling claim = TestFiling.claim("returned");
    JsonNode history = claim.history(AUDITOR);
    JsonNode draft =
        json(Api.upload(POST_FILER, claim.path("/attachments?name=new.txt"), new byte[] {1}));
    String file = claim.path("/attachments/" + draft.at("/attachments/1/id").asText());
    assertThat(claim.history(AUDITOR)).isEqualTo(history);
    problem(as(AUDITOR).get(file), 404, "no such file");
    claim.then(POST_SIGNATORY, "submit");
    assertThat(as(AUDITOR).get(file).statusCode()).isEqualTo(200);
  }

  @Test
  void aCompanyListsOnlyItsOwnAndAnAdminNone() {
    TestFiling.claim("submitted");
    assertThat(texts(Api.get(REFINERY_FILER, "/filings").get("items"), "organisation"))
        .containsOnly("refinery");
    assertThat(listed(REFINERY_FILER, "organisation=post")).isEmpty();
    assertThat(listed(ADMIN, "organisation=post")).isEmpty();
    assertThat(texts(Api.get(POST_FILER, "/organisations").get("items"), "id"))
        .containsExactly("post");
  }

  private static List<String> whatTheCompanyReads(TestFiling claim) {
    List<String> answers = new ArrayList<>();
    for (String rest : List.of("", "/history", "/draft", "/draft/workbook")) {
      answers.add(as(POST_SIGNATORY).get(claim.path(rest)).asString());
    }
    for (String list : List.of("/filings?limit=1", "/filings?limit=1&status=inReview", "/due")) {
      answers.add(as(POST_SIGNATORY).get(list).asString());
    }
    answers.add(claim.save(1, Map.of()).asString());
    answers.add(claim.act(POST_SIGNATORY, "withdraw", 1, "").asString());
    answers.add(claim.act(POST_SIGNATORY, "withdraw", 99, "").asString());
    answers.add(claim.act(POST_SIGNATORY, "submit", claim.revision(POST_FILER), "").asString());
    answers.add(TestFiling.askToStart(POST_FILER, TestFiling.CLAIM, claim.period()).asString());
    return answers;
  }

  private static List<String> listed(DemoAccount account, String query) {
    return texts(Api.get(account, "/filings?" + query).get("items"), "id");
  }
}
