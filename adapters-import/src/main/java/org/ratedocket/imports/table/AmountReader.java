package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.TypedNumber;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.notation.DecimalMark;
import org.ratedocket.imports.notation.Numeral;

/** Reads the cells of a column as numbers in their field's unit. */
final class AmountReader {
  private final Amount amount;
  private final Scale scale;
  private final SheetColumn place;
  private final boolean neverGrouped;
  private final @Nullable DecimalMark chosen;
  private final boolean asWritten;

  /** What has been settled for one 3.000 holds for every other in the column. */
  private boolean pointIsDecimal;

  AmountReader(Amount amount, Scale scale, SheetColumn place, boolean neverGrouped) {
    this.amount = amount;
    this.scale = scale;
    this.place = place;
    this.neverGrouped = neverGrouped;
    this.chosen = place.enquiry().answer(Topic.DECIMAL, DecimalMark.class).orElse(null);
    this.asWritten = chosen != DecimalMark.COMMA && scale.factor().equals(Rational.ONE);
  }

  /** Empty while a question about it is open. */
  Optional<String> read(int row, Cell cell) {
    if (cell.type() == Cell.Type.DATE) {
      throw new Unreadable(IMPORT.text("dateForNumber", cell.text()));
    } else if (cell.type() == Cell.Type.NUMBER) {
      return Optional.of(
          scale.apply(limited(new BigDecimal(cell.text())), cell.unit(), true).toPlainString());
    } else if (isInStoredSpelling(cell.text())) {
      return Optional.of(cell.text());
    }
    Numeral numeral = Numeral.of(cell.text()).orElseThrow(() -> notANumber(cell));
    Map<DecimalMark, BigDecimal> readings = numeral.readings();
    if (readings.isEmpty()) {
      throw notANumber(cell);
    }
    return number(row, cell, numeral, readings)
        .map(number -> scale.apply(limited(number), numeral.unit(), false).toPlainString());
  }

  private boolean isInStoredSpelling(String text) {
    return asWritten
        && text.length() <= TypedNumber.MOST_DIGITS
        && Numeral.isBare(text)
        && text.charAt(text.length() - 1) != '.'
        && (text.charAt(0) != '0' || text.length() == 1 || text.charAt(1) == '.')
        && (pointIsDecimal || !Numeral.mayBeGrouped(text));
  }

  private Optional<BigDecimal> number(
      int row, Cell cell, Numeral numeral, Map<DecimalMark, BigDecimal> readings) {
    BigDecimal first = readings.values().iterator().next();
    boolean ambiguous = first.compareTo(readings.getOrDefault(DecimalMark.COMMA, first)) != 0;
    if (!ambiguous && (chosen == null || readings.containsKey(chosen))) {
      return Optional.of(first);
    }
    DecimalMark mark = chosen != null ? chosen : evident(numeral);
    place.ask(
        Topic.DECIMAL,
        row,
        cell,
        mark == null ? null : Codes.of(mark),
        () ->
            Stream.of(DecimalMark.values()).map(each -> option(each, readings.get(each))).toList());
    if (mark != null && !readings.containsKey(mark)) {
      throw new Unreadable(IMPORT.text("decimal.contradicted." + Codes.of(mark), cell.text()));
    }
    pointIsDecimal |= mark == DecimalMark.POINT && Numeral.isBare(cell.text());
    return Optional.ofNullable(mark).map(readings::get);
  }

  private @Nullable DecimalMark evident(Numeral numeral) {
    Set<DecimalMark> marks = place.conventions().marks(place.column());
    DecimalMark written = numeral.digits().contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
    if (!marks.isEmpty()) {
      return marks.size() == 1 ? marks.iterator().next() : null;
    }
    // Commas between values go with a decimal point. But money and counts have no three decimals.
    boolean byFormat =
        written == DecimalMark.POINT
            && place.sheet().traits().separator() == ','
            && !amount.unit().isMoney()
            && !amount.wholeOnly();
    return neverGrouped || byFormat ? written : null;
  }

  private static Question.Option option(DecimalMark mark, @Nullable BigDecimal value) {
    String key = "decimal." + Codes.of(mark);
    return new Question.Option(
        Codes.of(mark),
        value == null
            ? IMPORT.text(key)
            : IMPORT.text("meaning", IMPORT.text(key), value.stripTrailingZeros().toPlainString()));
  }

  private static BigDecimal limited(BigDecimal number) {
    if (Math.max(number.precision() - number.scale(), 0) + Math.max(number.scale(), 0)
        > TypedNumber.MOST_DIGITS) {
      throw tooLong();
    }
    return number;
  }

  private static Unreadable notANumber(Cell cell) {
    boolean digits =
        cell.text().chars().filter(Character::isDigit).count() > TypedNumber.MOST_DIGITS;
    return digits
        ? tooLong()
        : new Unreadable(IMPORT.text("notANumber", ImportWords.quote(cell.text())));
  }

  private static Unreadable tooLong() {
    return new Unreadable(IMPORT.text("limit.digits", TypedNumber.MOST_DIGITS));
  }
}
