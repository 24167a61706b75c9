package org.ratedocket.domain.figure;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Fractional powers, found with whole numbers alone so that every tie rounds as it should. */
final class Roots {
  static final int SIGNIFICANT_DIGITS = 34;

  private static final int LARGEST_POWER = 100_000;
  private static final int LARGEST_DEGREE = 1_000;
  private static final Rational TWO = Rational.of(2);

  /** A whole power and the degree of a root, with no factor in common. */
  record Exponent(int power, int degree) {}

  private Roots() {}

  /** Whether a power can be taken in reasonable time. */
  static boolean canRaiseTo(Rational exponent) {
    return exponent.asExponent(LARGEST_POWER, LARGEST_DEGREE) != null;
  }

  /** The power of a base that is not negative, rounded half up. */
  static BigDecimal power(Rational base, Rational exponent, int decimals) {
    // Counted in halves of the last decimal, the floor of the root settles the rounding.
    BigDecimal halves = floor(base, exponent, TWO.times(Rational.tenTo(decimals)));
    return halves.divide(BigDecimal.valueOf(2), 0, RoundingMode.UP).scaleByPowerOfTen(-decimals);
  }

  static BigDecimal significantPower(Rational base, Rational exponent) {
    if (base.signum() == 0) {
      return power(base, exponent, 0);
    }
    for (int decimals = 0; ; decimals = 2 * decimals + 8) {
      BigDecimal digits = floor(base, exponent, Rational.tenTo(decimals));
      if (digits.signum() > 0) {
        int wholeDigits = digits.precision() - decimals;
        return power(base, exponent, SIGNIFICANT_DIGITS - wholeDigits);
      }
    }
  }

  /** The floor of base ^ exponent × scale. */
  private static BigDecimal floor(Rational base, Rational exponent, Rational scale) {
    Exponent by = requireNonNull(exponent.asExponent(LARGEST_POWER, LARGEST_DEGREE));
    BigDecimal radicand =
        base.pow(by.power()).times(scale.pow(by.degree())).rounded(0, RoundingMode.DOWN);
    return by.degree() == 2 && radicand.precision() <= 18
        ? BigDecimal.valueOf(floorSquareRoot(radicand.longValue()))
        : new BigDecimal(floorRoot(radicand.toBigInteger(), by.degree()));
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

  /** The same method, for the square root of a number that fits a long. */
  private static long floorSquareRoot(long radicand) {
    long root = 1L << ((Long.SIZE - Long.numberOfLeadingZeros(radicand) + 1) / 2);
    while (root * root > radicand) {
      root = (root + radicand / root) / 2;
    }
    return root;
  }
}
