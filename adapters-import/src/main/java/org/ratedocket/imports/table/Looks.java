package org.ratedocket.imports.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.notation.Numeral;
import org.ratedocket.imports.notation.WrittenDate;
import org.ratedocket.imports.notation.WrittenPeriod;

/** What a cell or a row appears to be, before it is known what it is for. */
final class Looks {
  private static final Set<String> NO_VALUE =
      Set.of(
          "n/a", "na", "n.a.", "n/d", "nd", "nan", "null", "-", "--", "–", "—", ".", "..", "...",
          "…", ":");
  private static final Pattern REMARK =
      Pattern.compile("(?is)(# |```|\\*+ |(sources?|notes?|n\\.?b\\.?)( \\d)? ?:).*");

  private Looks() {}

  static boolean number(Cell cell) {
    return cell.type() == Cell.Type.NUMBER
        || (cell.type() == Cell.Type.TEXT && Numeral.isNumber(cell.text()));
  }

  static boolean day(Cell cell) {
    return WrittenDate.of(cell.text()).isPresent();
  }

  static boolean dayOrPeriod(Cell cell) {
    return day(cell) || WrittenPeriod.of(cell.text()).isPresent();
  }

  /** Anything but words. */
  static boolean figure(Cell cell) {
    return cell.type() != Cell.Type.TEXT
        || (hasDigit(cell.text()) && (number(cell) || dayOrPeriod(cell)));
  }

  /** One of the signs by which publishers say that there is no value. */
  static boolean noValue(Cell cell) {
    return cell.text().length() <= 4 && NO_VALUE.contains(cell.text().toLowerCase(Locale.ROOT));
  }

  static boolean remark(Line line) {
    int first = 0;
    while (first < line.cells().size() && line.cell(first).isEmpty()) {
      first++;
    }
    String text = line.text(first);
    return !text.isEmpty()
        && ("#`*".indexOf(text.charAt(0)) >= 0 || text.indexOf(':') > 0)
        && REMARK.matcher(text).matches()
        && line.filled().skip(1).noneMatch(column -> number(line.cell(column)));
  }

  static boolean data(Line line) {
    return line.cells().stream().anyMatch(Looks::figure) && !remark(line);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
