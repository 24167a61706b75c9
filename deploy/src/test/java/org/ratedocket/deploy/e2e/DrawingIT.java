package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SUPPLIER_FILER;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.deploy.local.DemoAccount;

/** A monthly price draws on the authority's market data, keeps it, and is found by a correction. */
class DrawingIT {
  private String filing;

  @AfterEach
  void freeThePeriod() {
    if (filing != null) {
      boolean draft = Stack.as(REFINERY_FILER).get(filing).path("status").equals("draft");
      act(draft ? REFINERY_FILER : REFINERY_SIGNATORY, draft ? "discard" : "withdraw", "")
          .then()
          .statusCode(200);
    }
  }

  @Test
  void theDraftCalculatesAsIfTheRowsHadBeenGiven() {
    start("2026-10");
    JsonPath draft = draft();
    Map<String, Object> whole =
        Stack.anonymous()
            .contentType("application/json")
            .body(example())
            .post("/api/v1/calculations")
            .path("results");
    assertThat(draft.getMap("calculation.results")).isEqualTo(whole);
    assertThat(draft.getMap("inputs")).doesNotContainKey("brent");
    assertThat(draft.getList("drawnInputs.brent")).hasSize(15);
    assertThat(draft.getMap("drawnInputs")).doesNotContainKey("butane");
    assertThat(draft.getString("calculation.explanation.steps.find { it.input == 'brent' }.notes"))
        .containsPattern(
            "“Dated Brent”, version "
                + new DatasetClient("brent").version()
                + "\\..*\\.csv, cell B\\d+");
  }

  @Test
  void aCompanyCannotSetWhatIsDrawn() {
    start("2026-10");
    String before = draft().getString("calculation.results");
    Response saved = save(Map.of("brent", List.of(Map.of("date", "2026-09-01", "value", "200"))));
    assertThat(saved.then().statusCode(422).extract().jsonPath().getString("faults[0].detail"))
        .contains("reference data");
    upload("date,value\n2026-09-01,200".getBytes(UTF_8), "brent").then().statusCode(422);
    upload(Stack.as(REFINERY_FILER).get(filing + "/draft/workbook").asByteArray(), "")
        .then()
        .statusCode(200);
    assertThat(draft().getMap("inputs")).doesNotContainKey("brent");
    assertThat(draft().getString("calculation.results")).isEqualTo(before);
  }

  @Test
  void aFilerIsToldWhatTheAuthorityHasNotLoaded() {
    start("1998-10");
    assertThat(draft().getString("faults.find { it.input == 'brent' }.detail"))
        .contains(
            "has not yet loaded “Dated Brent” for 1 September 1998 to 30 September 1998",
            "administrator");
    act(REFINERY_SIGNATORY, "submit", draft().getString("referenceStamp")).then().statusCode(422);
    try (DatasetClient brent = new DatasetClient("brent")) {
      brent.merge("1998-09-01,12.50");
      assertThat(draft().getList("faults.input")).contains("eurUsd").doesNotContain("brent");
    }
  }

  @Test
  void aSignatorySealsOnlyTheDataThatTheyChecked() {
    start("2026-10");
    try (DatasetClient brent = new DatasetClient("brent")) {
      String checked = draft().getString("referenceStamp");
      int version = brent.merge("2026-09-02,99.50");
      act(REFINERY_SIGNATORY, "submit", "").then().statusCode(422);
      assertThat(
              act(REFINERY_SIGNATORY, "submit", checked)
                  .then()
                  .statusCode(409)
                  .extract()
                  .asString())
          .contains("reference data has changed");
      submit();
      String sealed = Stack.as(ANALYST).get(filing + "/versions/1").asString();
      assertThat(
              JsonPath.from(sealed).getInt("referenceData.find { it.dataset == 'brent' }.version"))
          .isEqualTo(version);
      assertThat(JsonPath.from(sealed).getList("inputs.brent.value")).hasSize(15).contains("99.50");
      brent.merge("2026-09-02,70.50");
      assertThat(Stack.as(ANALYST).get(filing + "/versions/1").asString()).isEqualTo(sealed);
    }
  }

  @Test
  void onlyAChangeInItsOwnRowsAffectsAFiling() {
    start("2026-10");
    String reference = submit();
    try (DatasetClient brent = new DatasetClient("brent");
        DatasetClient butane = new DatasetClient("mont-belvieu-butane")) {
      String value = brent.values(brent.version()).get("2026-09-02");
      // The sixteenth quoted day, another month, the same value again, and a product not imported.
      int harmless =
          brent.merge("2026-09-22,99.50", "2026-08-31,99.50", "2026-09-02," + value + "00");
      assertThat(affected(brent, harmless, ADMIN)).doesNotContain(reference);
      assertThat(affected(butane, butane.merge("2026-09-02,1.50"), ADMIN))
          .doesNotContain(reference);

      int corrected = brent.merge("2026-09-02,99.50");
      for (DemoAccount who : List.of(ADMIN, ANALYST, REFINERY_FILER)) {
        assertThat(affected(brent, corrected, who)).contains(reference);
      }
      assertThat(affected(brent, corrected, POST_FILER)).isEmpty();
      assertThat(
              brent
                  .get(ADMIN, "/versions/" + corrected + "/affected-filings")
                  .getList("items.filing"))
          .containsOnlyNulls();
      Stack.as(ADMIN).get(filing).then().statusCode(404);

      assertThat(affected(brent, brent.merge("2026-09-02," + value), ADMIN))
          .doesNotContain(reference);
      assertThat(affected(brent, brent.merge("2026-09-05,70.50"), ADMIN)).contains(reference);
    }
  }

  @Test
  void theDemoHasTheDataForWhatIsDue() {
    Map<DemoAccount, List<String>> drawing =
        Map.of(
            REFINERY_FILER,
            List.of("fr-sara-monthly-price"),
            SUPPLIER_FILER,
            List.of("fr-tartam-derogation", "fr-tartam-declaration"));
    for (DemoAccount filer : drawing.keySet()) {
      for (String type : drawing.get(filer)) {
        String path =
            open(filer, type, Catalogue.installed().filingType(type).nextDue(Instant.now()).code());
        JsonPath draft = Stack.as(filer).get(path + "/draft").jsonPath();
        Stack.as(filer)
            .contentType("application/json")
            .body(Map.of("revision", draft.getInt("revision")))
            .post(path + "/actions/discard")
            .then()
            .statusCode(200);
        assertThat(draft.getMap("drawnInputs")).isNotEmpty();
        assertThat(draft.getString("faults")).doesNotContain("not yet loaded");
      }
    }
  }

  private static List<String> affected(DatasetClient dataset, int version, DemoAccount who) {
    return dataset
        .get(who, "/versions/" + version + "/affected-filings")
        .getList("items.reference");
  }

  private static Map<String, Object> example() {
    return Stack.anonymous().get("/api/v1/calculators/fr-sara-price").path("example");
  }

  private static String open(DemoAccount filer, String type, String period) {
    return "/api/v1/filings/"
        + Stack.as(filer)
            .contentType("application/json")
            .body(Map.of("type", type, "period", period))
            .post("/api/v1/filings")
            .then()
            .statusCode(201)
            .extract()
            .path("id");
  }

  private void start(String period) {
    filing = open(REFINERY_FILER, "fr-sara-monthly-price", period);
    Map<Object, Object> inputs = new HashMap<>((Map<?, ?>) example().get("inputs"));
    inputs.remove("month");
    draft().getList("referenceData.input").forEach(inputs::remove);
    save(inputs).then().statusCode(200);
    Stack.as(REFINERY_FILER)
        .contentType("application/octet-stream")
        .queryParams("name", "balance.txt", "purpose", "materialBalance")
        .body("Made up.".getBytes(UTF_8))
        .post(filing + "/attachments")
        .then()
        .statusCode(200);
  }

  private JsonPath draft() {
    return Stack.as(REFINERY_FILER).get(filing + "/draft?explain=true").jsonPath();
  }

  private int revision() {
    return Stack.as(REFINERY_FILER).get(filing).path("revision");
  }

  private Response save(Map<?, ?> inputs) {
    return Stack.as(REFINERY_FILER)
        .contentType("application/json")
        .body(Map.of("revision", revision(), "inputs", inputs))
        .patch(filing + "/draft");
  }

  private Response upload(byte[] file, String table) {
    return Stack.as(REFINERY_FILER)
        .contentType("application/octet-stream")
        .queryParams("name", "upload", "revision", revision())
        .queryParams(table.isEmpty() ? Map.of() : Map.of("table", table))
        .body(file)
        .post(filing + "/draft/imports");
  }

  private String submit() {
    return act(REFINERY_SIGNATORY, "submit", draft().getString("referenceStamp"))
        .then()
        .statusCode(200)
        .extract()
        .path("reference");
  }

  private Response act(DemoAccount who, String step, String stamp) {
    Map<String, Object> request = new HashMap<>(Map.of("revision", revision()));
    if (step.equals("withdraw")) {
      request.put("reasons", "A test is over.");
    } else if (!stamp.isEmpty()) {
      request.put("referenceStamp", stamp);
    }
    return Stack.as(who)
        .contentType("application/json")
        .body(request)
        .post(filing + "/actions/" + step);
  }
}
