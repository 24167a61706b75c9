package org.ratedocket.deploy.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFilesTest {
  @TempDir Path folder;

  private Calc price(String flights, String... options) throws IOException {
    Path request =
        Files.writeString(
            folder.resolve("bill.json"), "{\"calculator\": \"dk-route-charge\", \"inputs\": {}}");
    Path file =
        Files.writeString(
            folder.resolve("in.csv"), "id,operator,owner,aircraftType,mtow,km,ends\n" + flights);
    return Calc.run(
        Stream.concat(
                Stream.of(
                    request,
                    "--table",
                    "flights=" + file,
                    "--json",
                    "--tables-to",
                    folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private static String plainFlights(int count) {
    return IntStream.range(0, count)
        .mapToObj(row -> "F" + row + ",,,,50,100,0\n")
        .collect(Collectors.joining());
  }

  @Test
  void aColumnThatIsFirstFilledLateIsEmptyInTheRowsBefore() throws IOException {
    String flights =
        "\"ø,\"\"\n1\",,,,200,140,2\n=2,,,,2,100,0\n"
            + plainFlights(5_000)
            + "G,SAS,,,50,100,0\nH,SAS,=Bank,,50,200,0\n";
    assertThat(price(flights).results().path("total").asText()).isEqualTo("1676675");
    String inBulk = Files.readString(folder.resolve("out/flights.csv"));

    assertThat(inBulk)
        .startsWith(
            """
            id,billedTo,alsoLiable,weightFactor,serviceUnits,exempt,charge
            "ø,""
            1",,,2.00,2,false,670.00
            '=2,,,0.20,0.2,true,0
            F0,,,1.00,1,false,335.00
            """)
        .endsWith(
            """
            F4999,,,1.00,1,false,335.00
            G,SAS,,1.00,1,false,335.00
            H,SAS,'=Bank,1.00,2,false,670.00
            """)
        .hasLineCount(5_006);
    assertThat(price(flights, "--explain").status()).isZero();
    assertThat(folder.resolve("out/flights.csv")).content(StandardCharsets.UTF_8).isEqualTo(inBulk);
  }

  @Test
  void aRefusalOfTheLastFlightWritesNothingAndKeepsWhatWasThere() throws IOException {
    String refused = plainFlights(5_000) + "Z,,,B999,,100,0\n";
    Calc calc = price(refused);
    assertThat(calc.status()).isOne();
    assertThat(calc.out()).contains("B999", "D5002");
    assertThat(folder.resolve("out")).doesNotExist();

    price(plainFlights(1));
    price(refused);
    assertThat(folder.resolve("out/flights.csv"))
        .hasContent("id,weightFactor,serviceUnits,exempt,charge\nF0,1.00,1,false,335.00\n");
  }
}
