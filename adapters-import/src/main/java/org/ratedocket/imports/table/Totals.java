package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.file.Line;

/** Tells a row of totals from a company called Total. */
final class Totals {
  private static final String WORD =
      "(?:(?:grand|sub|sous|zwischen)[- ]?)?(?:total(?:s|e|es)?|totaux|totaal|sum|summe|somme|suma|gesamt|insgesamt|skupaj|i alt)";
  private static final int[] SYLLABLES =
      Stream.of("tot", "sum", "som", "sam", "sku", "alt")
          .mapToInt(text -> text.charAt(0) << 16 | text.charAt(1) << 8 | text.charAt(2))
          .toArray();
  private static final Pattern LABEL =
      Pattern.compile("(?iu)" + WORD + "\\b.*|.*\\b" + WORD + "\\W*");

  /**
   * What to do with a row that is called a total, could be a row of values, and does not add up.
   */
  enum Treatment {
    SKIP,
    KEEP
  }

  private final Layout layout;
  private final List<Mapping.Source> sources;
  private final Enquiry enquiry;
  private final BigDecimal[] all;
  private final BigDecimal[] sinceLast;
  private final PackedRows kept;
  private int summed;

  Totals(Layout layout, List<Mapping.Source> sources, PackedRows kept, Enquiry enquiry) {
    this.kept = kept;
    this.layout = layout;
    this.sources = sources;
    this.enquiry = enquiry;
    all = sources.stream().map(source -> BigDecimal.ZERO).toArray(BigDecimal[]::new);
    sinceLast = all.clone();
  }

  /** Most files have no row that could be a total, so nothing is added up until one comes. */
  private void catchUp() {
    for (int source = 0; source < sources.size(); source++) {
      PackedColumn column = kept.column(source);
      boolean amount = sources.get(source).field().kind() instanceof Amount;
      for (int row = summed; amount && row < kept.size(); row++) {
        if (column.hasValue(row)) {
          BigDecimal value = new BigDecimal(column.text(row));
          all[source] = all[source].add(value);
          sinceLast[source] = sinceLast[source].add(value);
        }
      }
    }
    summed = kept.size();
  }

  /** {@code amounts} gives what the row holds for a source, without reporting anything. */
  boolean isTotal(Line line, IntFunction<Optional<BigDecimal>> amounts) {
    int label = -1;
    int others = 0;
    boolean couldBeValues = true;
    for (Mapping.Source source : sources) {
      Cell cell = line.cell(source.column().index());
      if (label < 0 && isLabel(cell)) {
        label = source.column().index();
        couldBeValues &=
            source.field().kind() instanceof Kind.Words || source.field().kind() instanceof Choice;
      } else if (!(source.field().kind() instanceof Amount)) {
        others += cell.isEmpty() ? 0 : 1;
        couldBeValues &= !cell.isEmpty() || !source.field().required();
      }
    }
    if (label < 0 && others > 0) {
      return false;
    }
    boolean total =
        label < 0
            ? isUnnamedTotal(line, couldBeValues, amounts)
            : isNamedTotal(line, label, others, couldBeValues, amounts);
    if (total) {
      catchUp();
      Arrays.fill(sinceLast, BigDecimal.ZERO);
    }
    return total;
  }

  private boolean isUnnamedTotal(
      Line line, boolean couldBeValues, IntFunction<Optional<BigDecimal>> amounts) {
    return line.cells().stream().anyMatch(Totals::isLabel)
        || (!couldBeValues && kept.size() > 1 && addsUp(amounts));
  }

  private boolean isNamedTotal(
      Line line,
      int label,
      int others,
      boolean couldBeValues,
      IntFunction<Optional<BigDecimal>> amounts) {
    Optional<Treatment> answer = enquiry.answer(Topic.TOTAL_ROWS, Treatment.class);
    int rows = kept.size();
    boolean complete = couldBeValues && others > 0;
    if (!couldBeValues) {
      // With other cells filled in, it is a row of values that lacks one.
      return others == 0 || addsUp(amounts);
    } else if (rows == 0
        ? !line.text(label).matches("(?iu)" + WORD) || complete
        : complete && (rows == 1 || !addsUp(amounts))) {
      return false;
    }
    Treatment treatment = answer.orElse(rows > 0 && addsUp(amounts) ? Treatment.SKIP : null);
    enquiry.ask(
        Topic.TOTAL_ROWS,
        "",
        treatment == null ? null : Codes.of(treatment),
        () ->
            new ImportFault(
                    enquiry.cell(layout.sheet(), line.number(), label),
                    null,
                    IMPORT.text("totalRows.question", ImportWords.quote(line.text(label))))
                .text(),
        () ->
            Stream.of(Treatment.values())
                .map(Codes::of)
                .map(code -> new Question.Option(code, IMPORT.text("totalRows." + code)))
                .toList());
    return treatment == Treatment.SKIP;
  }

  private boolean addsUp(IntFunction<Optional<BigDecimal>> amounts) {
    catchUp();
    List<Boolean> sums =
        IntStream.range(0, sources.size())
            .filter(source -> sources.get(source).field().kind() instanceof Amount)
            .mapToObj(
                source ->
                    amounts
                        .apply(source)
                        .filter(value -> value.signum() != 0)
                        .map(
                            value ->
                                value.compareTo(all[source]) == 0
                                    || value.compareTo(sinceLast[source]) == 0))
            .flatMap(Optional::stream)
            .toList();
    // Rates and prices in a total are means, not sums.
    return sums.stream().filter(adds -> adds).count() * 2 >= Math.max(1, sums.size());
  }

  private static boolean isLabel(Cell cell) {
    String text = cell.text();
    return text.length() >= 3
        && text.length() <= 60
        && (Character.isLetter(text.charAt(text.length() - 2))
            || Character.isLetter(text.charAt(2)))
        && mayHoldWord(text)
        && LABEL.matcher(text).matches();
  }

  /** Every {@link #WORD} holds one of a few syllables. Far quicker to look for than the pattern. */
  private static boolean mayHoldWord(String text) {
    int lastThree = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      lastThree = (lastThree << 8 | next | ' ') & 0xffffff;
      if (next > '~') {
        return true;
      }
      for (int syllable : SYLLABLES) {
        if (syllable == lastThree) {
          return true;
        }
      }
    }
    return false;
  }
}
