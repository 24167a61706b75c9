package org.ratedocket.web.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** The file being written. Rows are streamed, so each sheet is written from top to bottom. */
final class Book implements AutoCloseable {
  static final Wording WORDING = Wording.READER;

  private static final Texts LABELS = Texts.beside(Book.class);
  private static final int LONGEST_NAME = 31;

  private final SXSSFWorkbook workbook = new SXSSFWorkbook();
  private final Styles styles = new Styles(workbook);
  private final List<Tab> tabs = new ArrayList<>();

  Book(String title) {
    var properties = workbook.getXSSFWorkbook().getProperties().getCoreProperties();
    properties.setTitle(title);
    properties.setCreator("RateDocket");
    // The stored values are ours. The spreadsheet should show what its formulas give.
    workbook.setForceFormulaRecalculation(true);
    // Some readers refuse a small file that is marked as Zip64.
    workbook.setZip64Mode(Zip64Mode.AsNeeded);
  }

  static Text text(String key, Object... arguments) {
    return LABELS.text("workbook." + key, arguments);
  }

  static String word(String key, Object... arguments) {
    return WORDING.say(text(key, arguments));
  }

  /** {@code holds} is its line in the list of sheets; widths are in characters. */
  Tab add(String title, String holds, int... widths) {
    Tab tab = new Tab(workbook.createSheet(freeName(title)), styles, title, holds, widths);
    tabs.add(tab);
    return tab;
  }

  List<Tab> tabs() {
    return List.copyOf(tabs);
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private String freeName(String wanted) {
    String name = wanted.replaceAll("[\\\\/?*:\\[\\]'\"\\s]+", " ").strip();
    String free = cut(name, LONGEST_NAME);
    for (int number = 2; workbook.getSheet(free) != null; number++) {
      free = cut(name, LONGEST_NAME - 4) + " " + number;
    }
    return free;
  }

  static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1).strip() + "…";
  }

  static List<String> words(String... keys) {
    return Stream.of(keys).map(key -> word(key)).toList();
  }
}
