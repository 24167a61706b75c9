package org.ratedocket.domain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ratedocket.domain.figure.Fractions.LAW;
import static org.ratedocket.domain.figure.Fractions.figure;
import static org.ratedocket.domain.figure.Fractions.fraction;
import static org.ratedocket.domain.figure.Fractions.rational;
import static org.ratedocket.domain.figure.Unit.ONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsTest {
  private static final BigFraction HALF = BigFraction.of(1, 2);

  @Provide
  Arbitrary<BigFraction> bases() {
    return Fractions.any().filter(base -> base.signum() != 0).map(BigFraction::abs);
  }

  @Provide
  Arbitrary<BigFraction> exponents() {
    return Combinators.combine(
            Arbitraries.integers().between(-9, 9), Arbitraries.integers().between(1, 12))
        .as((above, below) -> BigFraction.of(above.intValue(), below.intValue()));
  }

  @Property(seed = "1")
  void aRoundedPowerIsWithinHalfALastDecimal(
      @ForAll("bases") BigFraction base,
      @ForAll("exponents") BigFraction exponent,
      @ForAll @IntRange(min = -2, max = 12) int decimals) {
    BigDecimal power = Roots.power(rational(base), rational(exponent), decimals);
    assertThat(power.scale()).isEqualTo(decimals);
    assertRoundedHalfUp(power, base, exponent);
  }

  @Property(seed = "2")
  void anUnroundedPowerHas34CorrectDigits(
      @ForAll("bases") BigFraction base, @ForAll("exponents") BigFraction exponent) {
    BigDecimal power = Roots.significantPower(rational(base), rational(exponent));
    assertThat(power.round(new MathContext(34))).isEqualByComparingTo(power);
    assertThat(power.precision()).isGreaterThanOrEqualTo(34);
    assertRoundedHalfUp(power, base, exponent);
  }

  @Property(seed = "3")
  void squareRootsAgreeWithTheJdk(
      @ForAll @LongRange(min = 0) long digits, @ForAll @IntRange(min = -60, max = 60) int scale) {
    BigDecimal base = BigDecimal.valueOf(digits, scale);
    assertThat(Roots.significantPower(Rational.of(base), rational(HALF)))
        .isEqualByComparingTo(base.sqrt(new MathContext(34, RoundingMode.HALF_UP)));
  }

  @Property(seed = "4")
  void anExactTieRoundsUpAndAHairLessRoundsDown(
      @ForAll @IntRange(max = 100_000) int digits,
      @ForAll @IntRange(max = 6) int decimals,
      @ForAll @IntRange(min = 2, max = 10) int degree) {
    Rational tie = Rational.of(BigDecimal.valueOf(digits * 10L + 5, decimals + 1).pow(degree));
    Rational root = rational(BigFraction.of(1, degree));
    assertThat(Roots.power(tie, root, decimals))
        .isEqualTo(BigDecimal.valueOf(digits + 1L, decimals));
    assertThat(Roots.power(tie.minus(Rational.of("1e-200")), root, decimals))
        .isEqualTo(BigDecimal.valueOf(digits, decimals));
  }

  @Property(seed = "5", tries = 5000)
  void aSquareRootIsRightAroundEverySquareThatFitsALong(
      @ForAll @LongRange(min = 1, max = 2_000_000_000) long halves,
      @ForAll @IntRange(min = -1, max = 1) int off) {
    BigFraction base = BigFraction.of(halves * halves + off, 4L);
    assertRoundedHalfUp(Roots.power(rational(base), rational(HALF), 0), base, HALF);
  }

  @ParameterizedTest
  @CsvSource({
    "51.51125, 0.5, 1.02",
    "51.5112499999999999999, 0.5, 1.01",
    "200, 0.5, 2.00",
    "0, 0.5, 0.00",
    "51200, 0.7, 128.00",
    "200, -0.5, 0.50"
  })
  void roundsTheWeightFactorOfAnAircraft(String tonnes, String exponent, String factor) {
    assertThat(figure(tonnes, ONE).over(Figure.of(50)).roundedPower(figure(exponent, ONE), 2, LAW))
        .hasToString(factor);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.5, 1.414213562373095048801688724209698",
    "2, 0.001, 1.000693387462580632537568639303859",
    "0.0002, 0.5, 0.01414213562373095048801688724209698",
    "2e-30, 0.5, 1.414213562373095048801688724209698e-15",
    "2.25, 0.5, 1.5",
    "0, 0.5, 0",
    "-1.5, 3, -3.375"
  })
  void keeps34DigitsOfWhatTheLawLeavesUnrounded(String base, String exponent, String power) {
    Figure figure = figure(base, ONE).power(figure(exponent, ONE));
    assertThat(figure.value()).isEqualTo(Rational.of(power));
    assertThat(
            ((Derivation.Computed) figure.derivation()).operation()
                instanceof Operation.UnroundedPower)
        .isEqualTo(exponent.contains("."));
  }

  @ParameterizedTest
  @CsvSource({
    "-4, 0.5, NEGATIVE_ROOT",
    "0, -1, ZERO_DIVISOR",
    "0, -0.5, ZERO_DIVISOR",
    "2, 100001, EXPONENT_TOO_LARGE",
    "2, 0.0001, EXPONENT_TOO_LARGE"
  })
  void saysWhyAPowerCannotBeTaken(String base, String exponent, Incalculable.Problem problem) {
    assertThat(
            catchThrowableOfType(
                    Incalculable.class, () -> figure(base, ONE).power(figure(exponent, ONE)))
                .problem())
        .isEqualTo(problem);
  }

  /** By raising both ends of the interval that rounds to it, which needs no root. */
  private static void assertRoundedHalfUp(
      BigDecimal power, BigFraction base, BigFraction exponent) {
    int degree = exponent.getDenominatorAsInt();
    BigFraction exact = base.pow(exponent.getNumeratorAsInt());
    BigFraction half = fraction(power.ulp()).multiply(HALF);
    if (power.signum() > 0) {
      assertThat(exact.subtract(fraction(power).subtract(half).pow(degree)).signum())
          .isNotNegative();
    }
    assertThat(exact.subtract(fraction(power).add(half).pow(degree)).signum()).isNegative();
  }
}
