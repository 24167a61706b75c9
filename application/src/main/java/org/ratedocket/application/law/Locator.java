package org.ratedocket.application.law;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.domain.law.Citation;

/** Finds what a citation names in a text. It finds nothing sooner than the wrong provision. */
public final class Locator {
  private static final Pattern RECITAL =
      Pattern.compile("(?:\\p{L}+ ){0,2}\\(?(\\d{1,3})[.)]?(?:$|(?<=[.)]) )");

  private final List<Provision> provisions;
  private final Map<String, Integer> articles = new HashMap<>();
  private final Map<String, Integer> annexes = new HashMap<>();
  private final Map<String, List<Spot>> paragraphs = new HashMap<>();

  /** The last with each number: a decision sets out an argument before it answers it. */
  private final Map<String, Spot> recitals = new HashMap<>();

  public Locator(List<Provision> provisions) {
    this.provisions = provisions;
    for (List<Integer> run : runs()) {
      run.forEach(at -> articles.putIfAbsent(key(provisions.get(at).number()), at));
    }
    for (int at = 0; at < provisions.size(); at++) {
      Provision provision = provisions.get(at);
      if (provision.kind() == Provision.Kind.ANNEX) {
        // The fuller of two, as a table of contents lists each annex too.
        annexes.merge(
            key(provision.number()), at, (one, other) -> length(other) > length(one) ? other : one);
      } else if (!provision.annexed()) {
        indexPassages(at);
      }
    }
  }

  /** The subdivision that the number names, or the nearest one above it that the text marks. */
  public Optional<Spot> find(Citation.Kind kind, String number) {
    return switch (kind) {
      case ARTICLE -> within(articles, number);
      case ANNEX -> within(annexes, number);
      case RECITAL -> Optional.ofNullable(recitals.get(number));
      case PARAGRAPH ->
          paragraphs.containsKey(number) ? only(paragraphs.get(number)) : within(articles, number);
    };
  }

  private static Optional<Spot> only(List<Spot> spots) {
    return spots.size() == 1 ? Optional.of(spots.get(0)) : Optional.empty();
  }

  private Optional<Spot> within(Map<String, Integer> numbered, String number) {
    for (int end = number.length(); end >= 0; end--) {
      boolean boundary =
          end == number.length() || (end > 0 && "(, –".indexOf(number.charAt(end)) >= 0);
      Integer at = boundary ? numbered.get(key(number.substring(0, end))) : null;
      if (at != null) {
        return Optional.of(
            new Spot(at, Marker.follow(provisions.get(at).passages(), number.substring(end))));
      }
    }
    return Optional.empty();
  }

  /**
   * A file may number from 1 more than once, as when a resolution enacts a regulation. Each such
   * run of articles is a list here, and the one with the most text, which is first, is the law.
   */
  private List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int at = 0; at < provisions.size(); at++) {
      Provision provision = provisions.get(at);
      if (provision.kind() == Provision.Kind.ARTICLE && !provision.annexed()) {
        if (runs.isEmpty() || provision.number().equals("1") || seen.contains(provision.number())) {
          runs.add(new ArrayList<>());
          seen.clear();
        }
        seen.add(provision.number());
        runs.get(runs.size() - 1).add(at);
      }
    }
    return runs.stream()
        .map(run -> Map.entry(run, -run.stream().mapToInt(this::length).sum()))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void indexPassages(int at) {
    Provision provision = provisions.get(at);
    boolean preamble = provision.kind() == Provision.Kind.PREAMBLE;
    for (int index = 0; index < provision.passages().size(); index++) {
      Passage passage = provision.passages().get(index);
      Spot spot = new Spot(at, index);
      Matcher recital = RECITAL.matcher(passage.text());
      List<Marker> markers = Marker.opening(passage);
      if (preamble && recital.lookingAt()) {
        recitals.put(recital.group(1), spot);
      } else if (!preamble && !markers.isEmpty()) {
        paragraphs.computeIfAbsent(markers.get(0).name(), unused -> new ArrayList<>()).add(spot);
      }
    }
  }

  private int length(int provision) {
    return provisions.get(provision).passages().stream()
        .mapToInt(passage -> passage.text().length())
        .sum();
  }

  private static String key(String number) {
    return number.toLowerCase(Locale.ROOT).replaceFirst("^([lrda])[. *]+", "$1").replace(" ", "");
  }
}
