package org.ratedocket.web.workbook;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Language;

/** Cell styles, each made once, and the number formats in them. */
final class Styles {
  static final String GENERAL = "General";

  private static final String TYPEFACE = "Arial";
  private static final int RULE = 0xD0D4D8;
  private static final int MOST_DECIMALS = 15;

  /**
   * @param ruled with a line below it, as in a table
   * @param literal stays text even when someone edits it
   */
  record Key(Look look, String format, boolean right, boolean ruled, boolean literal) {}

  private final SXSSFWorkbook workbook;
  private final Map<Key, CellStyle> made = new HashMap<>();
  private final Map<Look, Font> fonts = new EnumMap<>(Look.class);

  Styles(SXSSFWorkbook workbook) {
    this.workbook = workbook;
    // Column widths are counted in this font's digits.
    XSSFFont standard = (XSSFFont) workbook.getFontAt(0);
    standard.setFontName(TYPEFACE);
    standard.setFontHeightInPoints((short) Look.PLAIN.size);
    standard.setScheme(FontScheme.NONE);
  }

  /** With the decimals that our pages show. */
  static String like(String inWords) {
    String shown = english(inWords);
    int point = shown.indexOf('.');
    if (point < 0) {
      // A small whole number may get decimals when an input changes, and must then show them.
      return shown.contains(",") ? "#,##0" : GENERAL;
    }
    return "#,##0." + "0".repeat(Math.min(MOST_DECIMALS, shown.length() - point - 1));
  }

  /** A small figure that happens to be short has room for the digits of another. */
  static String of(Step step) {
    String format = like(step.shown());
    boolean small = english(step.shown()).matches("\\D?\\d{1,2}\\.\\d{1,3}");
    return small && !step.shortened() ? format + "###" : format;
  }

  /** For a term that has no step of its own. */
  static String near(double value) {
    return Math.abs(value) < 100 ? "0.00####" : "#,##0.00";
  }

  /** Signed, with room for small changes, and blank for none. */
  static String change(String shown) {
    String digits = (english(shown).contains(".") ? like(shown) : "#,##0.0") + "##";
    return "+" + digits + ";-" + digits + ";";
  }

  /** A file's formats are in English notation; the spreadsheet shows them in its user's. */
  private static String english(String shown) {
    return Language.ENGLISH.respell(shown, Book.WORDING.language());
  }

  CellStyle get(Key key) {
    return made.computeIfAbsent(key, this::make);
  }

  private CellStyle make(Key key) {
    XSSFCellStyle style = (XSSFCellStyle) workbook.createCellStyle();
    style.setFont(fonts.computeIfAbsent(key.look, this::font));
    style.setDataFormat(workbook.createDataFormat().getFormat(key.format));
    style.setAlignment(key.right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    style.setIndention((short) 1);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setWrapText(true);
    style.setQuotePrefixed(key.literal);
    Integer fill = key.look.fill;
    if (fill != null) {
      style.setFillForegroundColor(colour(fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (key.ruled) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour(RULE));
    }
    return style;
  }

  private Font font(Look look) {
    XSSFFont font = (XSSFFont) workbook.createFont();
    font.setFontName(TYPEFACE);
    font.setFontHeightInPoints((short) look.size);
    font.setBold(look.bold);
    font.setColor(colour(look.ink));
    return font;
  }

  private static XSSFColor colour(int rgb) {
    return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
  }
}
