package org.ratedocket.application.billing;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import org.ratedocket.application.wording.Language;

/** What runs keep in English, such as why a flight is held, in the other languages. */
public interface Translations {
  /** A phrase keeps the first words that it was given. */
  void keep(Language language, SortedMap<String, String> byEnglish);

  /** Leaves out those that were never kept. */
  Map<String, String> of(Language language, Collection<String> english);
}
