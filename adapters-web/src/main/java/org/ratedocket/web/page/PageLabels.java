package org.ratedocket.web.page;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import org.ratedocket.domain.text.Texts;

/** Each subject keeps its pages' words beside its code. A key is in one bundle only. */
final class PageLabels {
  private static final List<String> SUBJECTS =
      List.of(
          "page",
          "adjustment",
          "account",
          "audit",
          "billing",
          "calculator",
          "chart",
          "dashboard",
          "dossier",
          "draft",
          "filing",
          "law",
          "letter",
          "notice",
          "organisation",
          "reference",
          "register",
          "report",
          "review",
          "time",
          "whatif",
          "workbook");
  private static final Map<String, Texts> BY_KEY = index();

  private PageLabels() {}

  static Texts holding(String key) {
    return requireNonNull(BY_KEY.get(key), () -> "No page has the message " + key);
  }

  static Set<String> keys() {
    return BY_KEY.keySet();
  }

  private static Map<String, Texts> index() {
    Map<String, Texts> byKey = new HashMap<>();
    for (String subject : SUBJECTS) {
      Texts labels = new Texts("org.ratedocket.web." + subject + ".labels");
      for (String key : ResourceBundle.getBundle(labels.bundle(), Locale.ROOT).keySet()) {
        Texts other = byKey.put(key, labels);
        if (other != null) {
          throw new IllegalStateException(key + " is in both " + other + " and " + labels);
        }
      }
    }
    return Map.copyOf(byKey);
  }
}
