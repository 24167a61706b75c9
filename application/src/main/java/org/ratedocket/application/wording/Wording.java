package org.ratedocket.application.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Spelt;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;
import org.threeten.extra.YearQuarter;

/** Renders messages for one language. */
public final class Wording {
  /** For what is stored, sealed or logged, and for the command line. */
  public static final Wording ENGLISH = in(Language.ENGLISH);

  /** In the language of the current {@link Addressee}, so what it gives must not be kept. */
  public static final Wording READER = new Wording(Addressee::current);

  static final Texts LABELS = Texts.beside(Wording.class);
  private static final ResourceBundle.Control NO_SYSTEM_LOCALE =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
  private static final int MOST_DECIMALS = 6;
  private static final Rational LARGE_SUM = Rational.of(100);
  private static final char NO_BREAK = '\u00a0';

  private static final Pattern UNIT_NAME = Pattern.compile("\\p{L}[\\p{L} -]{3,}");

  /** How a language writes dates. */
  private record Dates(DateTimeFormatter day, DateTimeFormatter first, DateTimeFormatter month) {}

  private static final Map<Language, Dates> DATES = new ConcurrentHashMap<>();
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  private final Supplier<Addressee> addressee;

  private Wording(Supplier<Addressee> addressee) {
    this.addressee = addressee;
  }

  public static Wording in(Language language) {
    Addressee reader = Addressee.reading(language);
    return new Wording(() -> reader);
  }

  /** For reading back what may have been written in any language. English comes first. */
  public static Stream<Wording> all() {
    return Stream.of(Language.values()).map(Wording::in);
  }

  public Language language() {
    return addressee.get().language();
  }

  public Locale locale() {
    return language().locale();
  }

  /** A text, or anything that can be the argument of one. */
  public String say(Object value) {
    if (value instanceof Text text) {
      return format(text);
    } else if (value instanceof Figure figure) {
      return withUnit(number(figure), unit(figure.unit().symbol()));
    } else if (value instanceof Citation citation) {
      return format(citation.text());
    } else if (value instanceof LocalDate date) {
      return (date.getDayOfMonth() == 1 ? dates().first() : dates().day()).format(date);
    } else if (value instanceof YearMonth yearMonth) {
      return dates().month().format(yearMonth);
    } else if (value instanceof YearQuarter quarter) {
      return format(LABELS.text("quarter", quarter.getQuarterValue(), Year.from(quarter)));
    } else if (value instanceof Instant instant) {
      OffsetDateTime utc = instant.atOffset(ZoneOffset.UTC);
      return format(LABELS.text("moment", utc.toLocalDate(), TIME.format(utc)));
    } else if (value instanceof ZoneId zone) {
      String place = zone.getId().replaceAll(".*/", "");
      return find(LABELS.text("place").part(place)).orElse(place.replace('_', ' '));
    } else if (value instanceof Spelt number && !addressee.get().program()) {
      return new Notation(language()).typedNumber(number.text());
    } else if (value instanceof BigDecimal decimal) {
      return grouped(decimal);
    } else if (value instanceof Collection<?> list) {
      return list.stream().map(this::say).collect(Collectors.joining(", "));
    }
    return value.toString();
  }

  /** For messages that a regime may leave out, such as a column's help. */
  public Optional<String> find(Text text) {
    return bundle(text).containsKey(text.key()) ? Optional.of(format(text)) : Optional.empty();
  }

  /** Takes an ISO 3166 code, or EU. */
  public String country(String code) {
    return code.equals("EU")
        ? format(LABELS.text("europe"))
        : new Locale.Builder().setRegion(code).build().getDisplayCountry(locale());
  }

  /** Grouped, and shortened for the eye: money to the cent, and the rest to six decimals. */
  public String number(Figure figure) {
    return grouped(shortened(figure));
  }

  /**
   * Writes the figures of one column with the same decimals: as many as any of them needs, except
   * that among large sums of money a small one that is shortened anyway needs no more than cents.
   */
  public Function<Figure, String> numbersLike(List<Figure> column) {
    boolean largeSums =
        column.stream()
            .anyMatch(
                figure ->
                    figure.unit().isMoney() && figure.value().abs().compareTo(LARGE_SUM) >= 0);
    int decimals =
        column.stream()
            .mapToInt(figure -> largeSums && shortens(figure) ? 2 : shortened(figure).scale())
            .max()
            .orElse(0);
    return figure -> grouped(figure.value().rounded(decimals, RoundingMode.HALF_UP));
  }

  /** Whether {@link #number} hides digits. */
  public boolean shortens(Figure figure) {
    return !Rational.of(shortened(figure)).equals(figure.value());
  }

  /** A unit's symbol, with those parts translated that are words, such as days. */
  public String unit(String symbol) {
    return language() == Language.ENGLISH || addressee.get().program()
        ? symbol
        : UNIT_NAME
            .matcher(symbol)
            .replaceAll(
                name ->
                    find(LABELS.text("unit").part(name.group().replace(' ', '-')))
                        .orElse(name.group()));
  }

  /** Empty for a field that is not an amount. */
  public String unit(Field<?> field) {
    return field.unit().map(unit -> unit(unit.symbol())).orElse("");
  }

  public static String withUnit(String number, String unit) {
    return unit.isEmpty() ? number : number + NO_BREAK + unit;
  }

  private static BigDecimal shortened(Figure figure) {
    BigDecimal exact = figure.decimal();
    int wholeDigits = exact.precision() - exact.scale();
    boolean money = figure.unit().isMoney();
    if (!(figure.derivation() instanceof Derivation.Computed) || exact.scale() <= 4) {
      return money && exact.scale() < 2 ? exact.setScale(2) : exact;
    }
    // Large figures need few decimals; small ones keep their first significant digits.
    int decimals =
        wholeDigits > (money ? 2 : 4)
            ? 2
            : wholeDigits > 1 ? 4 : Math.max(MOST_DECIMALS, 4 - wholeDigits);
    return figure.value().rounded(Math.min(decimals, exact.scale()), RoundingMode.HALF_UP);
  }

  private Dates dates() {
    return DATES.computeIfAbsent(
        language(),
        unused -> new Dates(dates("date.day"), dates("date.first"), dates("date.month")));
  }

  private DateTimeFormatter dates(String key) {
    return DateTimeFormatter.ofPattern(format(LABELS.text(key)), locale());
  }

  private String grouped(BigDecimal decimal) {
    DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(locale()));
    format.setMinimumFractionDigits(Math.max(0, decimal.scale()));
    format.setNegativePrefix("−");
    return format.format(decimal);
  }

  private String format(Text text) {
    String pattern = bundle(text).getString(text.key());
    if (text.arguments().isEmpty()) {
      return pattern;
    }
    Object[] arguments =
        text.arguments().stream()
            .map(value -> value instanceof Integer || value instanceof Long ? value : say(value))
            .toArray();
    return new MessageFormat(pattern.replace('\'', '’'), locale()).format(arguments);
  }

  private ResourceBundle bundle(Text text) {
    return ResourceBundle.getBundle(
        text.bundle(), locale(), Wording.class.getClassLoader(), NO_SYSTEM_LOCALE);
  }
}
