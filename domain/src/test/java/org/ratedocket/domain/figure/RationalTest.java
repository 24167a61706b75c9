package org.ratedocket.domain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratedocket.domain.figure.Fractions.fraction;
import static org.ratedocket.domain.figure.Fractions.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  @Provide
  Arbitrary<BigFraction> fractions() {
    return Fractions.any();
  }

  @Provide
  Arbitrary<Rational> rationals() {
    return Fractions.any().map(Fractions::rational);
  }

  @Provide
  Arbitrary<BigInteger> edges() {
    return Fractions.edges();
  }

  @Property(seed = "1", tries = 20_000)
  void agreesWithAnotherLibraryInLowestTerms(
      @ForAll("fractions") BigFraction a, @ForAll("fractions") BigFraction b) {
    assertSame(rational(a).plus(rational(b)), a.add(b));
    assertSame(rational(a).minus(rational(b)), a.subtract(b));
    assertSame(rational(a).minus(rational(a)), BigFraction.ZERO);
    assertSame(rational(a).times(rational(b)), a.multiply(b));
    assertSame(rational(a).negate(), a.negate());
    assertSame(rational(a).abs(), a.abs());
    if (b.signum() != 0) {
      assertSame(rational(a).over(rational(b)), a.divide(b));
    }
    assertThat(rational(a).compareTo(rational(b))).isEqualTo(a.subtract(b).signum());
  }

  @Property(seed = "2")
  void obeysTheLawsOfAField(
      @ForAll("rationals") Rational a,
      @ForAll("rationals") Rational b,
      @ForAll("rationals") Rational c) {
    assertThat(a.plus(b)).isEqualTo(b.plus(a)).hasSameHashCodeAs(b.plus(a));
    assertThat(a.times(b)).isEqualTo(b.times(a));
    assertThat(a.plus(b).plus(c)).isEqualTo(a.plus(b.plus(c)));
    assertThat(a.times(b).times(c)).isEqualTo(a.times(b.times(c)));
    assertThat(a.times(b.plus(c))).isEqualTo(a.times(b).plus(a.times(c)));
    assertThat(a.plus(Rational.ZERO).times(Rational.ONE)).isEqualTo(a);
    assertThat(a.plus(a.negate())).isEqualTo(Rational.ZERO);
    if (a.signum() != 0) {
      assertThat(a.times(Rational.ONE.over(a))).isEqualTo(Rational.ONE);
    }
  }

  @Property(seed = "3")
  void raisesToWholePowers(
      @ForAll("fractions") BigFraction a, @ForAll @IntRange(min = -6, max = 6) int exponent) {
    Assume.that(a.signum() != 0);
    assertSame(rational(a).pow(exponent), a.pow(exponent));
  }

  @Property(seed = "4")
  void readsAndWritesDecimalsExactly(
      @ForAll long digits, @ForAll @IntRange(min = -10, max = 40) int scale) {
    BigDecimal decimal = BigDecimal.valueOf(digits, scale);
    assertSame(Rational.of(decimal), fraction(decimal));
    assertThat(Rational.of(decimal).toString())
        .isEqualTo(decimal.stripTrailingZeros().toPlainString());
  }

  @Property(seed = "5", tries = 3000)
  void roundsAsEachModeIsDefined(
      @ForAll("fractions") BigFraction a,
      @ForAll @IntRange(min = -2, max = 4) int decimals,
      @ForAll RoundingMode mode) {
    Assume.that(mode != RoundingMode.UNNECESSARY);
    BigFraction scaled = a.abs().multiply(BigFraction.of(10).pow(decimals));
    BigInteger below = scaled.getNumerator().divide(scaled.getDenominator());
    BigFraction rest = scaled.subtract(below);
    int againstHalf = rest.subtract(BigFraction.of(1, 2)).signum();
    boolean away =
        switch (mode) {
          case UP -> rest.signum() > 0;
          case CEILING -> rest.signum() > 0 && a.signum() > 0;
          case FLOOR -> rest.signum() > 0 && a.signum() < 0;
          case HALF_UP -> againstHalf >= 0;
          case HALF_DOWN -> againstHalf > 0;
          case HALF_EVEN -> againstHalf > 0 || (againstHalf == 0 && below.testBit(0));
          default -> false;
        };
    BigDecimal size = new BigDecimal(away ? below.add(BigInteger.ONE) : below, decimals);
    assertThat(rational(a).rounded(decimals, mode))
        .isEqualTo(a.signum() < 0 ? size.negate() : size);
  }

  @Property(seed = "6", tries = 5000)
  void aChainOfOperationsAgreesAtEveryStep(
      @ForAll @Size(min = 2, max = 8) List<@From("fractions") BigFraction> operands,
      @ForAll int steps) {
    BigFraction expected = operands.get(0);
    Rational actual = rational(expected);
    for (int i = 1; i < operands.size(); i++) {
      BigFraction next = operands.get(i);
      int step = (steps >> (2 * i)) & (next.signum() == 0 ? 1 : 3);
      expected =
          switch (step) {
            case 0 -> expected.add(next);
            case 1 -> expected.multiply(next);
            case 2 -> expected.subtract(next);
            default -> expected.divide(next);
          };
      actual =
          switch (step) {
            case 0 -> actual.plus(rational(next));
            case 1 -> actual.times(rational(next));
            case 2 -> actual.minus(rational(next));
            default -> actual.over(rational(next));
          };
      assertSame(actual, expected);
    }
  }

  @Property(seed = "7", tries = 5000)
  void aCommonFactorNeverShows(
      @ForAll("fractions") BigFraction a, @ForAll("edges") BigInteger factor) {
    Rational by = Rational.of(new BigDecimal(factor));
    Rational same = rational(a).times(by).over(by);
    assertSame(same, a);
    assertThat(same)
        .isEqualTo(rational(a))
        .hasSameHashCodeAs(rational(a))
        .isEqualByComparingTo(rational(a));
    assertThat(same.isWhole()).isEqualTo(a.getDenominator().abs().equals(BigInteger.ONE));
    assertThat(same.toString()).isEqualTo(written(a));
  }

  @Test
  void theLeastLongIsANumberLikeAnyOther() {
    BigFraction least = BigFraction.of(Long.MIN_VALUE);
    assertSame(Rational.of(Long.MIN_VALUE), least);
    assertSame(Rational.of(Long.MIN_VALUE).negate(), least.negate());
    assertSame(Rational.of(-Long.MAX_VALUE).minus(Rational.ONE).abs(), least.negate());
    assertSame(Rational.ONE.over(Rational.of(Long.MIN_VALUE)), least.reciprocal());
    assertThat(Rational.of(Long.MIN_VALUE).plus(Rational.ONE))
        .isEqualTo(Rational.of(-Long.MAX_VALUE));
  }

  @ParameterizedTest
  @CsvSource({
    "HALF_UP, 0.13 0.14 -0.13 -0.14",
    "HALF_DOWN, 0.12 0.13 -0.12 -0.13",
    "HALF_EVEN, 0.12 0.14 -0.12 -0.14",
    "UP, 0.13 0.14 -0.13 -0.14",
    "DOWN, 0.12 0.13 -0.12 -0.13",
    "CEILING, 0.13 0.14 -0.12 -0.13",
    "FLOOR, 0.12 0.13 -0.13 -0.14"
  })
  void settlesTiesOnBothSidesOfZero(RoundingMode mode, String expected) {
    assertThat(
            Stream.of("0.125", "0.135", "-0.125", "-0.135")
                .map(tie -> Rational.of(tie).rounded(2, mode).toString()))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void writesWhatDoesNotEndToEighteenDecimals() {
    assertThat(Rational.of(-2).over(Rational.of(3))).hasToString("-0.666666666666666667");
    assertThat(Rational.of(2).over(Rational.of(-6)).exact()).isEqualTo("-1/3");
    assertThat(Rational.of("1e-40").exact()).isEqualTo("0." + "0".repeat(39) + "1");
    assertThat(Rational.of("1e-41").exact()).isEqualTo("1/1" + "0".repeat(41));
  }

  @Test
  void zeroCannotDivide() {
    assertThatThrownBy(() -> Rational.ONE.over(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Rational.ZERO.pow(-1)).isInstanceOf(ArithmeticException.class);
    assertThat(Rational.ZERO.pow(0)).isEqualTo(Rational.ONE);
  }

  private static void assertSame(Rational actual, BigFraction expected) {
    assertThat(actual.signum()).isEqualTo(expected.signum());
    assertThat(actual.numerator().abs()).isEqualTo(expected.getNumerator().abs());
    assertThat(actual.denominator()).isEqualTo(expected.getDenominator().abs());
  }

  private static String written(BigFraction fraction) {
    return fraction.multiply(BigInteger.TEN.pow(40)).getDenominator().abs().equals(BigInteger.ONE)
        ? fraction.bigDecimalValue().stripTrailingZeros().toPlainString()
        : fraction.bigDecimalValue(18, RoundingMode.HALF_UP).toPlainString();
  }
}
