package org.ratedocket.deploy.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.workbook.Sheets;

class WorkbookOptionTest {
  @TempDir Path folder;

  @Test
  void theWorkbookIsWrittenAndTheAnswerIsTheSame() throws IOException {
    Path request = Calc.example("si-postal-uso", folder);
    Path file = folder.resolve("claim.xlsx");

    Calc run = Calc.run(request, "--json", "--workbook", file);

    assertThat(run).isEqualTo(Calc.run(request, "--json"));
    assertThat(new Sheets(Files.readAllBytes(file)).result("Net cost of the obligation"))
        .isEqualTo(run.results().get("netCost").asDouble());
  }

  @Test
  void itGoesWithTablesToFiles() throws IOException {
    Path request = Calc.example("dk-route-charge", folder);
    Path file = folder.resolve("bill.xlsx");

    Calc run = Calc.run(request, "--json", "--tables-to", folder, "--workbook", file);

    assertThat(run).isEqualTo(Calc.run(request, "--json", "--tables-to", folder));
    assertThat(new Sheets(Files.readAllBytes(file)).book())
        .anyMatch(sheet -> sheet.getSheetName().startsWith("Result –"));
  }

  @Test
  void aFileThatCannotBeMeantIsRefusedAndNothingIsLost() throws IOException {
    Path request = Calc.example("si-postal-uso", folder);
    Path data = Files.writeString(folder.resolve("data.xlsx"), "the company's");

    assertThat(Calc.run(request, "--workbook", request).err()).contains("must end in .xlsx");
    assertThat(Calc.run(request, request, "--workbook", data).err()).contains("one request");
    assertThat(Calc.run(request, "--table", "services=" + data, "--workbook", data).err())
        .contains("would overwrite");
    assertThat(Calc.run(folder.resolve("none.json"), "--workbook", data).status()).isEqualTo(1);
    assertThat(Calc.run(request, "--workbook", folder.resolve("no/a.xlsx")).err())
        .contains("its folder does not exist");
    assertThat(data).hasContent("the company's");
  }
}
