package org.ratedocket.domain.regime.fr.tartam;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Excerpt;

/** The exchange's prices that a year's cap takes from the authority. */
final class MarketData {
  static final List<Draw> DRAWS =
      List.of(
          new Draw(
              Supply.FUTURES,
              Dataset.of("fr-power-futures", Supply.FUTURES, Supply::checkPrices),
              (year, entered) -> Excerpt.of(Stream.concat(averaged(year), agreed(year, entered)))),
          new Draw(
              Supply.DAY_AHEAD,
              Dataset.of("fr-power-day-ahead", Supply.DAY_AHEAD),
              (year, entered) ->
                  Excerpt.of(Excerpt.Span.of(year.start(), year.plus(1).start().minusDays(1)))));

  private MarketData() {}

  /** Each contract of the year, over its last months before delivery. */
  private static Stream<Excerpt.Span> averaged(Period year) {
    return Periods.TRADED.stream()
        .flatMap(length -> Periods.within(year, length).stream())
        .map(
            contract -> {
              int months = Exchange.window(contract).valueOn(year.start()).wholeValue();
              LocalDate start = contract.start();
              return Excerpt.Span.of(start.minusMonths(months), start.minusDays(1))
                  .about(contract.code());
            });
  }

  /** On each day of agreement, the contracts that can price its delivery. */
  private static Stream<Excerpt.Span> agreed(Period year, Entries entered) {
    List<Excerpt.Span> spans = new ArrayList<>();
    for (Map<String, Entry> delivery : entered.rows(Supply.DELIVERIES.name())) {
      Optional<LocalDate> day = Draw.readable(delivery, Supply.AGREED_ON);
      Optional<YearMonth> month = Draw.readable(delivery, Supply.MONTH);
      if (day.isPresent() && month.isPresent()) {
        Excerpt.Span span = Excerpt.Span.of(day.get(), day.get());
        for (Period.Length length : Periods.TRADED) {
          spans.add(span.about(length.containing(month.get().atDay(1)).code()));
        }
        spans.add(span.about(year.plus(1).code()));
      }
    }
    return spans.stream();
  }
}
