package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Spelling;
import org.ratedocket.imports.file.ImportWords;
import org.ratedocket.imports.notation.Keys;
import org.ratedocket.imports.notation.Measure;

/** The headings by which a field is known, the surest first. */
record Names(Field<?> field, Map<String, Integer> ranks) {
  private static final int LONGEST = 200;
  private static final Pattern BREAK =
      Pattern.compile("(?<=[\\p{L}\\d])(?![\\p{L}\\d])|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[][^)\\]]*[)\\]]");

  /** A name or label ranks before all other words for the field. */
  static final int OWN = 1;

  /**
   * A heading that names the field.
   *
   * @param rank lower is surer
   * @param rest what follows the name: a unit, or something in brackets
   */
  record Match(int rank, String rest) {}

  static Names of(Table table, Field<?> field) {

    Map<String, Integer> ranks = new LinkedHashMap<>();
    ranks.put(Keys.of(field.name()), 0);
    List<String> labels = Wording.all().map(words -> words.say(field.label())).toList();
    labels.forEach(label -> ranks.putIfAbsent(Keys.of(label), OWN));
    labels.forEach(
        label -> ranks.putIfAbsent(Keys.of(BRACKETS.matcher(label).replaceAll("")), OWN + 1));
    List<String> others = new ArrayList<>();
    if (table.isSeries() && field.kind() instanceof Amount) {
      others.add(table.name());
      Wording.all().forEach(words -> others.add(words.say(table.label())));
    }
    Stream.of(field.label().part("headings"), IMPORT.text("headings").part(field.name()))
        .flatMap(list -> Wording.all().flatMap(words -> words.find(list).stream()))
        .forEach(list -> others.addAll(List.of(list.split(",", -1))));
    for (int i = 0; i < others.size(); i++) {
      ranks.putIfAbsent(Keys.of(others.get(i)), OWN + 2 + i);
    }
    ranks.remove("");
    return new Names(field, ranks);
  }

  static List<Names> of(Table table) {
    return table.columns().stream().map(field -> of(table, field)).toList();
  }

  /** Each way to cut a heading into a name, by its key, and a rest; the longest name first. */
  static Map<String, String> cuts(String heading) {
    Map<String, String> cuts = new LinkedHashMap<>();
    if (!heading.isEmpty() && heading.length() <= LONGEST) {
      String text = Normalizer.normalize(heading, Normalizer.Form.NFKC);
      cuts.put(Keys.of(text), "");
      BREAK
          .matcher(text)
          .results()
          .map(at -> at.start())
          .sorted(Comparator.reverseOrder())
          .forEach(
              at ->
                  cuts.putIfAbsent(
                      Keys.of(text.substring(0, at)),
                      text.substring(at).replaceFirst("^[)\\]]*[-\\s_,:]*", "")));
    }
    return cuts;
  }

  Optional<Match> match(Map<String, String> cuts) {
    for (var cut : cuts.entrySet()) {
      Integer rank = ranks.get(cut.getKey());
      String rest = cut.getValue();
      if (rank != null && (rest.isEmpty() || isUnit(rest))) {
        return Optional.of(new Match(rank, rest));
      } else if (rank != null && (rest.startsWith("(") || rest.startsWith("["))) {
        return Optional.of(new Match(rank + ranks.size() + OWN, rest));
      }
    }
    return Optional.empty();
  }

  /** Whether an unused heading looks like a slip for this field's. */
  boolean isNear(String heading) {
    String key = Keys.of(BRACKETS.matcher(ImportWords.quote(heading)).replaceAll(""));
    return ranks.entrySet().stream()
        .filter(
            name -> name.getValue() <= OWN + 1 && name.getKey().length() >= 5 && key.length() >= 5)
        .anyMatch(
            name ->
                key.startsWith(name.getKey())
                    || Spelling.nearest(key, List.of(name.getKey())).isPresent());
  }

  private boolean isUnit(String rest) {
    Measure measure = Measure.of(rest);
    return field.unit().isPresent()
        && measure.isStated()
        && (measure.known()
            || measure.factorTo(Measure.of(field.unit().get().symbol())).isPresent());
  }
}
