package org.ratedocket.imports.table;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.notation.Keys;
import org.ratedocket.imports.notation.WrittenPeriod;

/** Reads cells as the values of one field, in their stored spelling. */
public final class ValueReader {
  private static final Set<String> YES =
      Set.of(
          "true",
          "yes",
          "y",
          "1",
          "x",
          "oui",
          "vrai",
          "ja",
          "waar",
          "wahr",
          "sand",
          "si",
          "verdadero",
          "da");
  private static final Set<String> NO =
      Set.of(
          "false", "no", "n", "0", "non", "faux", "nee", "nein", "nej", "onwaar", "falsch", "falsk",
          "falso", "ne");
  private static final Pattern SHORTENED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

  /** What became of a cell that was not empty. */
  public record Value(String text, boolean read) {}

  @FunctionalInterface
  private interface Spelling {
    Optional<String> of(int row, Cell cell);
  }

  private final Field<?> field;
  private final SheetColumn place;
  private final Spelling spelling;

  /** {@code scale} is needed for an amount. */
  public ValueReader(Field<?> field, SheetColumn place, @Nullable Scale scale) {
    this(field, place, scale, false, false);
  }

  ValueReader(
      Field<?> field,
      SheetColumn place,
      @Nullable Scale scale,
      boolean series,
      boolean neverGrouped) {
    this.field = field;
    this.place = place;
    if (field.kind() instanceof Amount amount) {
      spelling = new AmountReader(amount, requireNonNull(scale), place, neverGrouped)::read;
    } else if (field.kind() instanceof Calendar<?> calendar) {
      spelling = new CalendarReader(calendar, place, series)::read;
    } else if (field.kind() instanceof Choice<?> choice) {
      Map<String, String> codes = codes(choice);
      spelling =
          (row, cell) ->
              Optional.of(
                  codes.getOrDefault(
                      cell.text(),
                      codes.getOrDefault(Keys.of(cell.text()), ImportWords.quote(cell.text()))));
    } else if (field.kind() instanceof Kind.Flag) {
      spelling = (row, cell) -> Optional.of(flag(cell.text()));
    } else {
      spelling = (row, cell) -> Optional.of(words(cell));
    }
  }

  /** Reports what is wrong with the cell. A value that is not read stands as it was written. */
  public Value read(int row, Cell cell) {
    try {
      if (cell.type() == Cell.Type.ERROR) {
        throw new Unreadable(IMPORT.text("errorValue", ImportWords.quote(cell.text())));
      } else if (cell.type() == Cell.Type.UNCALCULATED) {
        throw new Unreadable(IMPORT.text("uncalculated"));
      }
      Optional<String> text = spelling.of(row, cell);
      if (text.isPresent()) {
        return new Value(checked(field.kind(), text.get()), true);
      }
    } catch (Unreadable e) {
      place
          .enquiry()
          .fault(
              place.enquiry().cell(place.sheet(), row, place.column()), field.label(), e.reason());
    }
    return new Value(ImportWords.quote(cell.text()), false);
  }

  private static <T> String checked(Kind<T> kind, String text) {
    T value = kind.read(text);
    return kind instanceof Amount ? text : kind.write(value);
  }

  private String words(Cell cell) {
    String text =
        cell.type() == Cell.Type.NUMBER && cell.unit().equals("%")
            ? cell.text() + "%"
            : cell.text();
    if (place.sheet().traits().isText()
        && text.contains("E+")
        && SHORTENED.matcher(text).matches()) {
      throw new Unreadable(IMPORT.text("shortened", text));
    } else if (field.kind() instanceof Kind.Code<?> code && !reads(code, text)) {
      // A spreadsheet makes a date of a contract such as 2010-01.
      return WrittenPeriod.of(text)
          .or(
              () ->
                  cell.type() == Cell.Type.DATE && text.endsWith("-01")
                      ? WrittenPeriod.of(text.substring(0, text.length() - 3))
                      : Optional.empty())
          .map(WrittenPeriod::spelt)
          .filter(period -> reads(code, period))
          .orElse(text);
    }
    return text;
  }

  private static boolean reads(Kind<?> kind, String text) {
    try {
      kind.read(text);
      return true;
    } catch (Unreadable e) {
      return false;
    }
  }

  private static String flag(String text) {
    String key = Keys.plain(text).replaceFirst("(?<=\\d)[.,]0+$|\\.$", "");
    return YES.contains(key) ? "true" : NO.contains(key) ? "false" : ImportWords.quote(text);
  }

  /** Codes by themselves and by their labels; a key that two options share names neither. */
  private static Map<String, String> codes(Choice<?> choice) {
    Map<String, Set<String>> named = new HashMap<>();
    for (String code : choice.codes()) {
      Wording.all()
          .map(words -> words.say(choice.label(code)))
          .flatMap(label -> Stream.of(Keys.of(code), Keys.of(label), Cell.of(label).text()))
          .forEach(name -> named.computeIfAbsent(name, any -> new HashSet<>()).add(code));
    }
    Map<String, String> codes = new HashMap<>();
    named.forEach(
        (name, meant) ->
            meant.stream()
                .filter(code -> meant.size() == 1)
                .forEach(code -> codes.put(name, code)));
    choice.codes().forEach(code -> codes.put(code, code));
    return codes;
  }
}
