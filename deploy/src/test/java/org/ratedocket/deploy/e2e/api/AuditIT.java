package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.*;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.history.Chain;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.persistence.signing.StoredCanonicalJson;

/** What an auditor can find in the history, and what not. */
@ExtendWith(TestFiling.Closer.class)
class AuditIT {
  @Test
  void searchesByEachFilter() {
    TestFiling claim = TestFiling.claim("proposed");
    String its = "reference=" + reference(claim).toLowerCase(Locale.ROOT);
    JsonNode all = events(its);
    LocalDate first = LocalDate.parse(all.at("/5/act/at").asText().substring(0, 10));
    LocalDate last = LocalDate.parse(all.at("/0/act/at").asText().substring(0, 10));

    assertThat(texts(all, "act/action"))
        .containsExactly("propose", "take", "submit", "attach", "edit", "start");
    assertThat(texts(events(its + "&kind=deliberation"), "act/details/reasons"))
        .containsExactly(TestFiling.PROPOSAL);
    assertThat(texts(events(its + "&person=" + ANALYST.id()), "act/action"))
        .containsExactly("propose", "take");
    assertThat(texts(events(its + "&action=submit"), "act/role")).containsExactly("signatory");
    assertThat(events(its + "&from=" + first + "&to=" + last)).hasSize(6);
    assertThat(events(its + "&from=" + last.plusDays(1))).isEmpty();
    assertThat(events(its + "&to=" + first.minusDays(1))).isEmpty();
    assertThat(events("reference=RD-1900-000001")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "events?from=2026-02-30, not a day",
    "events?from=2026-03-02&to=2026-03-01, before the first",
    "events?after=x, page before",
    "events?who=me, who",
    "export?format=pdf, csv or jsonl"
  })
  void aBadSearchIsRefused(String path, String cause) {
    problem(as(AUDITOR).get("/audit/" + path), 422, cause);
  }

  @Test
  void pagesAndExportsHoldTheSameEventsAndEveryExportedChainVerifies() {
    // With the demo's, these fill more than a page.
    TestFiling.claim("returned");
    List<String> paged = new ArrayList<>();
    for (String next = "/api/v1/audit/events?kind=filing"; !next.equals("null"); ) {
      JsonNode page = Api.get(AUDITOR, next.substring("/api/v1".length()));
      paged.addAll(texts(page.get("items"), "hash"));
      next = page.get("next").asText();
    }
    assertThat(paged)
        .hasSizeGreaterThan(50)
        .containsExactlyInAnyOrderElementsOf(
            exported("kind=filing").stream().map(Recorded::hash).toList());
    assertThat(export("csv&kind=filing"))
        .startsWith("\ufeffstream,number,kind,reference")
        .contains(paged);

    exported("").stream()
        .collect(Collectors.groupingBy(Recorded::stream))
        .forEach(
            (stream, rows) ->
                assertThat(Chain.of(rows, new StoredCanonicalJson()).breaks())
                    .as(stream)
                    .isEmpty());
    assertThat(events("action=export").at("/0/act/by/id").asText()).isEqualTo(AUDITOR.id());
  }

  @Test
  void draftsStayPrivate() {
    TestFiling draft = TestFiling.claim("draft");
    TestFiling returned = TestFiling.claim("returned");
    json(
        Api.upload(
            POST_FILER, returned.path("/attachments?name=second-thoughts.txt"), TestFiling.REPORT));
    String its = "reference=" + reference(returned);

    assertThat(export("jsonl") + export("csv"))
        .doesNotContain(draft.id(), "second-thoughts")
        .contains(returned.id());
    assertThat(exported(its))
        .extracting(row -> row.content() != null)
        .containsExactly(false, false, false, true, true, true);

    returned.then(POST_SIGNATORY, "withdraw");
    assertThat(texts(events(its), "act/action")).startsWith("withdraw", "attach");
    assertThat(events(its) + export("jsonl") + export("csv")).doesNotContain("second-thoughts");
  }

  @Test
  void refusalsAreLoggedWithoutMovingTheFiling() throws SQLException {
    TestFiling claim = TestFiling.claim("submitted");
    String before = Sql.stateOf(claim);
    String nothing = UUID.randomUUID().toString();

    problem(as(REFINERY_FILER).get(claim.path("")), 404);
    problem(claim.act(AUDITOR, "take", 4, ""), 403);
    problem(claim.act(ANALYST, "take", 1, ""), 409);
    problem(as(SUPPLIER_FILER).get("/audit/events"), 403);
    problem(as(SUPPLIER_FILER).get("/filings/" + nothing), 404);

    JsonNode logged = events("kind=access&reference=" + reference(claim));
    assertThat(texts(logged, "act/by/id")).containsExactly(AUDITOR.id(), REFINERY_FILER.id());
    assertThat(texts(logged, "act/details/ground")).containsExactly("forbidden", "notFound");
    assertThat(logged.at("/0/act/details/request").asText())
        .isEqualTo("POST /api/v1" + claim.path("/actions/take"));
    assertThat(
            events("action=refuse&person=" + SUPPLIER_FILER.id())
                .at("/0/act/details/request")
                .asText())
        .isEqualTo("GET /api/v1/audit/events");
    assertThat(Sql.stateOf(claim)).isEqualTo(before);
  }

  @Test
  void showsAFilingAsItStoodAfterEachAct() {
    TestFiling claim = TestFiling.claim("returned");
    claim.then(POST_SIGNATORY, "submit");
    claim.then(SENIOR_ANALYST, "take");
    json(Api.send(ANALYST, "POST", claim.path("/actions/note"), Map.of("text", "A note")));
    json(
        Api.send(
            APPROVER,
            "POST",
            claim.path("/actions/assign"),
            Map.of("revision", claim.revision(APPROVER), "analyst", ANALYST.id())));
    claim.then(ANALYST, "propose");
    json(claim.act(APPROVER, "decide", claim.revision(APPROVER), "reject"));

    assertThat(texts(claim.history(AUDITOR), "at").stream().skip(2).map(at -> stood(claim, at)))
        .containsExactly(
            "draft 0  0",
            "submitted 1  0",
            "inReview 1 Analyst 0",
            "returned 1 Analyst 0",
            "submitted 2  0",
            "inReview 2 Senior analyst 0",
            "inReview 2 Senior analyst 1",
            "inReview 2 Analyst 1",
            "proposed 2 Analyst 1",
            "rejected 2 Analyst 1");
    assertThat(stood(claim, "1999-12-31")).isEqualTo("draft 0  0");
    assertThat(stood(claim, "")).isEqualTo("rejected 2 Analyst 1");
    problem(as(AUDITOR).get("/audit" + claim.path("?at=2026-01-01T25")), 422, "not a moment");
  }

  @Test
  void checkpointsAndChecksAreSoundWhileOthersWrite() throws Exception {
    List<Callable<Object>> work = new ArrayList<>();
    for (TestFiling claim : List.of(TestFiling.claim("submitted"), TestFiling.claim("submitted"))) {
      for (int i = 0; i < 12; i++) {
        work.add(
            () ->
                json(
                    Api.send(
                        ANALYST, "POST", claim.path("/actions/note"), Map.of("text", "A note"))));
        work.add(() -> problem(as(REFINERY_FILER).get(claim.path("")), 404));
      }
    }
    for (int i = 0; i < 4; i++) {
      work.add(
          i * 12,
          () -> {
            JsonNode made = json(Api.send(AUDITOR, "POST", "/audit/checkpoints", ""));
            assertThat(made.get("matchesEarlier").asBoolean()).isTrue();
            byte[] kept = as(AUDITOR).get("/audit/checkpoints/" + made.get("number")).asByteArray();
            assertThat(
                    json(Api.upload(AUDITOR, "/audit/checkpoint-checks", kept))
                        .get("discrepancies"))
                .isEmpty();
            return made;
          });
    }
    String refusals = "select count(*) from event where action = 'refuse'";
    int before = Integer.parseInt(Sql.ask(refusals));
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<Object> done : threads.invokeAll(work)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
    assertThat(Integer.parseInt(Sql.ask(refusals))).isEqualTo(before + 24);
  }

  @Test
  void theDaysCheckpointIsSignedUnasked() {
    assertThat(texts(Api.get(AUDITOR, "/audit/checkpoints").get("items"), "by/name"))
        .endsWith("RateDocket");
  }

  private static String stood(TestFiling claim, String at) {
    JsonNode stood = json(as(AUDITOR).queryParam("at", at).get("/audit" + claim.path("")));
    return String.join(
        " ",
        stood.get("status").asText(),
        stood.get("version").asText(),
        stood.at("/analyst/name").asText(),
        "" + stood.get("papers").size());
  }

  private static String reference(TestFiling claim) {
    return claim.read(POST_FILER).get("reference").asText();
  }

  private static JsonNode events(String query) {
    return Api.get(AUDITOR, "/audit/events?" + query).get("items");
  }

  private static String export(String query) {
    return new String(as(AUDITOR).get("/audit/export?format=" + query).asByteArray(), UTF_8);
  }

  private static List<Recorded> exported(String query) {
    return export("jsonl" + (query.isEmpty() ? "" : "&" + query))
        .lines()
        .map(line -> new StoredCanonicalJson().read(line, Recorded.class).orElseThrow())
        .toList();
  }
}
