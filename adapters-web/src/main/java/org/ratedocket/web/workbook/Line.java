package org.ratedocket.web.workbook;

import java.util.regex.Pattern;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;

/**
 * A row, filled from the left. Only {@code formula} writes one, and it is never given user text.
 */
final class Line {
  private static final int LONGEST_TEXT = 4000;
  private static final int TALLEST_ROW = 400;
  private static final Pattern LIKE_A_FORMULA = Pattern.compile("\\s*[-=+@]");

  /** In the file, _x0041_ is how an "A" may be spelt. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

  private final Row row;
  private final Styles styles;
  private final int[] widths;
  private final boolean ruled;
  private int column;

  Line(Row row, Styles styles, int[] widths, boolean ruled) {
    this.widths = widths;
    this.row = row;
    this.styles = styles;
    this.ruled = ruled;
  }

  /** Of the cell that is written next. */
  Address next() {
    return new Address(row.getSheet().getSheetName(), row.getRowNum(), column);
  }

  Line text(String text, Look look) {
    return text(text, look, false);
  }

  Line text(String text, Look look, boolean right) {
    put(text, look, right);
    return this;
  }

  Line link(String text, Address target) {
    Hyperlink link =
        row.getSheet().getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
    link.setAddress(target.from(""));
    put(text, Look.LINK, false).setHyperlink(link);
    return this;
  }

  Line blank(int cells) {
    for (int i = 0; i < cells; i++) {
      put("", Look.PLAIN, false);
    }
    return this;
  }

  Line number(double value, Look look, String format) {
    cell(look, format, true, false).setCellValue(value);
    return this;
  }

  /** {@code stored} is what a viewer shows that does not calculate. */
  Line formula(String formula, double stored, Look look, String format) {
    Cell cell = cell(look, format, true, false);
    cell.setCellFormula(formula);
    cell.setCellValue(stored);
    return this;
  }

  Line formula(String formula, String stored, Look look) {
    Cell cell = cell(look, Styles.GENERAL, false, false);
    cell.setCellFormula(formula);
    cell.setCellValue(stored);
    return this;
  }

  /** Spreadsheets do not reliably fit a row to its wrapped text, so the height is estimated. */
  Line makeRoom(int length, Look look) {
    int lines = 1 + length * look.size / (10 * (widths[column] - 2));
    int height = Math.min(TALLEST_ROW, lines * (look.size + 3) + 3);
    row.setHeightInPoints(Math.max(height, row.getHeightInPoints()));
    return this;
  }

  private Cell put(String text, Look look, boolean right) {
    makeRoom(text.length(), look);
    Cell cell = cell(look, Styles.GENERAL, right, LIKE_A_FORMULA.matcher(text).lookingAt());
    if (!text.isEmpty()) {
      cell.setCellValue(LIKE_AN_ESCAPE.matcher(Book.cut(text, LONGEST_TEXT)).replaceAll("_x005F_"));
    }
    return cell;
  }

  private Cell cell(Look look, String format, boolean right, boolean literal) {
    Cell cell = row.createCell(column++);
    cell.setCellStyle(styles.get(new Styles.Key(look, format, right, ruled, literal)));
    return cell;
  }
}
