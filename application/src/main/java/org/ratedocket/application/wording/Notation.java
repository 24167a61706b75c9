package org.ratedocket.application.wording;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Unreadable;
import org.threeten.extra.YearQuarter;

/**
 * Turns what is typed on a page of one language into the notation of entries, and back. Entries
 * belong to no language, so a draft has the same values and faults for everyone.
 */
public record Notation(Language language) {
  private static final Pattern ONE_MARK =
      Pattern.compile("([-+−\\h]*)(\\d+)([.,])(\\d+)(\\h*(?:[^\\d.,\\heE]|EUR).*|\\h*)");
  private static final Pattern FIRST_OF_MONTH = Pattern.compile("^1er\\b");

  /** Marks a refused date that this language could read, but that was typed in another. */
  private static final String IN_DOUBT = " ?";

  /** That of the page which is being written. */
  public static Notation current() {
    return new Notation(Addressee.current().language());
  }

  /** That of the page which sent a form. The reader may have changed language since. */
  public static Notation of(@Nullable String tag) {
    return new Notation(Language.of(tag).orElse(Language.ENGLISH));
  }

  public String stored(Kind<?> kind, String typed) {
    if (kind instanceof Amount) {
      return number(typed, ",", ".");
    }
    return kind instanceof Calendar<?> calendar ? date(calendar, typed).orElse(typed) : typed;
  }

  /** What a box holds for an entry; {@link #stored} gives the same value back. */
  public String typed(Kind<?> kind, String stored) {
    if (kind instanceof Amount) {
      return typedNumber(stored);
    } else if (!(kind instanceof Calendar<?> calendar) || patterns(calendar).isEmpty()) {
      return stored;
    } else {
      try {
        return spelling(patterns(calendar).get(0))
            .format((TemporalAccessor) calendar.read(stored.strip()));
      } catch (Unreadable refused) {
        return date(calendar, stored).isPresent() ? stored + IN_DOUBT : stored;
      }
    }
  }

  String typedNumber(String stored) {
    return number(stored, ".", ",");
  }

  /**
   * Entries refuse 1,234 as ambiguous and read 1.234. With a decimal comma it is the other way
   * round, so before three digits the two marks change places.
   */
  private String number(String text, String from, String to) {
    Matcher parts = ONE_MARK.matcher(text);
    if (language.decimalMark() == '.' || !parts.matches()) {
      return text;
    }
    boolean likeThousands = parts.group(2).matches("[1-9]\\d{0,2}") && parts.group(4).length() == 3;
    String mark = likeThousands && parts.group(3).equals(to) ? from : to;
    return parts.group(1) + parts.group(2) + mark + parts.group(4) + parts.group(5);
  }

  private <T> Optional<String> date(Calendar<T> calendar, String typed) {
    String text = FIRST_OF_MONTH.matcher(typed.replaceAll("\\h+", " ").strip()).replaceFirst("1");
    for (String pattern : patterns(calendar)) {
      try {
        Object date =
            spelling(pattern).parseBest(text, LocalDate::from, YearMonth::from, YearQuarter::from);
        return Optional.of(calendar.write(calendar.read(date.toString())));
      } catch (DateTimeParseException | Unreadable e) {
        // The next spelling may fit.
      }
    }
    return Optional.empty();
  }

  /** Beyond those that entries take anyway. Boxes are filled in the first. */
  private List<String> patterns(Calendar<?> calendar) {
    return Wording.in(language).find(Wording.LABELS.text("typed").part(calendar.name())).stream()
        .flatMap(Pattern.compile("\\|")::splitAsStream)
        .filter(pattern -> !pattern.isEmpty())
        .toList();
  }

  private DateTimeFormatter spelling(String pattern) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(language.locale())
        .withResolverStyle(ResolverStyle.STRICT);
  }
}
