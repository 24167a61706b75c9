package org.ratedocket.domain.figure;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a figure came about. */
public sealed interface Derivation {
  /** Given in the filing or request. */
  record Input(Place place, @Nullable SourceCell cell) implements Derivation {}

  /** Fixed by law since the given day. */
  record Statutory(String parameter, LocalDate since) implements Derivation {}

  /** Counted rather than calculated, such as the days of a month. */
  record Counted() implements Derivation {}

  /** Part of the arithmetic itself, such as the 12 in a twelfth. */
  record Constant() implements Derivation {}

  /** Calculated in bulk, where only the value is kept, and the decimals of its rounding. */
  record Unexplained(int leastDecimals) implements Derivation {}

  /** The result of an operation on other figures. */
  record Computed(Operation operation, List<Figure> operands) implements Derivation {}
}
