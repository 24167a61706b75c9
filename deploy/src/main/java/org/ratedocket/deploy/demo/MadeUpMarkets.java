package org.ratedocket.deploy.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.web.json.CalculationRequest;

/**
 * Prices that wander plausibly and are the same at every start. Where a calculator's example has
 * prices, they are these, so that the demo's filings give the examples' results.
 */
record MadeUpMarkets(Catalogue catalogue) {
  private static final double PEAK_OVER_BASE = 1.32;

  /** The lines of a series that is quoted on weekdays. */
  Stream<String> weekdays(Dataset dataset, double level, LocalDate first, LocalDate last) {
    Map<String, String> example = new HashMap<>();
    example(dataset).forEach(line -> example.put(line.substring(0, line.indexOf(',')), line));
    return weekdays(first, last)
        .map(
            day ->
                example.getOrDefault(day.toString(), day + "," + price(dataset.id(), level, day)));
  }

  /** The rows of the first example that draws on the dataset. */
  Stream<String> example(Dataset dataset) {
    for (FilingType type : catalogue.filingTypes()) {
      for (Draw draw : type.draws()) {
        if (draw.dataset().equals(dataset)
            && draw.input().columns().size() == dataset.table().columns().size()
            && isDemonstrated(type)) {
          return CalculationRequest.example(type.calculator(), catalogue)
              .entries()
              .rows(draw.input().name())
              .stream()
              .map(row -> String.join(",", dataset.values(row)));
        }
      }
    }
    return Stream.empty();
  }

  /** The quarters and months of a year of delivery, each over the months before it starts. */
  static Stream<String> futures(Year year) {
    LocalDate start = year.atDay(1);
    return Stream.of(Period.Length.QUARTER, Period.Length.MONTH)
        .flatMap(
            length ->
                Stream.iterate(
                    length.containing(start),
                    part -> part.year().equals(year),
                    part -> part.plus(1)))
        .flatMap(
            contract ->
                weekdays(
                        contract
                            .start()
                            .minusMonths(contract.length() == Period.Length.MONTH ? 3 : 12),
                        contract.start().minusDays(1))
                    .map(
                        day ->
                            day
                                + ","
                                + contract.code()
                                + ","
                                + baseAndPeak(
                                    "futures",
                                    62 + 2 * Math.abs(contract.start().getMonthValue() - 6),
                                    day)));
  }

  static Stream<String> dayAhead(Year year) {
    return year.atDay(1)
        .datesUntil(year.plusYears(1).atDay(1))
        .map(day -> day + "," + baseAndPeak("dayAhead", 60, day));
  }

  static Stream<String> lowsAndHighs(String name, double level, LocalDate first, LocalDate last) {
    return weekdays(first, last).map(day -> day + "," + lowAndHigh(name, level, day));
  }

  static Stream<String> nextQuarterGas(LocalDate first, LocalDate last) {
    return weekdays(first, last)
        .map(
            day ->
                day
                    + ","
                    + Period.Length.QUARTER.containing(day).plus(1).code()
                    + ","
                    + lowAndHigh("gas", 33, day));
  }

  /** Every second Tuesday. */
  static Stream<String> auctions(LocalDate first, LocalDate last) {
    return weekdays(first, last)
        .filter(day -> day.toEpochDay() % 14 == 5)
        .map(day -> day + "," + price("bills", 2.6, day));
  }

  /** Quarterly from 2001, rising by about 2 % a year. */
  static Stream<String> priceIndex(Year last) {
    LocalDate first = LocalDate.of(2001, 1, 1);
    return IntStream.range(0, 4 * (last.getValue() - first.getYear() + 1))
        .mapToObj(
            quarter ->
                first.plusMonths(3L * quarter)
                    + String.format(
                        Locale.ROOT,
                        ",%.3f",
                        74 * Math.exp(0.0052 * quarter + 0.004 * Math.sin(quarter / 5.0))));
  }

  private static String lowAndHigh(String name, double level, LocalDate day) {
    return price(name, level, day) + "," + price(name, level * 1.002, day);
  }

  private static boolean isDemonstrated(FilingType type) {
    return type.id().startsWith("fr-sara") || type.id().startsWith("fr-tartam");
  }

  private static Stream<LocalDate> weekdays(LocalDate first, LocalDate last) {
    return first
        .datesUntil(last.plusDays(1))
        .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0);
  }

  private static String baseAndPeak(String name, double level, LocalDate day) {
    return price(name, level, day) + "," + price(name, level * PEAK_OVER_BASE, day);
  }

  /** Waves of unrelated lengths add up to something like a market. */
  private static String price(String name, double level, LocalDate day) {
    double swing = 0;
    for (double length = 1.3; length < 150; length *= 2.37) {
      swing += Math.sqrt(length) * Math.sin((day.toEpochDay() + name.hashCode()) / length);
    }
    return String.format(Locale.ROOT, level < 10 ? "%.4f" : "%.2f", level * (1 + swing / 400));
  }
}
