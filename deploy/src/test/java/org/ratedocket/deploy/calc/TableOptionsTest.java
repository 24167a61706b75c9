package org.ratedocket.deploy.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableOptionsTest {
  @TempDir Path folder;

  private Path request() throws IOException {
    return Files.writeString(
        folder.resolve("claim.json"),
        """
        {"calculator": "si-postal-uso", "inputs": {"year": "2023", "scenario": [], "benefits": [],
          "reasonableProfit": "0", "blindMailCost": "0"}}
        """);
  }

  private String services(String name, String content) throws IOException {
    return "services=" + Files.writeString(folder.resolve(name), content);
  }

  @Test
  void aQuestionNamesTheOptionThatSettlesIt() throws IOException {
    String table = services("a#1.csv", "service;cost;revenue\nletters;3.000;1");

    assertThat(Calc.run(request(), "--table", table).err())
        .contains(
            "a#1.csv: Row 2, column B",
            "--decimal services=point (Decimal point: 3)",
            "--decimal services=comma (Decimal comma: 3000)");
    assertThat(
            Calc.run(
                    request(),
                    "--table",
                    table,
                    "--decimal",
                    "point",
                    "--decimal",
                    "services=comma",
                    "--json")
                .results()
                .at("/byService/0")
                .toString())
        .contains("\"2999\"");
  }

  @Test
  void theExplanationNamesTheCellAndTheNotesWhatWasChanged() throws IOException {
    Calc calc =
        Calc.run(
            request(),
            "--explain",
            "--table",
            services("a.csv", "Name;Spent;revenue\nletters;3;1\nTotal;3;1"),
            "--column",
            "service=Name",
            "--column",
            "services.cost=B",
            "--unit",
            "cost=thousands");

    assertThat(calc.out()).contains("Read from a.csv, cell B2.");
    assertThat(calc.err())
        .contains("column B: Converted from thousands to EUR", "row 3 left out. A total.");
  }

  @Test
  void resultTablesGoToFilesInWhichNoTextIsAFormula() throws IOException {
    String table = services("a.csv", "service,cost,revenue\n=1+1,1,2.5\na;@b,2,1\n");
    Calc calc =
        Calc.run(request(), "--json", "--table", table, "--tables-to", folder.resolve("out"));

    assertThat(calc.results().has("byService")).isFalse();
    assertThat(calc.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("out/byService.csv")))
        .endsWith("'=1+1,-1.5", "\"a;@b\",1");
  }

  @Test
  void severalRequestsDoNotOverwriteEachOthersTables() throws IOException {
    Calc.run(
        Calc.example("si-postal-uso", folder),
        Calc.example("dk-route-charge", folder),
        "--tables-to",
        folder);

    assertThat(folder.resolve("si-postal-uso/byService.csv")).isNotEmptyFile();
    assertThat(folder.resolve("dk-route-charge/flights.csv")).isNotEmptyFile();
  }

  @Test
  void aFaultThatOnlyTheCalculatorFindsPointsIntoTheFile() throws IOException {
    Path flights =
        Files.writeString(folder.resolve("f.csv"), "March\n\nid,mtow,km,ends\nA,n/a,100,0");

    assertThat(
            Calc.run(Calc.example("dk-route-charge", folder), "--table", "flights=" + flights)
                .err())
        .contains("A value is needed. See f.csv, row 4.");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    String table = services("a.csv", "service,cost,revenue\nletters,1,2");

    assertThat(Calc.run(request(), "--table", "services").err())
        .startsWith("--table takes NAME=FILE");
    assertThat(Calc.run(request(), "--table", table, "--decimal", "dot").err())
        .startsWith("--decimal takes one of point, comma");
    assertThat(Calc.run(request(), "--table", table, "--sheet", "other=A").err())
        .contains("no --table fills");
    assertThat(Calc.run(request(), "--table", table, "--unit", "price=kg").err())
        .contains("has no column “price”");
    assertThat(Calc.run(request(), "--table", table + "#cost").err()).contains("is no series");
    assertThat(Calc.run(request(), "--table", "services=absent.csv#x").err())
        .contains("There is no file absent.csv.");
    assertThat(Calc.run(request(), "--table", "s" + table).err())
        .contains("no input table “sservices”");
    assertThat(Calc.run(request(), "--table", table, "--tables-to", request()).err())
        .contains("a file of that name is in the way");
  }
}
