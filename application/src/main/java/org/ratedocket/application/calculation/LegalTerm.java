package org.ratedocket.application.calculation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.text.Text;

/**
 * The law's own term for a label, which a regime gives under the label's key and {@code .term}.
 *
 * @param language the law's, as a BCP 47 tag
 */
public record LegalTerm(String text, String language) {
  private static final String SUFFIX = ".term";

  private record Glossary(String bundle, Language language) {}

  private static final Map<Glossary, Map<String, Optional<LegalTerm>>> BY_LABEL =
      new ConcurrentHashMap<>();

  /** Null if there is none, or if the label says it already. */
  public static @Nullable LegalTerm of(Text label, Wording wording) {
    Text language = new Text(label.bundle(), "regime.language", List.of());
    return wording
        .find(label.part("term"))
        .filter(term -> !plain(wording.say(label)).contains(plain(term)))
        .flatMap(term -> wording.find(language).map(tag -> new LegalTerm(term, tag)))
        .orElse(null);
  }

  /** For a label of a report, which holds words and no keys, in the regime of this form. */
  public static @Nullable LegalTerm beside(String label, Form form) {
    return form.sections().stream()
        .map(section -> new Glossary(section.title().bundle(), Wording.READER.language()))
        .distinct()
        .map(glossary -> BY_LABEL.computeIfAbsent(glossary, LegalTerm::index))
        .flatMap(terms -> terms.getOrDefault(label, Optional.empty()).stream())
        .findFirst()
        .orElse(null);
  }

  /** A label that stands for two terms gets neither. */
  private static Map<String, Optional<LegalTerm>> index(Glossary glossary) {
    Wording wording = Wording.in(glossary.language());
    Map<String, Optional<LegalTerm>> terms = new HashMap<>();
    ResourceBundle bundle = ResourceBundle.getBundle(glossary.bundle(), Locale.ROOT);
    for (String key : bundle.keySet()) {
      if (bundle.containsKey(key + SUFFIX)) {
        Text label = new Text(glossary.bundle(), key, List.of());
        terms.merge(
            wording.say(label),
            Optional.ofNullable(of(label, wording)),
            (one, other) -> one.equals(other) ? one : Optional.empty());
      }
    }
    return terms;
  }

  private static String plain(String words) {
    return words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
  }
}
