package org.ratedocket.domain.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.RowSink;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;

/** Takes each flight's price from the calculator as soon as it is worked out. */
final class PriceSink implements RowSink {
  private final Billing.Prices prices;
  private final Predicate<Refusal> holds;
  private final Map<String, Price> byId = new HashMap<>();
  private final List<ResultLine> others = new ArrayList<>();
  private @Nullable ResultLine flight;

  /** {@code holds} says whether a refusal is a flight's own, and holds that flight if so. */
  PriceSink(Billing.Prices prices, Predicate<Refusal> holds) {
    this.prices = prices;
    this.holds = holds;
  }

  @Override
  public void accept(Table table, Results row) {
    ResultLine line = new ResultLine(table, row);
    if (table.name().equals(Billing.FLIGHTS)) {
      endFlight();
      flight = line;
    } else {
      others.add(line);
    }
  }

  @Override
  public boolean setsAside(Refusal refusal) {
    return holds.test(refusal);
  }

  /** By the flights' ids, once the calculation has ended. */
  Map<String, Price> prices() {
    endFlight();
    return byId;
  }

  private void endFlight() {
    if (flight != null) {
      byId.put(flight.code(FlightColumns.ID.name()), prices.of(flight, others));
    }
    flight = null;
    others.clear();
  }
}
