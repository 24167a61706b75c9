package org.ratedocket.application.billing;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Text;

/** Puts messages into English for storing, and keeps their translations for other readers. */
final class Phrases {
  private final Map<Text, String> said = new HashMap<>();

  String of(Text text) {
    return said.computeIfAbsent(text, Wording.ENGLISH::say);
  }

  String of(String key, Object... arguments) {
    return of(Labels.BILLING.text(key, arguments));
  }

  /** Those said since it was last called. Needs a transaction. */
  void keepIn(Translations translations) {
    for (Language language : Language.values()) {
      if (language != Language.ENGLISH && !said.isEmpty()) {
        // In order, so that two nodes with the same phrases cannot deadlock.
        SortedMap<String, String> byEnglish = new TreeMap<>();
        said.forEach((text, english) -> byEnglish.put(english, Wording.in(language).say(text)));
        translations.keep(language, byEnglish);
      }
    }
    said.clear();
  }
}
