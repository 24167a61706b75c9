package org.ratedocket.imports.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.importing.SourceFile.Content;

/** Values separated by tabs, semicolons, bars or commas. */
record TextFile(Content content, Encoding encoding, char separator, int room) {
  /** Rarest in ordinary text first. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE = 1 << 17;
  private static final int LONGEST_ROW = 1 << 22;
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([\t;|,:~^ ])\"?[\r\n]");
  private static final Pattern FIGURE =
      Pattern.compile("[-+−(\\p{Sc}\\h]*\\d[-\\d.,/'’\\h%)\\p{Sc}]*");

  static Sheet sheet(Content content, Encoding encoding, int room) throws IOException {
    char[] sample = new char[SAMPLE];
    int length = 0;
    try (Reader reader = encoding.open(content)) {
      for (int read; (read = reader.read(sample, length, SAMPLE - length)) > 0; ) {
        length += read;
      }
    } catch (CharacterCodingException e) {
      throw new Unusable("notInEncoding", encoding.charset().name());
    }
    char separator = separator(new String(sample, 0, length));
    return Sheet.of(
        null,
        false,
        new Sheet.Traits(separator, null, encoding.question(), room),
        new TextFile(content, encoding, separator, room)::scan);
  }

  private static char separator(String sample) {
    Matcher hint = HINT.matcher(sample);
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    List<Split> splits = SEPARATORS.chars().mapToObj(each -> split(sample, (char) each)).toList();
    int mostEven = splits.stream().mapToInt(Split::evenRows).max().orElseThrow();
    long best = splits.stream().mapToLong(Split::score).max().orElseThrow();
    // Decimal commas split rows as evenly as the true separator does, and titles may tip the scale.
    return splits.stream()
        .filter(split -> split.evenRows() == mostEven || split.score() * 4 >= best * 3)
        .findFirst()
        .orElseThrow()
        .separator();
  }

  /** How many rows come out equally wide with a separator, and how many numbers whole. */
  private record Split(char separator, int evenRows, long figures) {
    long score() {
      return evenRows + figures;
    }
  }

  private static Split split(String sample, char separator) {
    Map<Integer, Integer> widths = new HashMap<>();
    long figures = 0;
    var records =
        parser(separator, sample.indexOf('"') >= 0)
            .allowUnclosedQuote(true)
            .ofCsvRecord(sample)
            .stream()
            .limit(Sheet.HEAD)
            .iterator();
    try {
      while (records.hasNext()) {
        List<String> fields = records.next().getFields();
        if (fields.size() > 1) {
          widths.merge(fields.size(), 1, Integer::sum);
          figures += fields.stream().filter(FIGURE.asMatchPredicate()).count();
        }
      }
    } catch (CsvParseException e) {
      // What was read so far still counts: the fault is reported when the file is read.
    }
    return new Split(
        separator, widths.values().stream().mapToInt(count -> count).max().orElse(0), figures);
  }

  /** Allowing for spaces around quotation marks makes the parser several times slower. */
  private static CsvReader.CsvReaderBuilder parser(char separator, boolean mayQuote) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(mayQuote && separator != '\t' && separator != ' ')
        .allowUnclosedQuote(false)
        .maxBufferSize(LONGEST_ROW);
  }

  private void scan(Predicate<Line> visitor) throws IOException {
    int row = 0;
    try (var records =
        parser(separator, encoding.mayQuote()).build(new TextCells(), encoding.open(content))) {
      for (List<Cell> cells : records) {
        row++;
        Limit.ROWS.check(row, room);
        if (!cells.isEmpty() && !visitor.test(new Line(row, cells))) {
          return;
        }
      }
    } catch (CsvParseException | UncheckedIOException e) {
      if (e.getCause() instanceof Unusable unusable) {
        throw unusable;
      } else if (e.getCause() instanceof CharacterCodingException) {
        throw new Unusable("notInEncoding", encoding.charset().name());
      }
      throw e instanceof CsvParseException
          ? new Unusable("brokenRow", Integer.toString(row + 1))
          : Unusable.damaged();
    }
  }
}
