package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ratedocket.domain.figure.Rational;

/** Sums of money with two decimals. */
public final class Cents {
  public static final BigDecimal ZERO = new BigDecimal("0.00");
  private static final BigDecimal ONE = new BigDecimal("0.01");

  private Cents() {}

  public static <T> BigDecimal sum(Collection<T> items, Function<T, BigDecimal> amount) {
    return items.stream().map(amount).reduce(ZERO, BigDecimal::add);
  }

  /**
   * Parts in proportion to the weights, which add up to the amount. Each is rounded down, and the
   * cents left over go to the largest remainders; among equals, to the first.
   */
  public static List<BigDecimal> share(BigDecimal amount, List<BigDecimal> weights) {
    Rational whole = Rational.of(sum(weights, weight -> weight));
    List<Rational> exact =
        weights.stream()
            .map(weight -> Rational.of(amount).times(Rational.of(weight)).over(whole))
            .toList();
    List<BigDecimal> parts = new ArrayList<>();
    exact.forEach(part -> parts.add(part.rounded(2, RoundingMode.FLOOR)));
    int left = amount.subtract(sum(parts, part -> part)).movePointRight(2).intValueExact();
    List<Integer> lucky =
        IntStream.range(0, parts.size())
            .boxed()
            .sorted(Comparator.comparing(at -> Rational.of(parts.get(at)).minus(exact.get(at))))
            .limit(left)
            .toList();
    lucky.forEach(at -> parts.set(at, parts.get(at).add(ONE)));
    return parts;
  }

  /** What is left of the parts after each amount in turn is shared by what was left before it. */
  public static List<BigDecimal> left(List<BigDecimal> parts, List<BigDecimal> taken) {
    List<BigDecimal> left = new ArrayList<>(parts);
    for (BigDecimal amount : taken) {
      List<BigDecimal> shares = share(amount, left);
      for (int at = 0; at < left.size(); at++) {
        left.set(at, left.get(at).subtract(shares.get(at)));
      }
    }
    return left;
  }
}
