package org.ratedocket.application.wording;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages that every message is written in. */
public enum Language {
  ENGLISH(Locale.UK, "English"),
  FRENCH(Locale.FRANCE, "Français");

  private final Locale locale;
  private final String ownName;
  private final char decimalMark;
  private final char groupMark;

  Language(Locale locale, String ownName) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    this.locale = locale;
    this.ownName = ownName;
    this.decimalMark = symbols.getDecimalSeparator();
    this.groupMark = symbols.getGroupingSeparator();
  }

  public static Optional<Language> of(@Nullable String tag) {
    return Stream.of(values()).filter(language -> language.tag().equals(tag)).findFirst();
  }

  /** The one that an {@code Accept-Language} header prefers, or else English. */
  public static Language accepted(@Nullable String header) {
    try {
      List<Locale.LanguageRange> ranges =
          header == null ? List.of() : Locale.LanguageRange.parse(header);
      return of(Locale.lookupTag(ranges, Stream.of(values()).map(Language::tag).toList()))
          .orElse(ENGLISH);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return ENGLISH;
    }
  }

  public String tag() {
    return locale.getLanguage();
  }

  public Locale locale() {
    return locale;
  }

  public String ownName() {
    return ownName;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** A number as another language shows it, with the same digits and this one's marks. */
  public String respell(String shown, Language from) {
    StringBuilder number = new StringBuilder(shown);
    for (int at = 0; at < shown.length(); at++) {
      if (shown.charAt(at) == from.decimalMark) {
        number.setCharAt(at, decimalMark);
      } else if (shown.charAt(at) == from.groupMark) {
        number.setCharAt(at, groupMark);
      }
    }
    return number.toString();
  }
}
