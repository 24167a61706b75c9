package org.ratedocket.domain.regime.fr.tartam;

import static org.ratedocket.domain.regime.fr.tartam.Supply.CONTRACT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.DATE;
import static org.ratedocket.domain.regime.fr.tartam.Supply.DAY_AHEAD;
import static org.ratedocket.domain.regime.fr.tartam.Supply.FUTURES;
import static org.ratedocket.domain.regime.fr.tartam.Supply.MONTH;
import static org.ratedocket.domain.regime.fr.tartam.Supply.YEAR;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.AMENDED;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.ORDER;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.TERMS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** The exchange's prices by contract and day, and their means over the windows of article 2. */
final class Exchange {
  static final Reading LAST_MONTHS = TERMS.reading("lastMonths", ORDER.article("2"));
  static final Reading DAYS_WITH_A_PRICE = TERMS.reading("daysWithAPrice", ORDER.article("2(4)"));

  static final Unit MONTHS = Unit.of("months");
  private static final Parameter ANNUAL_WINDOW =
      TERMS.parameter("annualWindow", MONTHS).from(AMENDED, "12", ORDER.article("2(1)"));
  private static final Parameter QUARTERLY_WINDOW =
      TERMS.parameter("quarterlyWindow", MONTHS).from(AMENDED, "12", ORDER.article("2(2)"));
  private static final Parameter MONTHLY_WINDOW =
      TERMS.parameter("monthlyWindow", MONTHS).from(AMENDED, "3", ORDER.article("2(3)"));
  static final List<Parameter> PARAMETERS =
      List.of(ANNUAL_WINDOW, QUARTERLY_WINDOW, MONTHLY_WINDOW);

  private record Listing(String contract, Load load) {}

  private final Worksheet sheet;
  private final Map<Listing, NavigableMap<LocalDate, Figure>> futures = new HashMap<>();
  private final Map<Load, NavigableMap<LocalDate, Figure>> dayAhead = new EnumMap<>(Load.class);
  private final Map<Listing, Figure> futuresMeans = new HashMap<>();
  private final Map<Listing, Figure> dayAheadMeans = new HashMap<>();
  private final Coverage futuresCoverage = new Coverage(FUTURES);
  private final Coverage dayAheadCoverage = new Coverage(DAY_AHEAD);

  Exchange(Inputs supply, Worksheet sheet) {
    this.sheet = sheet;
    for (Load load : Load.values()) {
      for (Row row : supply.rows(FUTURES)) {
        row.find(load.settlementPrice())
            .ifPresent(price -> prices(row.get(CONTRACT), load).put(row.get(DATE), price));
      }
      for (Row row : supply.rows(DAY_AHEAD)) {
        row.find(load.dayAheadPrice()).ifPresent(price -> dayAhead(load).put(row.get(DATE), price));
      }
    }
  }

  Optional<Figure> settlement(Period contract, Load load, LocalDate day) {
    return Optional.ofNullable(prices(contract.code(), load).get(day));
  }

  /** Over the contract's last months before its delivery starts. */
  Figure mean(Period contract, Load load) {
    return futuresMeans.computeIfAbsent(
        new Listing(contract.code(), load),
        listing -> {
          Figure months = sheet.get(window(contract));
          YearMonth first = YearMonth.from(contract.start()).minusMonths(months.wholeValue());
          YearMonth last = YearMonth.from(contract.start()).minusMonths(1);
          Map<LocalDate, Figure> days =
              prices(contract.code(), load).subMap(first.atDay(1), contract.start());
          if (days.isEmpty()) {
            throw new Refusal(
                FUTURES.place(),
                TERMS.text("noSettlements", contract.code(), load.label(), first, last));
          }
          futuresCoverage.add(contract, days.keySet(), first, last);
          return Figures.mean(List.copyOf(days.values()))
              .as(
                  TERMS.text("meanSettlement", contract.shown(), load.label(), first, last),
                  provision(contract),
                  LAST_MONTHS);
        });
  }

  Figure meanDayAhead(Period quarter, Load load) {
    return dayAheadMeans.computeIfAbsent(
        new Listing(quarter.code(), load),
        listing -> {
          LocalDate end = quarter.plus(1).start();
          Map<LocalDate, Figure> days = dayAhead(load).subMap(quarter.start(), end);
          if (days.isEmpty()) {
            throw new Refusal(
                DAY_AHEAD.place(), TERMS.text("noDayAhead", quarter.shown(), load.label()));
          }
          dayAheadCoverage.add(
              quarter,
              days.keySet(),
              YearMonth.from(quarter.start()),
              YearMonth.from(end).minusMonths(1));
          return Figures.mean(List.copyOf(days.values()))
              .as(
                  TERMS.text("meanDayAhead", quarter.shown(), load.label()),
                  ORDER.article("2(4)"),
                  DAYS_WITH_A_PRICE);
        });
  }

  void reportCoverage() {
    futuresCoverage.report(sheet);
    dayAheadCoverage.report(sheet);
  }

  static Citation provision(Period contract) {
    return window(contract).values().get(0).citation();
  }

  static Parameter window(Period contract) {
    return switch (contract.length()) {
      case YEAR -> ANNUAL_WINDOW;
      case HALF_YEAR -> throw new IllegalArgumentException("No contract lasts half a year");
      case QUARTER -> QUARTERLY_WINDOW;
      case MONTH -> MONTHLY_WINDOW;
    };
  }

  private NavigableMap<LocalDate, Figure> prices(String contract, Load load) {
    return futures.computeIfAbsent(new Listing(contract, load), key -> new TreeMap<>());
  }

  private NavigableMap<LocalDate, Figure> dayAhead(Load load) {
    return dayAhead.computeIfAbsent(load, key -> new TreeMap<>());
  }
}
