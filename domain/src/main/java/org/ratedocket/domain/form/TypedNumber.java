package org.ratedocket.domain.form;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number as people type it: {@code 1234.5}, {@code 1 234,5}, {@code 1,234.5} or {@code
 * 1.234,5}. A lone point is always the decimal mark. A lone comma before three digits could be
 * either, and is refused.
 */
public final class TypedNumber {
  public static final int MOST_DIGITS = 40;
  private static final int LONG_DIGITS = 18;

  private static final Pattern PLAIN =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern HUGE_EXPONENT = Pattern.compile("[\\d.]+[eE][-+]?\\d{5,}");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d*,\\d+");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([ ,.'])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private TypedNumber() {}

  /** Throws {@link Unreadable} with the cause in words. */
  public static BigDecimal read(String typed) {
    BigDecimal bare = bare(typed);
    return bare == null ? inAnySpelling(typed) : bare;
  }

  /** Null unless it is a few digits with at most a point between them, as most numbers are. */
  static @Nullable BigDecimal bare(String typed) {
    int length = typed.length();
    if (length == 0 || length > LONG_DIGITS) {
      return null;
    }
    long digits = 0;
    int decimals = 0;
    for (int i = 0; i < length; i++) {
      char next = typed.charAt(i);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
      } else if (next == '.' && decimals == 0 && i > 0 && i < length - 1) {
        decimals = length - 1 - i;
      } else {
        return null;
      }
    }
    return BigDecimal.valueOf(digits, decimals);
  }

  static BigDecimal inAnySpelling(String typed) {
    if (typed.length() > 3 * MOST_DIGITS) {
      throw new Unreadable(Labels.FORM.text("tooManyDigits", MOST_DIGITS));
    }
    String text =
        SPACES.matcher(typed).replaceAll(" ").replace('−', '-').replace('’', '\'').strip();
    boolean negative = text.startsWith("-");
    String digits = negative || text.startsWith("+") ? text.substring(1).strip() : text;
    BigDecimal size = new BigDecimal(plain(digits, typed));
    if (Math.max(size.precision() - size.scale(), 0) + Math.max(size.scale(), 0) > MOST_DIGITS) {
      throw new Unreadable(Labels.FORM.text("tooManyDigits", MOST_DIGITS));
    }
    return negative ? size.negate() : size;
  }

  private static String plain(String digits, String typed) {
    if (PLAIN.matcher(digits).matches()) {
      return digits;
    } else if (HUGE_EXPONENT.matcher(digits).matches()) {
      throw new Unreadable(Labels.FORM.text("tooManyDigits", MOST_DIGITS));
    } else if (AMBIGUOUS.matcher(digits).matches()) {
      throw new Unreadable(
          Labels.FORM.text(
              "ambiguousNumber",
              new Spelt(typed),
              typed.replace(",", ""),
              new Spelt(typed.replace(',', '.'))));
    } else if (DECIMAL_COMMA.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      throw new Unreadable(Labels.FORM.text("notANumber", typed));
    }
    String decimals = grouped.group(3);
    return grouped.group(1).replace(grouped.group(2), "")
        + (decimals == null ? "" : "." + decimals);
  }
}
