package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.text.Text;

/** Fractions to test with, held by a library that shares no code with ours. */
final class Fractions {
  static final Citation LAW = new Law("act", new Text("labels", "act", List.of())).article("1");

  private Fractions() {}

  /** Small ones, which cancel and tie often, ones too large for a long, and ones on its edges. */
  static Arbitrary<BigFraction> any() {
    return Arbitraries.oneOf(upTo(BigInteger.valueOf(40)), upTo(BigInteger.TEN.pow(30)), onEdges());
  }

  /**
   * Around each power of two and of ten, so that products and sums just fit a long or just fail.
   */
  static Arbitrary<BigInteger> edges() {
    return Combinators.combine(
            Arbitraries.oneOf(
                Arbitraries.integers().between(0, 65).map(BigInteger.TWO::pow),
                Arbitraries.of(30, 31, 32, 61, 62, 63, 64).map(BigInteger.TWO::pow),
                Arbitraries.integers().between(0, 20).map(BigInteger.TEN::pow)),
            Arbitraries.of(0, 0, -1, 1, -2))
        .as((power, off) -> power.add(BigInteger.valueOf(off)).max(BigInteger.ONE));
  }

  private static Arbitrary<BigFraction> onEdges() {
    return Combinators.combine(edges(), edges(), Arbitraries.of(1, -1))
        .as(
            (above, below, sign) ->
                BigFraction.of(above.multiply(BigInteger.valueOf(sign)), below));
  }

  static Rational rational(BigFraction fraction) {
    return whole(fraction.getNumerator()).over(whole(fraction.getDenominator()));
  }

  static BigFraction fraction(BigDecimal decimal) {
    return BigFraction.of(decimal.unscaledValue())
        .multiply(BigFraction.of(10).pow(-decimal.scale()));
  }

  static Figure figure(String value, Unit unit) {
    return Figure.constant(Rational.of(value), unit);
  }

  private static Rational whole(BigInteger number) {
    return Rational.of(new BigDecimal(number));
  }

  private static Arbitrary<BigFraction> upTo(BigInteger size) {
    return Combinators.combine(
            Arbitraries.bigIntegers().between(size.negate(), size),
            Arbitraries.bigIntegers().between(BigInteger.ONE, size))
        .as(BigFraction::of);
  }
}
