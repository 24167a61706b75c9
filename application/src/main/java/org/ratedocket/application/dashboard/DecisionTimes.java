package org.ratedocket.application.dashboard;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.regime.Regime;

/** How long decisions took, by type. More can be added at any time. */
final class DecisionTimes {
  private static final class OfType {
    /** How many took each number of calendar days. */
    final NavigableMap<Integer, Integer> byDays = new TreeMap<>();

    int count;
    int inTime;
  }

  private final Catalogue catalogue;
  private final Map<String, OfType> types = new HashMap<>();
  private int count;
  private Instant latest = Instant.EPOCH;

  DecisionTimes(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  int count() {
    return count;
  }

  /** When the last of them was made. */
  Instant latest() {
    return latest;
  }

  void add(List<Statistics.Span> spans, Timetable timetable) {
    Map<String, List<Statistics.Span>> byType =
        spans.stream().collect(Collectors.groupingBy(Statistics.Span::type));
    for (FilingType type : catalogue.filingTypes()) {
      if (byType.containsKey(type.id())) {
        add(type, byType.get(type.id()), timetable);
      }
    }
    count += spans.size();
    latest =
        spans.stream()
            .map(Statistics.Span::decided)
            .reduce(latest, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** For each type that has a decision. */
  List<Outcomes.Pace> paces() {
    List<Outcomes.Pace> paces = new ArrayList<>();
    for (FilingType type : catalogue.filingTypes()) {
      OfType times = types.get(type.id());
      if (times != null) {
        int middles = daysOf(times, (times.count - 1) / 2) + daysOf(times, times.count / 2);
        BigDecimal median = BigDecimal.valueOf(middles).divide(BigDecimal.valueOf(2));
        paces.add(
            new Outcomes.Pace(
                type,
                new Statistics.Days(times.count, median, times.byDays.lastKey()),
                type.procedure()
                    .stage(Stage.DecisionTime.class)
                    .map(time -> new Outcomes.Statutory(time, times.inTime))
                    .orElse(null)));
      }
    }
    return paces;
  }

  private void add(FilingType type, List<Statistics.Span> spans, Timetable timetable) {
    OfType times = types.computeIfAbsent(type.id(), id -> new OfType());
    Optional<Stage.DecisionTime> limit = type.procedure().stage(Stage.DecisionTime.class);
    Map<LocalDate, LocalDate> lastDays = new HashMap<>();
    for (Statistics.Span span : spans) {
      LocalDate submitted = LocalDate.ofInstant(span.submitted(), type.zone());
      LocalDate decided = LocalDate.ofInstant(span.decided(), type.zone());
      times.byDays.merge(
          Math.toIntExact(ChronoUnit.DAYS.between(submitted, decided)), 1, Integer::sum);
      times.count++;
      if (limit.isPresent()
          && !decided.isAfter(
              lastDays.computeIfAbsent(
                  submitted,
                  day ->
                      timetable
                          .workingDays(regimeOf(type))
                          .plus(day, limit.get().workingDays())))) {
        times.inTime++;
      }
    }
  }

  private Regime regimeOf(FilingType type) {
    return catalogue.regimes().stream()
        .filter(known -> known.filingTypes().stream().anyMatch(its -> its.id().equals(type.id())))
        .findFirst()
        .orElseThrow();
  }

  /** Of the decision that has so many quicker ones before it. */
  private static int daysOf(OfType times, int place) {
    int passed = 0;
    for (Map.Entry<Integer, Integer> alike : times.byDays.entrySet()) {
      passed += alike.getValue();
      if (passed > place) {
        return alike.getKey();
      }
    }
    throw new IllegalArgumentException("There are only " + passed + " decisions");
  }
}
