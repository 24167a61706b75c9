package org.ratedocket.application.limit;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Refusal;

/** How much anyone may send to a public calculator. */
public final class Sizes {
  /** Of a request's JSON, or of one file. */
  public static final int MOST_MEGABYTES = 1;

  public static final int MOST_BYTES = MOST_MEGABYTES << 20;

  /** In all tables together. */
  public static final int MOST_ROWS = 20_000;

  /** Of an explanation that is written as a workbook, where each step is a row of formulas. */
  public static final int MOST_WORKBOOK_STEPS = 60_000;

  private Sizes() {}

  public static Entries require(Entries entries) {
    int rows = entries.tables().values().stream().mapToInt(List::size).sum();
    if (rows > MOST_ROWS) {
      throw new Refusal(null, Budget.LABELS.text("tooManyRows", MOST_ROWS, rows));
    }
    return entries;
  }

  public static byte[] require(byte[] content) {
    requireBytes(content.length);
    return content;
  }

  public static void requireBytes(long length) {
    if (length > MOST_BYTES) {
      throw new Refusal(null, Budget.LABELS.text("tooManyBytes", MOST_MEGABYTES));
    }
  }

  public static void requireForWorkbook(Report report) {
    if (report.steps().size() > MOST_WORKBOOK_STEPS) {
      throw new Refusal(
          null, Budget.LABELS.text("workbookTooLong", MOST_WORKBOOK_STEPS, report.steps().size()));
    }
  }

  /** Reads no further than the limit. */
  public static byte[] read(InputStream content) throws IOException {
    return require(content.readNBytes(MOST_BYTES + 1));
  }
}
