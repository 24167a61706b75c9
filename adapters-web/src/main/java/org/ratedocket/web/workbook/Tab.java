package org.ratedocket.web.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ratedocket.domain.form.Refusal;

/** A sheet, filled line by line. */
final class Tab {
  private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

  private final Sheet sheet;
  private final Styles styles;
  private final String title;
  private final String holds;
  private final int[] widths;
  private int rows;

  Tab(Sheet sheet, Styles styles, String title, String holds, int[] widths) {
    this.sheet = sheet;
    this.styles = styles;
    this.holds = holds;
    this.title = title;
    this.widths = widths;
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, widths[column] * 256);
    }
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setMargin(PageMargin.LEFT, 0.4);
    sheet.setMargin(PageMargin.RIGHT, 0.4);
    sheet.getFooter().setCenter("&A · &P / &N");
  }

  String name() {
    return sheet.getSheetName();
  }

  String title() {
    return title;
  }

  String holds() {
    return holds;
  }

  /** In the row that is written next. */
  Address coming(int column) {
    return new Address(name(), rows, column);
  }

  /** In the row that was written last. */
  Address last(int column) {
    return new Address(name(), rows - 1, column);
  }

  Line line() {
    return new Line(next(), styles, widths, true);
  }

  /** The title, a line about the sheet, and headings that stay in view with the first columns. */
  void head(String about, int heldColumns, List<String> headings, Set<Integer> right) {
    paragraph(title, Look.TITLE);
    paragraph(about, Look.QUIET);
    headings(headings, right);
    sheet.createFreezePane(heldColumns, rows);
    sheet.setRepeatingRows(new CellRangeAddress(rows - 1, rows - 1, -1, -1));
  }

  void headings(List<String> headings, Set<Integer> right) {
    Line line = line();
    for (int column = 0; column < headings.size(); column++) {
      line.text(headings.get(column), Look.HEADING, right.contains(column));
    }
  }

  void section(String title) {
    next();
    paragraph(title, Look.SECTION);
  }

  void paragraph(String text, Look look) {
    across(0).text(text, look);
  }

  /** A line that is one cell from this column on. */
  Line across(int first) {
    Row row = next();
    int[] merged = Arrays.copyOf(widths, first + 1);
    merged[first] = IntStream.of(widths).skip(first).sum();
    sheet.addMergedRegionUnsafe(new CellRangeAddress(rows - 1, rows - 1, first, widths.length - 1));
    return new Line(row, styles, merged, false);
  }

  void validate(Function<Sheet, DataValidation> rule) {
    sheet.addValidationData(rule.apply(sheet));
  }

  private Row next() {
    if (rows == MOST_ROWS) {
      throw new Refusal(null, Book.text("tooLong", name(), MOST_ROWS));
    }
    return sheet.createRow(rows++);
  }
}
