package org.ratedocket.web.workbook;

import java.util.Set;
import org.ratedocket.application.calculation.Report;

/** How doubtful passages of the law were read. */
final class ReadingSheet {
  private ReadingSheet() {}

  static void write(Book book, Report report) {
    Tab tab = book.add(Book.word("readings"), Book.word("readings.holds"), 30, 26, 46, 46, 46);
    tab.head(
        Book.word(report.readings().isEmpty() ? "readings.none" : "readings.about"),
        0,
        Book.words("reading", "article", "passage", "meaning", "why"),
        Set.of());
    for (Report.TakenReading reading : report.readings()) {
      String instead = reading.alternative();
      tab.line()
          .text(reading.title(), Look.STRONG)
          .text(reading.citation().text(), Look.PLAIN)
          .text(reading.passage(), Look.PLAIN)
          .text(
              instead == null
                  ? reading.meaning()
                  : Book.word("instead", instead, reading.meaning()),
              instead == null ? Look.PLAIN : Look.STRONG)
          .text(reading.why(), Look.PLAIN);
    }
  }
}
