package org.ratedocket.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which no text can run as a formula when a spreadsheet opens it. */
public final class Csv {
  public static final String MEDIA_TYPE = "text/csv; charset=UTF-8";

  private static final Pattern LIKE_A_FORMULA = Pattern.compile("'*\\s*[-=+@]");
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  /** A spreadsheet that splits at semicolons or tabs would find a new cell after one. */
  private static final QuoteStrategy AROUND_ANY_SEPARATOR =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private Csv() {}

  /** A download, with the byte order mark without which Excel garbles accents. */
  public static byte[] of(List<String> header, Iterable<? extends List<String>> rows) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes("\ufeff".getBytes(UTF_8));
    try {
      write(header, rows, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Plain UTF-8, row by row. Closes the stream. */
  public static void write(
      List<String> header, Iterable<? extends List<String>> rows, OutputStream out)
      throws IOException {
    try (CsvWriter csv = writer(out)) {
      csv.writeRecord(header.stream().map(Csv::cell).toList());
      for (List<String> row : rows) {
        csv.writeRecord(row.stream().map(Csv::cell).toList());
      }
    }
  }

  /** For rows that come one at a time. Pass each text through {@link #cell}. */
  public static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(AROUND_ANY_SEPARATOR)
        .build(out);
  }

  /** An apostrophe keeps a spreadsheet from running a text. Our importer takes it off again. */
  public static String cell(String text) {
    return !text.isEmpty()
            && !Character.isLetterOrDigit(text.charAt(0))
            && LIKE_A_FORMULA.matcher(text).lookingAt()
            && !NEGATIVE_NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }
}
