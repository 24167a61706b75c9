package org.ratedocket.application.filing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

/**
 * A search as the store needs it: with who may see what, and with what only the catalogue knows.
 *
 * @param typesByTitle the ids of all filing types, in the order of their titles
 */
public record Listing(Sight sight, Search search, List<Word> words, List<String> typesByTitle) {
  private static final int MOST_WORDS = 10;

  /** A word that is searched for, with the types and companies whose names hold it. */
  public record Word(String text, Set<String> types, Set<String> organisations) {}

  /** For a search that has no words and is not sorted by type. */
  public static Listing of(Sight sight, Search search) {
    return new Listing(sight, search, List.of(), List.of());
  }

  static Listing of(Sight sight, Search search, Catalogue catalogue, List<Organisation> companies) {
    if (search.words().isEmpty() && search.order().key() != Search.Key.TYPE) {
      return of(sight, search);
    }
    Map<String, String> titles = new HashMap<>();
    catalogue
        .filingTypes()
        .forEach(type -> titles.put(type.id(), plain(Wording.READER.say(type.title()))));
    Map<String, String> names = new HashMap<>();
    companies.forEach(company -> names.put(company.id(), plain(company.name())));
    names.put(Subject.AUTHORITY, plain(Wording.READER.say(Labels.FILING.text("theAuthority"))));
    List<Word> words =
        Pattern.compile("[\\s\\p{C}\\p{Z}]+")
            .splitAsStream(search.words())
            .filter(word -> !word.isEmpty())
            .map(word -> new Word(word, holding(titles, word), holding(names, word)))
            .toList();
    if (words.size() > MOST_WORDS) {
      throw new Refusal(Place.of("q"), Labels.FILING.text("tooManyWords", MOST_WORDS));
    }
    return new Listing(
        sight,
        search,
        words,
        titles.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList());
  }

  private static Set<String> holding(Map<String, String> names, String word) {
    String wanted = plain(word);
    return names.entrySet().stream()
        .filter(name -> name.getValue().contains(wanted))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** Without capitals or accents. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
