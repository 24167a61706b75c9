package org.ratedocket.deploy.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;

/** A workbook, read as a person would: by its labels, links and colours. */
public record Sheets(XSSFWorkbook book) {
  private static final int FIRST_ROW = 3;

  public Sheets(byte[] file) throws IOException {
    this(new XSSFWorkbook(new ByteArrayInputStream(file)));
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.write(out);
    return out.toByteArray();
  }

  public String source() {
    return book.getSheet("Results").getRow(1).getCell(0).getStringCellValue();
  }

  String status() {
    return book.getSheet("Results").getRow(3).getCell(0).getStringCellValue();
  }

  List<Row> rows(String sheet, String label) {
    return StreamSupport.stream(book.getSheet(sheet).spliterator(), false)
        .filter(row -> row.getLastCellNum() > 1 && label.equals(String.valueOf(row.getCell(0))))
        .toList();
  }

  public double result(String label) {
    return rows("Results", label).get(0).getCell(1).getNumericCellValue();
  }

  Stream<Cell> cells() {
    return StreamSupport.stream(book.spliterator(), false)
        .flatMap(sheet -> StreamSupport.stream(sheet.spliterator(), false))
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
  }

  Cell input(Form form, Place place) {
    Item item = form.item(place.input()).orElseThrow();
    List<Row> rows = rows("Inputs", Wording.ENGLISH.say(item.label()));
    if (!(item instanceof Table table)) {
      return rows.get(0).getCell(1);
    }
    String link = rows.get(0).getCell(3).getHyperlink().getAddress();
    Sheet sheet = book.getSheet(new CellReference(link).getSheetName());
    String heading = Term.of(table.column(place.column()).orElseThrow(), Wording.ENGLISH).heading();
    for (Cell cell : sheet.getRow(FIRST_ROW - 1)) {
      if (cell.getStringCellValue().equals(heading)) {
        return sheet.getRow(FIRST_ROW - 1 + place.row()).getCell(cell.getColumnIndex());
      }
    }
    throw new AssertionError("No column " + heading);
  }

  static boolean isYellow(Cell cell) {
    return cell.getCellStyle().getFillForegroundColorColor() instanceof XSSFColor colour
        && colour.getARGBHex().endsWith("FFF6CC");
  }

  /** Every calculated step, every result and every result table has the report's values. */
  void assertShows(Report report) {
    Iterator<Row> rows = book.getSheet("Calculation").iterator();
    for (Step step : report.steps()) {
      if (step.formula() != null) {
        Row row = rows.next();
        while (row.getCell(6) == null || row.getCell(6).getCellType() != CellType.FORMULA) {
          row = rows.next();
        }
        assertHas(row.getCell(1), step);
      }
    }
    for (Report.Value value : report.results()) {
      if (value.step() != null) {
        assertHas(
            rows("Results", value.label()).get(0).getCell(1), report.steps().get(value.step()));
      }
    }
    Iterator<Sheet> sheets =
        StreamSupport.stream(book.spliterator(), false)
            .filter(sheet -> sheet.getSheetName().startsWith("Result –"))
            .iterator();
    report.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> assertShows(sheets.next(), table, report));
  }

  private static void assertShows(Sheet sheet, Report.ResultTable table, Report report) {
    for (int row = 0; row < table.rows().size(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        Report.Value value = table.rows().get(row).get(table.columns().get(column).name());
        if (value != null && value.step() != null) {
          assertHas(
              sheet.getRow(FIRST_ROW + row).getCell(column), report.steps().get(value.step()));
        }
      }
    }
  }

  /** What the law rounds must be the same to the last digit; the rest, to eleven digits. */
  private static void assertHas(Cell cell, Step step) {
    double ours = Double.parseDouble(step.value());
    boolean rounded = step.formula() != null && step.formula().mode() != null;
    assertThat(cell.getCellType()).as(step.label()).isEqualTo(CellType.FORMULA);
    assertThat(cell.getNumericCellValue())
        .as("%s =%s", step.label(), cell.getCellFormula())
        .isCloseTo(ours, within(rounded ? 0 : 1e-11 * Math.max(100, Math.abs(ours))));
  }
}
