package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.web.page.Pages;

/** Time from left to right, with few enough labels to fit a phone. */
public record TimeAxis(LocalDateTime first, LocalDateTime last) {
  private static final int MOST_MONTHS = 4;
  private static final int MOST_YEARS = 6;
  private static final List<Integer> MONTHS_APART =
      List.of(1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400);

  public String x(LocalDateTime time) {
    return scale().x(seconds(time));
  }

  public Scale.Span span(LocalDateTime from, LocalDateTime to) {
    return scale().span(seconds(from), seconds(to));
  }

  /** The starts of months or years; the two ends if there are too few of those. */
  public List<Tick> ticks() {
    if (monthStarts(1).size() < 2) {
      return List.of(tick(first, "chartDay"), tick(last, "chartDay"));
    }
    int apart =
        MONTHS_APART.stream()
            .filter(
                months -> monthStarts(months).size() <= (months < 12 ? MOST_MONTHS : MOST_YEARS))
            .findFirst()
            .orElseThrow();
    List<LocalDateTime> starts = monthStarts(apart);
    return starts.stream()
        .map(
            start ->
                tick(
                    start,
                    apart >= 12
                        ? "chartYear"
                        : start.equals(starts.get(0)) || start.getMonthValue() <= apart
                            ? "chartMonth"
                            : "chartMonthAlone"))
        .toList();
  }

  /** Each day by its name. */
  List<Tick> noons() {
    return daily(LocalTime.NOON).map(noon -> tick(noon, "chartWeekday")).toList();
  }

  List<String> midnights() {
    return daily(LocalTime.MIDNIGHT).map(this::x).toList();
  }

  private Stream<LocalDateTime> daily(LocalTime time) {
    return first
        .toLocalDate()
        .datesUntil(last.toLocalDate().plusDays(1))
        .map(time::atDate)
        .filter(this::holds);
  }

  private boolean holds(LocalDateTime time) {
    return !time.isBefore(first) && !time.isAfter(last);
  }

  private List<LocalDateTime> monthStarts(int apart) {
    return Stream.iterate(
            first.toLocalDate().withDayOfMonth(1).atStartOfDay(),
            start -> !start.isAfter(last),
            start -> start.plusMonths(1))
        .filter(start -> holds(start) && start.getLong(ChronoField.PROLEPTIC_MONTH) % apart == 0)
        .toList();
  }

  private Tick tick(LocalDateTime time, String patternKey) {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(Pages.word(patternKey), Wording.READER.locale());
    return new Tick(x(time), format.format(time));
  }

  private Scale scale() {
    return new Scale(seconds(first), seconds(last));
  }

  private static BigDecimal seconds(LocalDateTime time) {
    return BigDecimal.valueOf(time.toEpochSecond(ZoneOffset.UTC));
  }
}
