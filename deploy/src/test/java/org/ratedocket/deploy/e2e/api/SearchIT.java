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
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.deploy.local.DemoAccount;

/** The list of filings: what it finds, in what order, and what it must not tell. */
@ExtendWith(TestFiling.Closer.class)
class SearchIT {
  private static final String STUDY = "bo-tariff-study";

  @Test
  void everyWordAndFilterMustHold() {
    TestFiling claim = TestFiling.claim("inReview");
    JsonNode read = claim.read(AUDITOR);
    String reference = read.get("reference").asText();
    String company = read.get("organisationName").asText().toUpperCase(Locale.ROOT);

    for (String finds :
        List.of(
            "",
            " " + company + " PÓSTAL " + claim.period(),
            "&period=" + claim.period(),
            "&analyst=" + ANALYST.id(),
            "&late=false",
            "&status=inReview")) {
      assertThat(ids(AUDITOR, "q=" + reference.toLowerCase(Locale.ROOT) + finds))
          .as(finds)
          .containsExactly(claim.id());
    }
    for (String misses :
        List.of(
            " refinery",
            " _",
            " '",
            "&period=1999",
            "&period=" + claim.period() + "Q2",
            "&analyst=" + APPROVER.id(),
            "&late=true",
            "&status=submitted",
            "&organisation=refinery")) {
      assertThat(ids(AUDITOR, "q=" + reference + misses)).as(misses).isEmpty();
    }
    assertThat(texts(items(AUDITOR, "late=true"), "late")).isNotEmpty().containsOnly("true");
  }

  @ParameterizedTest
  @CsvSource({
    "started,",
    "submitted, submittedAt",
    "decided,",
    "reference, reference",
    "company,",
    "type,",
    "period,",
    "status,"
  })
  void eachOrderIsPagedThroughOnceAndIsReversedByAMinus(String key, String member) {
    // Each is read in its own way: by an index, a period's filings first, and two parts merged.
    JsonNode whole = pagedBothWays(AUDITOR, "organisation=refinery", key);
    pagedBothWays(AUDITOR, "organisation=airline&period=2026", key);
    assertThat(texts(pagedBothWays(DemoAccount.AIRLINE_FILER, "", key), "organisation"))
        .contains("authority")
        .anyMatch(whose -> !whose.equals("authority"));
    if (member != null) {
      assertThat(texts(whole, member)).isSorted();
    }
  }

  private static JsonNode pagedBothWays(DemoAccount account, String filters, String key) {
    String query = (filters.isEmpty() ? "" : filters + "&") + "sort=";
    JsonNode whole = items(account, query + key);
    List<String> paged = new ArrayList<>();
    for (String next = "/api/v1/filings?limit=2&" + query + "-" + key; next != null; ) {
      JsonNode page = json(as(account).basePath("").get(next));
      paged.addAll(texts(page.get("items"), "id"));
      next = page.get("next").textValue();
    }
    Collections.reverse(paged);
    assertThat(paged).as(query).hasSizeGreaterThan(2).isEqualTo(texts(whole, "id"));
    return whole;
  }

  @Test
  void noOrderOrExportOfTheCompanysChangesWithAProposal() {
    List<TestFiling> claims = List.of(TestFiling.claim("inReview"), TestFiling.claim("inReview"));
    Supplier<List<String>> read =
        () ->
            Stream.of(
                    "/filings?sort=status&status=inReview",
                    "/filings?sort=-submitted",
                    "/filings.csv?sort=status",
                    "/awaited")
                .map(path -> as(POST_FILER).get(path).asString())
                .toList();
    List<String> before = read.get();

    for (TestFiling claim : claims) {
      claim.then(ANALYST, "propose");
      assertThat(read.get()).isEqualTo(before);
      claim.then(APPROVER, "sendBack");
    }
  }

  @Test
  void aDeterminationIsListedForThoseWhoMayOpenItAndAsTheySeeIt() {
    try (Enrolled unused = new Enrolled(STUDY)) {
      TestFiling study = study();
      assertThat(seeing(study)).containsExactly(ANALYST, APPROVER);
      assertThat(texts(Api.get(APPROVER, "/determinations").get("items"), "filing"))
          .contains(study.id());
      assertThat(as(AUDITOR).get("/determinations").asString()).doesNotContain(study.id());
      assertThat(as(POST_FILER).get("/due").asString()).doesNotContain(STUDY);

      json(
          study.save(
              1,
              TestFiling.example("bo-fare-band")
                  .without(List.of("year", "route", "studySharedOn"))));
      assertThat(ids(ANALYST, "q=uyuni")).contains(study.id());
      assertThat(ids(AUDITOR, "q=uyuni")).doesNotContain(study.id());
      json(Examples.submit(study, Examples.stamp(study)));
      assertThat(seeing(study)).containsExactly(ANALYST, APPROVER, AUDITOR);

      json(Api.send(ANALYST, "POST", study.path("/actions/consult"), Map.of("text", "Any views?")));
      assertThat(seeing(study)).containsExactly(POST_FILER, ANALYST, APPROVER, AUDITOR);
      assertThat(Api.get(POST_FILER, "/awaited").get("items"))
          .filteredOn(item -> item.get("filing").asText().equals(study.id()))
          .extracting(item -> item.get("kind").asText())
          .containsExactly("comment");

      study.then(ANALYST, "return");
      assertThat(ids(POST_FILER, "status=inReview")).contains(study.id());
      assertThat(ids(POST_FILER, "status=returned")).doesNotContain(study.id());
      assertThat(ids(AUDITOR, "status=returned")).contains(study.id());
    }
  }

  @Test
  void theExportHasARowForEachFilingAndNoDraftOfAnothers() {
    TestFiling approved = TestFiling.claim("approved");
    TestFiling.claim();
    String reference = approved.read(AUDITOR).get("reference").asText();

    Response export = as(AUDITOR).get("/filings.csv?organisation=post&sort=-reference&late=false");

    assertThat(export.header("Content-Disposition")).contains("filings.csv");
    List<String> lines = export.asString().lines().toList();
    assertThat(lines.get(0)).contains("Reference,Company,").endsWith("Claimed,Allowed,Difference");
    assertThat(lines.get(1))
        .startsWith(reference)
        .contains(",Approved,")
        .endsWith(",5169319.9,5169319.9,0.0");
    assertThat(lines.stream().skip(1)).allMatch(line -> line.startsWith("RD-"));
  }

  @ParameterizedTest
  @CsvSource({
    "sort=size, “size”",
    "period=soon, “soon” is not a period",
    "late=yes, true or false",
    "q=a b c d e f g h i j k, at most 10"
  })
  void aBadFilterIsRefusedByName(String query, String words) {
    problem(as(AUDITOR).get("/filings?" + query), 422, words);
    problem(as(AUDITOR).get("/filings.csv?" + query), 422, words);
  }

  /** The list, with its query, must agree with the filing's own address. */
  private static List<DemoAccount> seeing(TestFiling filing) {
    List<DemoAccount> seeing = new ArrayList<>();
    for (DemoAccount account :
        List.of(POST_FILER, REFINERY_FILER, ANALYST, APPROVER, AUDITOR, ADMIN)) {
      boolean opens = as(account).get(filing.path("")).statusCode() == 200;
      JsonNode first = Api.get(account, "/filings?limit=1");
      assertThat(texts(first.get("items"), "id").contains(filing.id()))
          .as("%s", account)
          .isEqualTo(opens);
      // A row that the query let through and was dropped afterwards would leave the page empty.
      assertThat(first.get("items")).hasSize(account == ADMIN ? 0 : 1);
      if (opens) {
        seeing.add(account);
      }
    }
    return seeing;
  }

  private static TestFiling study() {
    // Its traffic is for the years before the example's; the route keeps it apart from any other.
    String period = TestFiling.example("bo-fare-band").get("year").asText();
    Map<String, String> wanted =
        Map.of("type", STUDY, "period", period, "matter", "Uyuni to Sucre");
    return TestFiling.of(json(Api.send(ANALYST, "POST", "/filings", wanted)), ANALYST, ANALYST);
  }

  private static JsonNode items(DemoAccount account, String query) {
    return Api.get(account, "/filings?limit=200&" + query).get("items");
  }

  private static List<String> ids(DemoAccount account, String query) {
    return texts(items(account, query), "id");
  }
}
