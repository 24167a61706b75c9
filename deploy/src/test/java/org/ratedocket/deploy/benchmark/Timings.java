package org.ratedocket.deploy.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How long each kind of request took. */
final class Timings {
  private final Map<String, List<Double>> millis = new TreeMap<>();

  synchronized void add(String kind, long nanos) {
    millis.computeIfAbsent(kind, first -> new ArrayList<>()).add(nanos / 1e6);
  }

  /** Each kind is named "group: page". The groups come first, and the empty name stands for all. */
  synchronized List<String> kinds() {
    return Stream.of(
            Stream.of(""),
            millis.keySet().stream().map(kind -> kind.split(":", 2)[0]).distinct(),
            millis.keySet().stream().filter(kind -> kind.contains(":")))
        .flatMap(kinds -> kinds)
        .toList();
  }

  int count(String kind) {
    return sorted(kind).size();
  }

  /** By nearest rank, in milliseconds. */
  double percentile(String kind, int percent) {
    List<Double> sorted = sorted(kind);
    return sorted.isEmpty() ? Double.NaN : sorted.get((sorted.size() * percent + 99) / 100 - 1);
  }

  private synchronized List<Double> sorted(String kind) {
    return millis.entrySet().stream()
        .filter(
            each ->
                kind.isEmpty()
                    || each.getKey().equals(kind)
                    || each.getKey().startsWith(kind + ":"))
        .flatMap(each -> each.getValue().stream())
        .sorted()
        .toList();
  }
}
