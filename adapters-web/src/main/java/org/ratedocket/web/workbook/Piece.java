package org.ratedocket.web.workbook;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Some or all of a cell's formula.
 *
 * @param cell if it is nothing but that cell
 */
record Piece(String text, Binding binding, Estimate estimate, @Nullable Address cell) {
  /** How tightly it holds together beside an operator. */
  enum Binding {
    SUM,
    PRODUCT,
    WHOLE
  }

  static Piece call(String function, String arguments, Estimate estimate) {
    return new Piece(function + "(" + arguments + ")", Binding.WHOLE, estimate, null);
  }

  static Piece number(BigDecimal number) {
    return new Piece(
        number.stripTrailingZeros().toPlainString(),
        number.signum() < 0 ? Binding.SUM : Binding.WHOLE,
        Estimate.of(number.doubleValue()),
        null);
  }

  Piece plus(Piece other) {
    return infix("+", other, Binding.SUM, Binding.PRODUCT, estimate.plus(other.estimate));
  }

  Piece minus(Piece other) {
    return infix("-", other, Binding.SUM, Binding.PRODUCT, estimate.plus(other.estimate.negated()));
  }

  Piece times(Piece other) {
    return infix("*", other, Binding.PRODUCT, Binding.WHOLE, estimate.times(other.estimate));
  }

  Piece over(Piece other) {
    return infix("/", other, Binding.PRODUCT, Binding.WHOLE, estimate.over(other.estimate));
  }

  Piece negated() {
    return new Piece("-" + within(Binding.WHOLE), Binding.SUM, estimate.negated(), null);
  }

  /** Not with {@code ^}, which spreadsheets bind less tightly than a minus sign. */
  Piece power(Piece exponent) {
    return call("POWER", text + "," + exponent.text, estimate.power(exponent.estimate));
  }

  /** Times ten to that power. */
  Piece shifted(int places) {
    Piece factor = number(BigDecimal.TEN.pow(Math.abs(places)));
    return places == 0 ? this : places > 0 ? times(factor) : over(factor);
  }

  private Piece infix(String sign, Piece other, Binding own, Binding right, Estimate result) {
    return new Piece(within(own) + sign + other.within(right), own, result, null);
  }

  private String within(Binding needed) {
    return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }
}
