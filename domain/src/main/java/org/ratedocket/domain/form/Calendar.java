package org.ratedocket.domain.form;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;
import org.threeten.extra.YearQuarter;

/** A day, month, quarter or year. */
public final class Calendar<T> implements Kind<T> {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2299;
  // On their own, because the formatters would also take a year with a sign.
  private static final Pattern FOUR_DIGITS = Pattern.compile("(?<![-+\\d])\\d{4}(?!\\d)");

  // No spelling with slashes: 03/04/2020 means different days to different people.
  public static final Calendar<LocalDate> DAY =
      new Calendar<>("day", LocalDate::from, "uuuu-M-d", "d.M.uuuu", "d MMMM uuuu", "d MMM uuuu");
  public static final Calendar<YearMonth> MONTH =
      new Calendar<>("month", YearMonth::from, "uuuu-M", "M/uuuu", "MMMM uuuu", "MMM uuuu");
  public static final Calendar<YearQuarter> QUARTER =
      new Calendar<>(
          "quarter", YearQuarter::from, "uuuu'Q'Q", "uuuu-'Q'Q", "uuuu 'Q'Q", "'Q'Q uuuu");
  public static final Calendar<Year> YEAR = new Calendar<>("year", Year::from, "uuuu");

  private final String name;
  private final TemporalQuery<T> query;
  private final List<DateTimeFormatter> spellings;

  private Calendar(String name, TemporalQuery<T> query, String... patterns) {
    this.name = name;
    this.query = query;
    this.spellings = Stream.of(patterns).map(Calendar::spelling).toList();
  }

  /** One of day, month, quarter and year. */
  public String name() {
    return name;
  }

  /** How to type it. */
  public Text hint() {
    return Labels.FORM.text("hint").part(name);
  }

  @Override
  public T read(String text) {
    LocalDate day = this == DAY ? storedDay(text) : null;
    return day == null ? inAnySpelling(text) : query.queryFrom(day);
  }

  /** Null unless it is a day of this calendar written as 2020-01-31, as most are. */
  private static @Nullable LocalDate storedDay(String text) {
    if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    int year = digits(text, 0, 4);
    int month = digits(text, 5, 7);
    int day = digits(text, 8, 10);
    return year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day)
        ? LocalDate.of(year, month, day)
        : null;
  }

  /** Negative if there is anything else among them. */
  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return -1;
      }
      number = number * 10 + (text.charAt(i) - '0');
    }
    return number;
  }

  T inAnySpelling(String text) {
    Matcher year = FOUR_DIGITS.matcher(text);
    if (year.find()) {
      int number = Integer.parseInt(year.group());
      if (number < FIRST_YEAR || number > LAST_YEAR) {
        throw new Unreadable(
            Labels.FORM.text("outOfCalendar", text, Year.of(FIRST_YEAR), Year.of(LAST_YEAR)));
      }
      for (DateTimeFormatter spelling : spellings) {
        try {
          return spelling.parse(text, query);
        } catch (DateTimeParseException e) {
          // The next spelling may fit.
        }
      }
    }
    throw new Unreadable(Labels.FORM.text("notInCalendar." + name, text));
  }

  @Override
  public String write(T value) {
    return String.valueOf(value).replace("-Q", "Q");
  }

  private static DateTimeFormatter spelling(String pattern) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(Locale.ENGLISH)
        .withResolverStyle(ResolverStyle.STRICT);
  }
}
