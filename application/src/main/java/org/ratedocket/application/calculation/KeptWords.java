package org.ratedocket.application.calculation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Text;

/**
 * Finds the message behind a name that records keep in English: a dataset's, or the authority's.
 */
public final class KeptWords {
  private static final Map<String, Text> BY_ENGLISH = index();

  private KeptWords() {}

  /** As the argument of a message. A name that no message gives any more stays as it is. */
  public static Object of(String english) {
    Text text = BY_ENGLISH.get(english);
    return text == null ? english : text;
  }

  public static String say(String english) {
    return Wording.READER.say(of(english));
  }

  private static Map<String, Text> index() {
    Map<String, Text> names = new HashMap<>();
    Catalogue.installed()
        .datasets()
        .forEach(dataset -> names.put(Wording.ENGLISH.say(dataset.label()), dataset.label()));
    Text authority =
        new Text("org.ratedocket.application.filing.labels", "theAuthority", List.of());
    names.put(Wording.ENGLISH.say(authority), authority);
    return Map.copyOf(names);
  }
}
