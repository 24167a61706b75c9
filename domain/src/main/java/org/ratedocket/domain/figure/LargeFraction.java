package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The arithmetic of a {@link Rational} of any size. The two numbers share no factor, and the
 * denominator is positive.
 *
 * <p>It stays in lowest terms by cancelling before it multiplies (Knuth, TAOCP 4.5.1). Fraction
 * libraries reduce each result instead, which takes minutes over decades of daily compounding.
 */
record LargeFraction(BigInteger numerator, BigInteger denominator) {
  LargeFraction {
    Effort.hold((long) numerator.bitLength() + denominator.bitLength());
  }

  static LargeFraction of(BigDecimal decimal) {
    BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
    BigInteger power = BigInteger.TEN.pow(plain.scale());
    BigInteger common = plain.unscaledValue().gcd(power);
    return new LargeFraction(plain.unscaledValue().divide(common), power.divide(common));
  }

  LargeFraction plus(LargeFraction other) {
    BigInteger shared = denominator.gcd(other.denominator);
    BigInteger own = denominator.divide(shared);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
    BigInteger common = sum.gcd(shared);
    return new LargeFraction(sum.divide(common), own.multiply(other.denominator.divide(common)));
  }

  LargeFraction times(LargeFraction other) {
    BigInteger down = numerator.gcd(other.denominator);
    BigInteger up = other.numerator.gcd(denominator);
    return new LargeFraction(
        numerator.divide(down).multiply(other.numerator.divide(up)),
        denominator.divide(up).multiply(other.denominator.divide(down)));
  }

  LargeFraction pow(int exponent) {
    Effort.hold((numerator.bitLength() + denominator.bitLength() - 2L) * exponent);
    return new LargeFraction(numerator.pow(exponent), denominator.pow(exponent));
  }

  LargeFraction negate() {
    return new LargeFraction(numerator.negate(), denominator);
  }

  LargeFraction reciprocal() {
    return new LargeFraction(
        numerator.signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  BigDecimal rounded(int decimals, RoundingMode mode) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), decimals, mode);
  }

  int compare(LargeFraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
