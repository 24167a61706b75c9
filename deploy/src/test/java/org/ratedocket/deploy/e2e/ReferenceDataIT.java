package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratedocket.deploy.local.DemoAccount;

/** Importing and reading the authority's datasets through the API. */
class ReferenceDataIT {
  private static final String SERIES = "us-gulf-heating-oil";
  private static final String FILE =
      "date,value\n2020-01-02,2.01\n2020-01-03,2.02\n2020-01-06,2.03\n";

  @ParameterizedTest
  @EnumSource(value = DemoAccount.class, names = "ADMIN", mode = EnumSource.Mode.EXCLUDE)
  void everyoneReadsAndOnlyAnAdminImports(DemoAccount who) {
    DatasetClient series = new DatasetClient(SERIES);
    int before = series.version();
    assertThat(Stack.as(who).get("/api/v1/reference-data").jsonPath().getList("items.id"))
        .contains(SERIES, "airports")
        .doesNotHaveDuplicates();
    assertThat(series.get(who, "/versions/1/rows?limit=2").getList("items")).hasSize(2);
    for (String route : List.of("/import-previews", "/imports?version=" + before)) {
      series
          .sending(who, "rates.csv", FILE.getBytes(UTF_8))
          .post(series.path() + route)
          .then()
          .statusCode(403);
    }
    assertThat(series.version()).isEqualTo(before);
  }

  @Test
  void strangersAndUnknownNamesGetNothing() {
    Stack.anonymous().get("/api/v1/reference-data").then().statusCode(401);
    Stack.as(ADMIN).get("/api/v1/reference-data/gold").then().statusCode(404);
    Stack.as(ADMIN).get("/api/v1/reference-data/brent/versions/0").then().statusCode(404);
    new DatasetClient(SERIES).preview(FILE, "append").then().statusCode(422);
  }

  @Test
  void everyImportIsAVersionThatKeepsItsFileAndCells() {
    try (DatasetClient series = new DatasetClient(SERIES)) {
      int replaced =
          series
              .confirm(FILE, "replace", series.version())
              .then()
              .statusCode(201)
              .extract()
              .path("number");
      String correction = "date,value\n2020-01-07,2.04\n2020-01-03,2.20\n2020-01-02,2.0100\n";
      JsonPath preview = series.preview(correction, "merge").jsonPath();
      assertThat(preview.getList("changes.added.date")).containsExactly("2020-01-07");
      assertThat(preview.getList("changes.changed.before.value")).containsExactly("2.02");
      assertThat(preview.getList("changes.changed.after.value")).containsExactly("2.20");
      assertThat(preview.getList("changes.removed")).isEmpty();
      assertThat(series.preview(correction, "replace").jsonPath().getList("changes.removed.date"))
          .containsExactly("2020-01-06");
      assertThat(series.version()).isEqualTo(replaced);

      JsonPath made = series.confirm(correction, "merge", replaced).jsonPath();
      String version = "/versions/" + (replaced + 1);
      JsonPath rows = series.get(AUDITOR, version + "/rows");
      assertThat(rows.getList("items.cells.value.address")).containsExactly("B4", "B3", "B4", "B2");
      assertThat(rows.getString("items[1].cells.value.file"))
          .isEqualTo(made.getString("file.name"))
          .isNotEqualTo(rows.getString("items[2].cells.value.file"));
      assertThat(series.values(replaced).values()).containsExactly("2.01", "2.02", "2.03");
      assertThat(Stack.as(AUDITOR).get(series.path() + version + "/file").asString())
          .isEqualTo(correction);
      assertThat(series.get(AUDITOR, "/history").getList("items.details.version"))
          .hasSize(replaced + 1)
          .endsWith("" + (replaced + 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2020-01-07,dear|Row 5", "2020-01-07,-2.50|Row 5", "2020-01-02,2.50|Row 5"})
  void aFaultyFileChangesNothing(String line, String place) {
    DatasetClient series = new DatasetClient(SERIES);
    int before = series.version();
    JsonPath preview = series.preview(FILE + line, "merge").jsonPath();
    assertThat(preview.getBoolean("complete")).isFalse();
    assertThat(preview.getString("faults[0].detail")).containsIgnoringCase(place);
    series.confirm(FILE + line, "merge", before).then().statusCode(422);
    assertThat(series.version()).isEqualTo(before);
    assertThat(series.get(ADMIN, "/history").getList("items")).hasSize(before);
  }

  @Test
  void aRegimesOwnChecksAndUsualRangesApply() {
    assertThat(
            new DatasetClient("fr-power-futures")
                .preview(
                    "date,contract,base,peak\n2020-01-02,2021,50.5,60.5\n2020-01-03,2021,,",
                    "merge")
                .jsonPath()
                .getList("faults.row"))
        .containsExactly(3);
    assertThat(
            new DatasetClient(SERIES)
                .preview(FILE + "2020-01-07,204.00", "merge")
                .jsonPath()
                .getString("warnings[0].detail"))
        .contains("Check the unit");
  }

  @Test
  void ofTwoAdminsAtOnceTheSecondIsTold() {
    try (DatasetClient series = new DatasetClient(SERIES)) {
      int seen = series.version();
      CompletableFuture<Response> other =
          CompletableFuture.supplyAsync(() -> series.confirm(FILE, "merge", seen));
      List<Response> both = List.of(series.confirm(FILE, "merge", seen), other.join());
      assertThat(both).extracting(Response::statusCode).containsExactlyInAnyOrder(201, 409);
      assertThat(both)
          .extracting(Response::asString)
          .anyMatch(body -> body.contains("made version " + (seen + 1)));
      assertThat(series.version()).isEqualTo(seen + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"update dataset_version set number = number", "delete from dataset_use"})
  void theDatabaseRefusesChanges(String sql) throws SQLException {
    try (Connection database = Stack.database();
        Statement statement = database.createStatement()) {
      assertThatThrownBy(() -> statement.execute(sql)).hasMessageContaining("never changed");
    }
  }

  @Test
  void theEcbsFileImportsAsItIs() throws IOException {
    byte[] file = published("ecb-eurofxref-hist.zip");
    try (DatasetClient dollar = new DatasetClient("ecb-usd")) {
      dollar
          .sending(ADMIN, "eurofxref-hist.zip", file)
          .queryParams("mode", "replace", "version", dollar.version())
          .post(dollar.path() + "/imports")
          .then()
          .statusCode(201);
      assertThat(dollar.values(dollar.version()))
          .containsEntry("1999-01-04", "1.1789")
          .containsEntry("2008-07-15", "1.599");
      assertThat(dollar.get(ADMIN, "").getList("gaps")).isEmpty();
    }
  }

  @Test
  void theBankOfCanadasSeriesIsChosenOnce() throws IOException {
    byte[] file = published("boc-treasury-bills.csv");
    try (DatasetClient bills = new DatasetClient("ca-treasury-bills")) {
      JsonPath asked =
          bills
              .sending(ADMIN, "bills.csv", file)
              .post(bills.path() + "/import-previews")
              .jsonPath();
      String column =
          asked.getString(
              "questions.find { it.key == 'column.value' }.options.find { it.label.contains('V80691303') }.value");
      bills
          .sending(ADMIN, "bills.csv", file)
          .queryParams("choice.column.value", column, "version", bills.version())
          .post(bills.path() + "/imports")
          .then()
          .statusCode(201);
      assertThat(bills.values(bills.version())).hasSizeGreaterThan(500);
      JsonPath again =
          bills
              .sending(ADMIN, "bills.csv", file)
              .post(bills.path() + "/import-previews")
              .jsonPath();
      assertThat(again.getList("changes.added")).isEmpty();
      assertThat(again.getList("changes.changed")).isEmpty();
      assertThat(again.getInt("changes.unchanged")).isGreaterThan(500);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "brent,eia-brent.xls",
    "us-gulf-unleaded,fred-gasoline-gulf.csv",
    "us-gdp-price-index,fred-gdp-price-index.csv",
    "unit-rates,unit-rates-2020-02.txt",
    "airports,airports-europe.csv",
    "airports,airports-world.csv",
    "charging-zones,charging-zones.geojson",
    "aircraft-types,aircraft-types.csv"
  })
  void publishersFilesNeedNoAnswers(String id, String name) throws IOException {
    DatasetClient dataset = new DatasetClient(id);
    JsonPath preview =
        dataset
            .sending(ADMIN, name, published(name))
            .post(dataset.path() + "/import-previews")
            .jsonPath();
    assertThat(preview.getList("faults")).isEmpty();
    assertThat(preview.getList("questions.findAll { it.answer == null }")).isEmpty();
    assertThat(preview.getList("changes.added").size() + preview.getInt("changes.unchanged"))
        .isGreaterThan(30);
  }

  private static byte[] published(String name) throws IOException {
    Path file = Stack.PROJECT.resolve("../shared/data/" + name);
    assumeTrue(Files.exists(file), "no publishers' files beside the project");
    return Files.readAllBytes(file);
  }
}
