package org.ratedocket.imports.notation;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names of months and weekdays in the languages of the regimes and their neighbours. */
final class MonthNames {
  /** Loaded when first needed, since nine languages take a while. */
  private static final class Known {
    static final List<Locale> LANGUAGES =
        Stream.of("en", "fr", "de", "es", "nl", "da", "sl", "it", "pt")
            .map(Locale::forLanguageTag)
            .toList();
    static final Map<String, Set<Integer>> MONTHS = new HashMap<>();
    static final Set<String> WEEKDAYS = new HashSet<>();

    static {
      for (Locale language : LANGUAGES) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          for (Month month : Month.values()) {
            String name = Keys.of(month.getDisplayName(style, language));
            for (int length = 3; length <= name.length(); length++) {
              MONTHS
                  .computeIfAbsent(name.substring(0, length), start -> new HashSet<>())
                  .add(month.getValue());
            }
          }
          Stream.of(DayOfWeek.values())
              .forEach(day -> WEEKDAYS.add(Keys.of(day.getDisplayName(style, language))));
        }
      }
      // German spreadsheets shorten März so.
      MONTHS.put("mrz", Set.of(3));
    }
  }

  private MonthNames() {}

  /** From a name, or from a start of three letters or more that fits one month only. */
  static Optional<Integer> number(String plainName) {
    Set<Integer> months =
        plainName.length() < 3 ? Set.of() : Known.MONTHS.getOrDefault(plainName, Set.of());
    return months.size() == 1 ? months.stream().findFirst() : Optional.empty();
  }

  static boolean isWeekday(String plainName) {
    return Known.WEEKDAYS.contains(plainName);
  }
}
