package org.ratedocket.web.workbook;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.calculation.Step;

/** The cell that holds each step, for the formulas that come after it. */
final class Cells {
  private record Placed(Address address, Estimate estimate) {}

  private final Map<Integer, Placed> placed = new HashMap<>();

  /** Our value, as near as a cell holds it. */
  static double value(Step step) {
    return Double.parseDouble(step.value());
  }

  static String article(Step step) {
    Cited citation = step.citation();
    return citation == null ? "" : citation.text();
  }

  /** An input, a parameter or a count. */
  void put(Step step, Address address) {
    put(step, address, Estimate.of(value(step)));
  }

  void put(Step step, Address address, Estimate estimate) {
    placed.put(step.id(), new Placed(address, estimate));
  }

  boolean has(Step step) {
    return placed.containsKey(step.id());
  }

  Address address(int step) {
    return requireNonNull(placed.get(step)).address();
  }

  Estimate estimate(int step) {
    return requireNonNull(placed.get(step)).estimate();
  }

  /** A formula for how far a step has moved, which is exactly 0 while only binary noise differs. */
  String change(int step, Address now, Address before) {
    return "ROUND("
        + now.local()
        + "-"
        + before.local()
        + ","
        + estimate(step).sureDecimals()
        + ")";
  }
}
