package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Fractional powers, found with whole numbers alone so that every tie rounds as it should. */
final class Roots {
  static final int SIGNIFICANT_DIGITS = 34;

  private Roots() {}

  /** The power of a base that is not negative, rounded half up. */
  static BigDecimal power(Rational base, Rational exponent, int decimals) {
    // Counted in halves of the last decimal, the floor of the root settles the rounding.
    BigInteger halves = floor(base, exponent, Rational.of(2).times(Rational.of(10).pow(decimals)));
    return new BigDecimal(halves.add(BigInteger.ONE).shiftRight(1), decimals);
  }

  static BigDecimal significantPower(Rational base, Rational exponent) {
    if (base.signum() == 0) {
      return power(base, exponent, 0);
    }
    for (int decimals = 0; ; decimals = 2 * decimals + 8) {
      BigInteger digits = floor(base, exponent, Rational.of(10).pow(decimals));
      if (digits.signum() > 0) {
        int wholeDigits = new BigDecimal(digits).precision() - decimals;
        return power(base, exponent, SIGNIFICANT_DIGITS - wholeDigits);
      }
    }
  }

  /** The floor of base ^ exponent × scale. */
  private static BigInteger floor(Rational base, Rational exponent, Rational scale) {
    int degree = exponent.denominator().intValueExact();
    Rational radicand = base.pow(exponent.numerator().intValueExact()).times(scale.pow(degree));
    return floorRoot(radicand.numerator().divide(radicand.denominator()), degree);
  }

  /** Newton's method, which from above descends to the floor of the root and stops. */
  private static BigInteger floorRoot(BigInteger radicand, int degree) {
    if (radicand.signum() == 0) {
      return radicand;
    }
    BigInteger root = BigInteger.ONE.shiftLeft((radicand.bitLength() + degree - 1) / degree);
    while (true) {
      Effort.hold(radicand.bitLength());
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(radicand.divide(root.pow(degree - 1)))
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
