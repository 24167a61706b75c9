package org.ratedocket.web.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A rounding of the law, as a formula. In binary, 1.005 is a little less than that and 0.07 × 100 a
 * little more than 7, so the figure is first rounded to the decimals that can be trusted. A tie is
 * then a tie again, and goes the way that ours does.
 */
record Rounding(int decimals, RoundingMode mode) {
  /** Far enough out to spare a near tie, and near enough to hold when inputs are changed. */
  private static final int GUARD_DECIMALS = 8;

  /** Whether the figure has trusted digits beyond those that are kept. */
  boolean canDecide(Piece figure) {
    return figure.estimate().sureDecimals() > decimals;
  }

  Piece of(Piece figure) {
    int guard =
        Math.max(
            decimals + 1, Math.min(decimals + GUARD_DECIMALS, figure.estimate().sureDecimals()));
    Estimate rounded = estimate(figure.estimate().value(), guard);
    String units = "ROUND(" + figure.shifted(decimals).text() + "," + (guard - decimals) + ")";
    // Not ROUNDUP, ROUNDDOWN or TRUNC: LibreOffice gives them only twelve digits.
    return switch (mode) {
      case HALF_UP, UNNECESSARY ->
          Piece.call("ROUND", "ROUND(" + figure.text() + "," + guard + ")," + decimals, rounded);
      case FLOOR -> fromUnits("INT(#)", units, rounded);
      case CEILING -> fromUnits("(-INT(-#))", units, rounded);
      case UP -> fromUnits("(-INT(-ABS(#))*SIGN(#))", units, rounded);
      case DOWN -> fromUnits("(INT(ABS(#))*SIGN(#))", units, rounded);
      case HALF_DOWN -> fromUnits("(-INT(0.5-ABS(#))*SIGN(#))", units, rounded);
      case HALF_EVEN -> fromUnits("IF(MOD(#,1)=0.5,2*ROUND(#/2,0),ROUND(#,0))", units, rounded);
    };
  }

  /** In the pattern, # is the figure in units of the last digit that is kept. */
  private Piece fromUnits(String pattern, String units, Estimate rounded) {
    Piece whole = new Piece(pattern.replace("#", units), Piece.Binding.WHOLE, rounded, null);
    Piece scaled = whole.shifted(-decimals);
    return new Piece(scaled.text(), scaled.binding(), rounded, null);
  }

  private Estimate estimate(double value, int guard) {
    return Estimate.of(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value)
                .setScale(guard, RoundingMode.HALF_UP)
                .setScale(decimals, mode == RoundingMode.UNNECESSARY ? RoundingMode.HALF_UP : mode)
                .doubleValue()
            : value);
  }
}
