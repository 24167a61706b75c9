package org.ratedocket.deploy.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.workbook.LiveWorkbook;

/** LibreOffice, given the formulas and no stored values, arrives at our figures. */
class RecomputedTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Map<String, WhatIf> WHAT_IFS = new HashMap<>();
  private static LibreOffice office;

  static Stream<String> calculators() {
    return CATALOGUE.calculators().stream().map(Calculator::id);
  }

  @BeforeAll
  static void recompute(@TempDir Path folder) throws Exception {
    assumeTrue(System.getenv("CI") != null || Files.isExecutable(LibreOffice.PROGRAM));
    office = new LibreOffice(folder);
    for (Calculator calculator : CATALOGUE.calculators()) {
      Entries example = CalculationRequest.example(calculator, CATALOGUE).entries();
      byte[] workbook = workbook(calculator, example);
      Sheets changed = new Sheets(workbook);
      WHAT_IFS.put(calculator.id(), WhatIf.of(calculator, example, changed));
      office.add(calculator.id(), workbook);
      office.add(calculator.id() + "-changed", changed.bytes());
    }
    office.add("roundings", MadeReport.workbook(MadeReport.roundings()));
    office.add("long", MadeReport.workbook(MadeReport.longFormulas()));
    office.add("emptied", edited(null));
    office.add("otherBand", edited(1.0));
    office.add("heavier", heavier());
    office.recompute();
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void everyExampleAgrees(String id) throws IOException {
    Sheets sheets = office.recomputed(id);

    sheets.assertShows(WHAT_IFS.get(id).before());
    assertThat(sheets.status()).startsWith("Unchanged");
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void changedInputsGiveWhatTheCalculatorGivesForThem(String id) throws IOException {
    WhatIf whatIf = WHAT_IFS.get(id);
    assumeTrue(
        whatIf.before().steps().stream().anyMatch(step -> step.place() != null),
        "its example has no figure among its inputs");
    Sheets sheets = office.recomputed(id + "-changed");

    assertThat(List.of(whatIf.after().results(), whatIf.after().tables()))
        .as("the results moved")
        .isNotEqualTo(List.of(whatIf.before().results(), whatIf.before().tables()));
    sheets.assertShows(whatIf.after());
    assertThat(sheets.status()).startsWith("What if");
  }

  @Test
  void tiesRoundAsOursDoInEveryMode() throws IOException {
    office.recomputed("roundings").assertShows(MadeReport.roundings());
  }

  @Test
  void longFormulasSurviveBeingSplit() throws IOException {
    office.recomputed("long").assertShows(MadeReport.longFormulas());
  }

  @Test
  void anEmptiedInputIsNotQuietlyZero() throws IOException {
    assertThat(office.recomputed("emptied").status()).startsWith("Do not rely");
  }

  @Test
  void aBranchWhoseGroundsChangedIsPointedOut() throws IOException {
    assertThat(office.recomputed("otherBand").status()).contains("a branch of the law");
    assertThat(office.recomputed("heavier").status()).contains("a branch of the law");
  }

  private static byte[] workbook(Calculator calculator, Entries entries) {
    return LiveWorkbook.of(calculator.form(), entries, WhatIf.report(calculator, entries)).bytes();
  }

  /** The number of loops chooses the band of a cap. */
  private static byte[] edited(Double loops) throws IOException {
    Calculator calculator = CATALOGUE.calculator("us-loop-cost");
    Sheets sheets = example(calculator);
    var cell = sheets.input(calculator.form(), Place.of("workingLoops"));
    if (loops == null) {
      cell.setBlank();
    } else {
      cell.setCellValue(loops);
    }
    return sheets.bytes();
  }

  /** The fourth flight is exempt by its weight, which is in no formula. */
  private static byte[] heavier() throws IOException {
    Calculator calculator = CATALOGUE.calculator("dk-route-charge");
    Sheets sheets = example(calculator);
    sheets.input(calculator.form(), new Place("flights", 4, "mtow")).setCellValue(50);
    return sheets.bytes();
  }

  private static Sheets example(Calculator calculator) throws IOException {
    return new Sheets(
        workbook(calculator, CalculationRequest.example(calculator, CATALOGUE).entries()));
  }
}
