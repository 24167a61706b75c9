package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.deploy.e2e.Stack;

/**
 * The published airports, zones, aircraft types and unit rates, loaded as an administrator would.
 */
public final class EuropeanData {
  private static final Path FOLDER = Stack.PROJECT.resolve("../shared/data");
  private static final String RATES = "unit-rates-2020-02.txt";

  private EuropeanData() {}

  /** Skips the test where the files are absent. */
  public static void load(String airports) throws IOException {
    merge("airports", airports, file(airports));
    merge("charging-zones", "charging-zones.geojson", file("charging-zones.geojson"));
    merge("aircraft-types", "aircraft-types.csv", file("aircraft-types.csv"));
    merge("unit-rates", RATES, file(RATES));
  }

  /** The demo's made-up zones lie within real ones, and other tests fly over them. */
  static void restoreZones() {
    String path = "/reference-data/charging-zones";
    Api.json(
        Api.upload(
            ADMIN,
            path
                + "/imports?mode=replace&name=zones.csv&version="
                + Api.get(ADMIN, path).get("version"),
            Stack.as(ADMIN).get("/api/v1" + path + "/versions/1/file").asByteArray()));
  }

  /** The rates of February 2020 as made-up rates of another month. */
  static void loadRatesAsOf(YearMonth month) throws IOException {
    String redated =
        new String(file(RATES), UTF_8)
            .replace("2020/02/01", month.atDay(1).toString().replace('-', '/'))
            .replace("2020/02/29", month.atEndOfMonth().toString().replace('-', '/'));
    merge("unit-rates", "made-up-rates.txt", redated.getBytes(UTF_8));
  }

  /** Leaves out those that are in the register already. */
  public static void register(Collection<String> codes) {
    List<String> known = Api.texts(Api.get(ADMIN, "/operators").get("items"), "code");
    String rows =
        codes.stream()
            .filter(code -> !known.contains(code))
            .map(code -> code + ",Operator " + code + ",1 Test Road,BE\n")
            .collect(joining());
    if (!rows.isEmpty()) {
      Api.json(
          Api.upload(
              ADMIN,
              "/operators/import?name=operators.csv",
              ("code,name,address,country\n" + rows).getBytes(UTF_8)));
    }
  }

  /** Those whose code begins like that of a zone with a rate. */
  public static List<String> chargedAirports() throws IOException {
    List<String> zones = column(RATES, "\t", 0).toList();
    return column("airports-europe.csv", ",", 1)
        .filter(code -> code.matches("[A-Z]{4}") && zones.contains(code.substring(0, 2)))
        .toList();
  }

  public static List<String> types() throws IOException {
    return column("aircraft-types.csv", ",", 0).skip(1).toList();
  }

  static Stream<String> column(String name, String separator, int index) throws IOException {
    return new String(file(name), UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.split(separator, -1)[index]);
  }

  static byte[] file(String name) throws IOException {
    assumeTrue(Files.exists(FOLDER.resolve(name)), "no publishers' files beside the project");
    return Files.readAllBytes(FOLDER.resolve(name));
  }

  private static void merge(String dataset, String name, byte[] file) {
    String path = "/reference-data/" + dataset;
    String query = "?mode=merge&name=" + name;
    JsonNode changes =
        Api.json(Api.upload(ADMIN, path + "/import-previews" + query, file)).get("changes");
    if (!changes.get("added").isEmpty() || !changes.get("changed").isEmpty()) {
      Api.json(
          Api.upload(
              ADMIN,
              path + "/imports" + query + "&version=" + Api.get(ADMIN, path).get("version"),
              file));
    }
  }
}
