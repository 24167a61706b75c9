package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction. Nothing here rounds unless its name says so.
 *
 * <p>It stays in lowest terms by cancelling before it multiplies (Knuth, TAOCP 4.5.1). Fraction
 * libraries reduce each result instead, which takes minutes over decades of daily compounding.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** A million amounts in cents need not have a million denominators. */
  private static final List<BigInteger> SMALL =
      IntStream.range(0, 128).mapToObj(BigInteger::valueOf).toList();

  private static final BigInteger BILLION = BigInteger.TEN.pow(9);
  private static final int LONGEST_EXACT = 40;
  private static final int DECIMALS_WHEN_CUT = 18;

  private final BigInteger numerator;
  private final BigInteger denominator;

  /** The two share no factor, and the denominator is positive. */
  private Rational(BigInteger numerator, BigInteger denominator) {
    Effort.hold((long) numerator.bitLength() + denominator.bitLength());
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long whole) {
    return new Rational(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  public static Rational of(String decimal) {
    return of(new BigDecimal(decimal));
  }

  public static Rational of(BigDecimal decimal) {
    BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
    BigInteger power = BigInteger.TEN.pow(plain.scale());
    BigInteger common = plain.unscaledValue().gcd(power);
    return new Rational(plain.unscaledValue().divide(common), shared(power.divide(common)));
  }

  private static BigInteger shared(BigInteger denominator) {
    return denominator.bitLength() <= 7 ? SMALL.get(denominator.intValue()) : denominator;
  }

  public Rational plus(Rational other) {
    BigInteger shared = denominator.gcd(other.denominator);
    BigInteger own = denominator.divide(shared);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
    BigInteger common = sum.gcd(shared);
    return new Rational(sum.divide(common), own.multiply(other.denominator.divide(common)));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    BigInteger down = numerator.gcd(other.denominator);
    BigInteger up = other.numerator.gcd(denominator);
    return new Rational(
        numerator.divide(down).multiply(other.numerator.divide(up)),
        denominator.divide(up).multiply(other.denominator.divide(down)));
  }

  public Rational over(Rational other) {
    return times(other.reciprocal());
  }

  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? reciprocal() : this;
    int times = Math.absExact(exponent);
    Effort.hold((numerator.bitLength() + denominator.bitLength() - 2L) * times);
    return new Rational(base.numerator.pow(times), base.denominator.pow(times));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Carries the sign. */
  BigInteger numerator() {
    return numerator;
  }

  BigInteger denominator() {
    return denominator;
  }

  private Rational reciprocal() {
    if (signum() == 0) {
      throw new ArithmeticException("Division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public BigDecimal rounded(int decimals, RoundingMode mode) {
    return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), decimals, mode);
  }

  /** The value with nothing lost: a decimal if it ends, else a fraction such as "1/3". */
  public String exact() {
    return of(decimal()).equals(this) ? toString() : numerator() + "/" + denominator();
  }

  /** The value as it is written out: exact if it ends within 40 decimals, else to 18. */
  public BigDecimal decimal() {
    // Most values end early, and stripping forty zeros is slow.
    int decimals = BILLION.mod(denominator).signum() == 0 ? 9 : LONGEST_EXACT;
    BigDecimal cut = rounded(decimals, RoundingMode.DOWN).stripTrailingZeros();
    return decimals < LONGEST_EXACT || of(cut).equals(this)
        ? cut.setScale(Math.max(0, cut.scale()))
        : rounded(DECIMALS_WHEN_CUT, RoundingMode.HALF_UP);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return decimal().toPlainString();
  }
}
