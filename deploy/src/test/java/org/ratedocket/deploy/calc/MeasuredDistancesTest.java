package org.ratedocket.deploy.calc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Route charges from the publishers' own airports, zones, rates and weights. */
class MeasuredDistancesTest {
  private static final Path SHARED = Path.of("../../shared");
  private static final String FLIGHT =
      "{'id':'%s','date':'2020-02-14','from':'%s','to':'%s','%s':'%s'}";
  private static final String GERMAN_RATE =
      ",'unitRates':[{'zone':'ED','from':'2020-01-01','to':'2020-12-31','rate':'80.14'}]";
  private static final String RATES = "unitRates=unit-rates-2020-02.txt";
  private static final String AIRPORTS = "airports=airports-europe.csv";
  private static final String ZONES = "zones=charging-zones.geojson";

  @TempDir private Path folder;

  @BeforeEach
  void needsThePublishersFiles() {
    assumeTrue(Files.isDirectory(SHARED), "no publishers' files beside the project");
  }

  private Calc run(String flights, String more, String... tables) throws IOException {
    String json =
        "{'calculator':'eu-route-charge','inputs':{'flights':[" + flights + "]" + more + "}}";
    Path request = Files.writeString(folder.resolve("bill.json"), json.replace('\'', '"'));
    Stream<String> options =
        Stream.of(tables).map(table -> "--table=" + table.replace("=", "=" + SHARED + "/data/"));
    return Calc.run(Stream.concat(Stream.of(request, "--json"), options).toArray());
  }

  private static String flight(String from, String to, String mtow) {
    return FLIGHT.formatted(from + to, from, to, "mtow", mtow);
  }

  @Test
  void greatCirclesGiveTheReferenceChargesWithinAKilometreAZone() throws IOException {
    List<String[]> cases =
        Files.readAllLines(SHARED.resolve("cases/eu-route-charge/great-circles.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    String flights =
        cases.stream().map(row -> flight(row[0], row[1], row[2])).collect(joining(","));

    JsonNode results = run(flights, "", AIRPORTS, ZONES, RATES).results();

    assertThat(results.path("flights")).hasSameSizeAs(cases).isNotEmpty();
    for (int i = 0; i < cases.size(); i++) {
      JsonNode line = results.path("flights").path(i);
      BigDecimal rates = BigDecimal.ZERO;
      for (JsonNode zone : results.path("zoneCharges")) {
        rates =
            zone.path("flight").equals(line.path("id"))
                ? rates.add(number(zone, "unitRate"))
                : rates;
      }
      BigDecimal aKilometreEach = rates.multiply(number(line, "weightFactor")).movePointLeft(2);
      assertThat(number(line, "charge"))
          .as(line.path("id").asText())
          .isCloseTo(new BigDecimal(cases.get(i)[3]), within(aKilometreEach));
    }
  }

  @ParameterizedTest
  @CsvSource({
    AIRPORTS + "," + ZONES,
    "airports=airports-world.csv," + ZONES,
    AIRPORTS + ",zones=flight-information-regions.geojson#icao"
  })
  void hamburgToMunichCostsWhatTheProviderPublishes(String airports, String zones)
      throws IOException {
    JsonNode results = run(flight("EDDH", "EDDM", "73.5"), GERMAN_RATE, airports, zones).results();

    assertThat(results.path("total").asText()).isEqualTo("543.03");
  }

  @Test
  void bornholmLiesInSwedensZoneAndAWeightComesFromTheType() throws IOException {
    String flight = FLIGHT.formatted("A", "EKRN", "ESSA", "aircraftType", "A20N");

    JsonNode results =
        run(flight, "", AIRPORTS, ZONES, RATES, "aircraftTypes=aircraft-types.csv").results();

    assertThat(results.path("zoneCharges").findValuesAsText("zone")).containsExactly("ES");
    assertThat(results.at("/flights/0/weightFactor").asText()).isEqualTo("1.26");
  }

  @Test
  void regionsWithNoZonePropertyAreAskedAbout() throws IOException {
    Calc calc =
        run(
            flight("EDDH", "EDDM", "73.5"),
            GERMAN_RATE,
            AIRPORTS,
            "zones=flight-information-regions.geojson");

    assertThat(calc.status()).isEqualTo(1);
    assertThat(calc.out()).contains("--column zones.zone=icao");
  }

  private static BigDecimal number(JsonNode row, String name) {
    return new BigDecimal(row.path(name).asText());
  }
}
