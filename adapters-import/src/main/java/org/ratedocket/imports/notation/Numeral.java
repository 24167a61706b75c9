package org.ratedocket.imports.notation;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, before it is known which mark is the decimal one.
 *
 * @param digits with the marks between them
 * @param unit whatever stood before or after them
 */
public record Numeral(boolean negative, String digits, @Nullable Integer exponent, String unit) {
  private static final int LONGEST = 200;
  private static final String SIGN = "[-+]? ?";
  private static final String WORD = "[^-+\\d(),.' ]";

  /** Sign, bracket and currency come in any order: -€5, €-5, (€5), € (5), 5 €-, (5)%. */
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<open>"
              + SIGN
              + "\\(? ?)(?<before>(?:"
              + WORD
              + "{1,8}\\.?+ ?)?)(?<inner>\\(? ?"
              + SIGN
              + ")"
              + "(?<digits>[.,]?\\d(?:[.,' ]?\\d)*+(?:\\.$)?)(?:[eE](?<exponent>[-+]?\\d{1,4}))?"
              + "(?<close> ?[-)]? ?)(?<after>(?:"
              + WORD
              + "[^-+()]*)?)(?<end>[-)]?)");

  public static Optional<Numeral> of(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    } else if (isBare(written)) {
      return Optional.of(new Numeral(false, written, null, ""));
    }
    Matcher parts = WRITTEN.matcher(narrowed(written));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String signs =
        (parts.group("open")
                + parts.group("inner")
                + "0"
                + parts.group("close")
                + parts.group("end"))
            .replace(" ", "");
    String before = parts.group("before").strip();
    String unit = (before + " " + parts.group("after")).strip();
    if (!Set.of("0", "+0", "-0", "0-", "(0)").contains(signs)
        || (!before.isEmpty() && !Measure.of(before).isMoney())) {
      return Optional.empty();
    }
    String exponent = parts.group("exponent");
    return Optional.of(
        new Numeral(
            !signs.equals("0") && !signs.equals("+0"),
            parts.group("digits"),
            exponent == null ? null : Integer.valueOf(exponent),
            unit));
  }

  /** Whether the text is a number, with at most a known unit beside it. */
  public static boolean isNumber(String text) {
    return of(text)
        .filter(numeral -> !numeral.readings().isEmpty() && Measure.of(numeral.unit).known())
        .isPresent();
  }

  /** Its value under each mark that it fits. */
  public Map<DecimalMark, BigDecimal> readings() {
    Map<DecimalMark, BigDecimal> readings = new EnumMap<>(DecimalMark.class);
    for (DecimalMark mark : DecimalMark.values()) {
      int at = digits.indexOf(mark.sign());
      String whole = ungrouped(at < 0 ? digits : digits.substring(0, at));
      String decimals = at < 0 ? "" : digits.substring(at + 1);
      if (whole != null && isDigits(decimals)) {
        BigDecimal size =
            new BigDecimal(whole + "." + decimals)
                .scaleByPowerOfTen(exponent == null ? 0 : exponent);
        readings.put(mark, negative ? size.negate() : size);
      }
    }
    return readings;
  }

  /** Null unless the groups are threes, set off by one sign. */
  private @Nullable String ungrouped(String whole) {
    if (isDigits(whole)) {
      return whole;
    }
    int first = 0;
    while (Character.isDigit(whole.charAt(first))) {
      first++;
    }
    if (first == 0
        || first > 3
        || whole.startsWith("0")
        || (whole.length() - first) % 4 != 0
        || exponent != null) {
      return null;
    }
    char sign = whole.charAt(first);
    for (int i = first; i < whole.length(); i += 4) {
      if (whole.charAt(i) != sign || !isDigits(whole.substring(i + 1, i + 4))) {
        return null;
      }
    }
    return whole.replace(String.valueOf(sign), "");
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Digits around at most one point, as nearly all numbers in a large file are. */
  public static boolean isBare(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if ((next < '0' || next > '9') && (next != '.' || i == 0 || points++ > 0)) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the point of a bare number might set off thousands, as in 3.000. */
  public static boolean mayBeGrouped(String bare) {
    int point = bare.length() - 4;
    return point >= 1 && point <= 3 && bare.charAt(point) == '.' && bare.charAt(0) != '0';
  }

  /** Not by Unicode's compatibility forms, which would make 10² into 102. */
  private static String narrowed(String text) {
    StringBuilder narrow = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      narrow.append(
          switch (c) {
            case '−', '–', '‐', '‑' -> '-';
            case '’', 'ʼ' -> '\'';
            default ->
                c >= '！' && c <= '～' ? (char) (c - '！' + '!') : Character.isSpaceChar(c) ? ' ' : c;
          });
    }
    return narrow.toString().replaceAll(" {2,}", " ").strip();
  }
}
