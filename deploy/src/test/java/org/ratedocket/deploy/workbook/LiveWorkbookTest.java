package org.ratedocket.deploy.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.POST;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.workbook.LiveWorkbook;

/** What the file holds before any spreadsheet has opened it. */
class LiveWorkbookTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Calculator POST = CATALOGUE.calculator("si-postal-uso");
  private static final Entries EXAMPLE = CalculationRequest.example(POST, CATALOGUE).entries();

  @Test
  void aViewerThatDoesNotCalculateShowsOurValues() throws IOException {
    Sheets sheets = sheets(POST.form(), EXAMPLE);

    sheets.assertShows(WhatIf.report(POST, EXAMPLE));
    assertThat(sheets.status()).startsWith("Unchanged");
  }

  @Test
  void aReportExportsAfterItsFormHasChanged() throws IOException {
    Sheets sheets = sheets(new Form(List.of(), List.of()), EXAMPLE);

    sheets.assertShows(WhatIf.report(POST, EXAMPLE));
    assertThat(sheets.cells().filter(Sheets::isYellow).count())
        .isEqualTo(sheets(POST.form(), EXAMPLE).cells().filter(Sheets::isYellow).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(7,7)", "+7+7", "-7+7", "@SUM(7)", "=\"7\"&<b>_x0037_"})
  void aUsersTextStaysText(String text) throws IOException {
    List<Map<String, Entry>> rows = new ArrayList<>(EXAMPLE.rows("services"));
    Map<String, Entry> first = new HashMap<>(rows.get(0));
    first.put("service", Entry.typed(text));
    rows.add(first);

    List<Cell> cells =
        sheets(POST.form(), EXAMPLE.with("services", rows))
            .cells()
            .filter(cell -> cell.toString().contains(text))
            .toList();

    assertThat(cells).allMatch(cell -> cell.getCellType() == CellType.STRING);
    assertThat(cells)
        .filteredOn(cell -> cell.getStringCellValue().startsWith(text))
        .isNotEmpty()
        .allMatch(cell -> cell.getCellStyle().getQuotePrefixed());
  }

  @Test
  void noFormulaComesNearExcelsLimits() throws IOException {
    List<String> formulas =
        new Sheets(MadeReport.workbook(MadeReport.longFormulas()))
            .cells()
            .filter(cell -> cell.getCellType() == CellType.FORMULA)
            .map(Cell::getCellFormula)
            .toList();

    assertThat(formulas).contains("SUM(B4:B1003)").allMatch(formula -> formula.length() < 1000);
    assertThat(formulas).allMatch(formula -> formula.chars().filter(c -> c == '(').count() < 64);
  }

  @ParameterizedTest
  @CsvSource({
    "1234567.005, false",
    "123456789012345.67, true",
    "1.00499999999999, true",
  })
  void itSaysWhereASpreadsheetsDigitsRunOut(String amount, boolean said) throws IOException {
    Sheets sheets = new Sheets(MadeReport.workbook(MadeReport.rounding(amount)));

    assertThat(sheets.rows("Frozen", "Figure 1")).hasSize(said ? 1 : 0);
  }

  private static Sheets sheets(Form form, Entries entries) throws IOException {
    return new Sheets(LiveWorkbook.of(form, entries, WhatIf.report(POST, entries)).bytes());
  }
}
