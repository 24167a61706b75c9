package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction. Nothing here rounds unless its name says so.
 *
 * <p>Most fractions are held in two longs, not necessarily in lowest terms. An operation uses those
 * only where the operands' lengths prove beforehand that nothing can overflow; all else is left to
 * {@link LargeFraction}. Which of the two holds a value never shows.
 */
public final class Rational implements Comparable<Rational> {
  private static final int LONG_DIGITS = 18;
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> power * 10).limit(LONG_DIGITS + 1).toArray();
  private static final int LONGEST_EXACT = 40;
  private static final int DECIMALS_WHEN_CUT = 18;

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Never {@code Long.MIN_VALUE}, so that it can be negated. */
  private final long above;

  /** Positive. */
  private final long below;

  /** Holds the value instead, if its lowest terms do not fit the two longs. */
  private final @Nullable LargeFraction large;

  private Rational(long above, long below, @Nullable LargeFraction large) {
    this.above = above;
    this.below = below;
    this.large = large;
  }

  public static Rational of(long whole) {
    return whole == Long.MIN_VALUE ? of(BigDecimal.valueOf(whole)) : small(whole, 1);
  }

  public static Rational of(String decimal) {
    return of(new BigDecimal(decimal));
  }

  public static Rational of(BigDecimal decimal) {
    int scale = decimal.scale();
    return scale >= 0 && scale <= LONG_DIGITS && decimal.precision() <= LONG_DIGITS
        ? small(decimal.scaleByPowerOfTen(scale).longValue(), POWERS_OF_TEN[scale])
        : of(LargeFraction.of(decimal));
  }

  private static Rational of(LargeFraction fraction) {
    return fraction.numerator().abs().bitLength() < Long.SIZE
            && fraction.denominator().bitLength() < Long.SIZE
        ? small(fraction.numerator().longValue(), fraction.denominator().longValue())
        : new Rational(0, 1, fraction);
  }

  private static Rational small(long above, long below) {
    return new Rational(above, below, null);
  }

  public Rational plus(Rational other) {
    if (large == null && other.large == null) {
      long mine = 1;
      long theirs = 1;
      if (below != other.below) {
        long shared = gcd(below, other.below);
        mine = other.below / shared;
        theirs = below / shared;
      }
      if (fits(above, mine) && fits(other.above, theirs) && fits(below, mine)) {
        return small(above * mine + other.above * theirs, below * mine);
      }
    }
    return of(lowestTerms().plus(other.lowestTerms()));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return large == null
            && other.large == null
            && fits(above, other.above)
            && fits(below, other.below)
        ? small(above * other.above, below * other.below)
        : of(lowestTerms().times(other.lowestTerms()));
  }

  public Rational over(Rational other) {
    return times(other.reciprocal());
  }

  public Rational pow(int exponent) {
    return switch (exponent) {
      case 1 -> this;
      case 2 -> large == null ? times(this) : of(large.pow(2));
      default ->
          of((exponent < 0 ? reciprocal() : this).lowestTerms().pow(Math.absExact(exponent)));
    };
  }

  /** Ten to the given power. */
  static Rational tenTo(int exponent) {
    return exponent >= 0 && exponent <= LONG_DIGITS
        ? small(POWERS_OF_TEN[exponent], 1)
        : of(10).pow(exponent);
  }

  public Rational negate() {
    return large == null ? small(-above, below) : of(large.negate());
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return large == null ? Long.signum(above) : large.numerator().signum();
  }

  public boolean isWhole() {
    return large == null ? above % below == 0 : large.denominator().equals(BigInteger.ONE);
  }

  /** In lowest terms. Carries the sign. */
  BigInteger numerator() {
    return lowestTerms().numerator();
  }

  BigInteger denominator() {
    return lowestTerms().denominator();
  }

  /** As an exponent; null unless its lowest terms are within the two bounds. */
  Roots.@Nullable Exponent asExponent(int largestPower, int largestDegree) {
    long common = gcd(Math.abs(above), below);
    return large == null
            && Math.abs(above / common) <= largestPower
            && below / common <= largestDegree
        ? new Roots.Exponent((int) (above / common), (int) (below / common))
        : null;
  }

  private Rational reciprocal() {
    if (signum() == 0) {
      throw new ArithmeticException("Division by zero");
    }
    return large == null
        ? small(above < 0 ? -below : below, Math.abs(above))
        : of(large.reciprocal());
  }

  public BigDecimal rounded(int decimals, RoundingMode mode) {
    return large == null
        ? BigDecimal.valueOf(above).divide(BigDecimal.valueOf(below), decimals, mode)
        : large.rounded(decimals, mode);
  }

  /** The value with nothing lost: a decimal if it ends, else a fraction such as "1/3". */
  public String exact() {
    return of(decimal()).equals(this) ? toString() : numerator() + "/" + denominator();
  }

  /** The value as it is written out: exact if it ends within 40 decimals, else to 18. */
  public BigDecimal decimal() {
    for (int decimals = 0; large == null && decimals <= LONG_DIGITS; decimals++) {
      long power = POWERS_OF_TEN[decimals];
      if (power >= below && power % below == 0 && fits(above, power / below)) {
        return withoutTrailingZeros(above * (power / below), decimals);
      }
    }
    BigDecimal cut = rounded(LONGEST_EXACT, RoundingMode.DOWN);
    if (!of(cut).equals(this)) {
      return rounded(DECIMALS_WHEN_CUT, RoundingMode.HALF_UP);
    }
    BigDecimal stripped = cut.stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }

  @Override
  public int compareTo(Rational other) {
    return large == null
            && other.large == null
            && fits(above, other.below)
            && fits(other.above, below)
        ? Long.compare(above * other.below, other.above * below)
        : lowestTerms().compare(other.lowestTerms());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && (large == null ? that.large == null && compareTo(that) == 0 : large.equals(that.large));
  }

  @Override
  public int hashCode() {
    LargeFraction lowest = lowestTerms();
    return 31 * lowest.numerator().hashCode() + lowest.denominator().hashCode();
  }

  @Override
  public String toString() {
    return decimal().toPlainString();
  }

  private LargeFraction lowestTerms() {
    if (large != null) {
      return large;
    }
    long common = gcd(Math.abs(above), below);
    return new LargeFraction(
        BigInteger.valueOf(above / common), BigInteger.valueOf(below / common));
  }

  /** Whether the product has at most 62 bits, so that even a sum of two such fits a long. */
  private static boolean fits(long one, long other) {
    return Long.numberOfLeadingZeros(Math.abs(one)) + Long.numberOfLeadingZeros(Math.abs(other))
        >= 2 * Long.SIZE - 62;
  }

  /** Euclid's, of numbers that are not negative. */
  private static long gcd(long one, long other) {
    while (other != 0) {
      long rest = one % other;
      one = other;
      other = rest;
    }
    return one;
  }

  private static BigDecimal withoutTrailingZeros(long digits, int decimals) {
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    return BigDecimal.valueOf(digits, decimals);
  }
}
