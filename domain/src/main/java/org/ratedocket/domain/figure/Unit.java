package org.ratedocket.domain.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a figure counts. Units multiply and cancel, but are never converted silently: euros and euro
 * cents are different units until {@link Figure#in} is asked.
 */
public final class Unit {
  /** A pure number. */
  public static final Unit ONE = new Unit(Map.of());

  public static final Unit PERCENT = ONE.scaled("%", "0.01");
  public static final Unit EUR = currency("EUR");
  public static final Unit EURO_CENT = EUR.scaled("cEUR", "0.01");
  public static final Unit USD = currency("USD");
  public static final Unit TONNE = of("t");
  public static final Unit KILOGRAM = TONNE.scaled("kg", "0.001");
  public static final Unit LITRE = of("l");
  public static final Unit KILOMETRE = of("km");
  public static final Unit MEGAWATT_HOUR = of("MWh");
  public static final Unit MINUTE = of("min");
  public static final Unit DAY = of("days");

  /** A named unit, which is {@code size} times {@code parent} if it has one. */
  private record Base(String symbol, boolean currency, Rational size, @Nullable Unit parent) {}

  private final Map<Base, Integer> powers;
  private final int hash;
  private final boolean money;

  private Unit(Map<Base, Integer> powers) {
    this.powers = powers;
    int sum = 0;
    boolean currency = false;
    for (var power : powers.entrySet()) {
      sum += power.getKey().symbol().hashCode() * power.getValue();
      currency = power.getKey().currency() && power.getValue() == 1;
    }
    this.hash = sum;
    this.money = currency && powers.size() == 1;
  }

  /** A unit that converts to no other. */
  public static Unit of(String symbol) {
    return new Unit(Map.of(new Base(symbol, false, Rational.ONE, null), 1));
  }

  public static Unit currency(String code) {
    return new Unit(Map.of(new Base(code, true, Rational.ONE, null), 1));
  }

  /** A new unit, defined as {@code size} of this one: {@code LITRE.scaled("hl", "100")}. */
  public Unit scaled(String symbol, String size) {
    return new Unit(Map.of(new Base(symbol, false, Rational.of(size), this), 1));
  }

  public Unit times(Unit other) {
    return combined(other, 1);
  }

  public Unit per(Unit other) {
    return combined(other, -1);
  }

  /** An amount of money, as opposed to a price or a rate. */
  public boolean isMoney() {
    return money;
  }

  /** Empty for a pure number. */
  public String symbol() {
    String above = factors(1).collect(Collectors.joining("·"));
    String below = factors(-1).map(factor -> "/" + factor).collect(Collectors.joining());
    return (above.isEmpty() && !below.isEmpty() ? "1" : above) + below;
  }

  /** How many of {@code target} make one of this unit. */
  Rational factorTo(Unit target) {
    Unit ratio = per(target);
    if (!ratio.dimension().equals(ONE)) {
      throw new UnitMismatch("convert", this, target);
    }
    return ratio.size();
  }

  private Unit dimension() {
    Unit dimension = ONE;
    for (var power : powers.entrySet()) {
      Unit parent = power.getKey().parent();
      Unit root = parent == null ? new Unit(Map.of(power.getKey(), 1)) : parent.dimension();
      dimension = dimension.combined(root, power.getValue());
    }
    return dimension;
  }

  private Rational size() {
    Rational size = Rational.ONE;
    for (var power : powers.entrySet()) {
      Base base = power.getKey();
      Rational own = base.parent() == null ? base.size() : base.size().times(base.parent().size());
      size = size.times(own.pow(power.getValue()));
    }
    return size;
  }

  private Unit combined(Unit other, int exponent) {
    if (other.equals(ONE)) {
      return this;
    } else if (exponent == 1 && equals(ONE)) {
      return other;
    }
    return exponent == -1 && equals(other) ? ONE : multiplied(other, exponent);
  }

  private Unit multiplied(Unit other, int exponent) {
    Map<Base, Integer> product = new LinkedHashMap<>(powers);
    other.powers.forEach((base, power) -> product.merge(base, power * exponent, Integer::sum));
    product.values().removeIf(power -> power == 0);
    return product.isEmpty() ? ONE : new Unit(product);
  }

  private Stream<String> factors(int side) {
    return powers.entrySet().stream()
        .filter(power -> power.getValue() * side > 0)
        .map(power -> power.getKey().symbol() + exponent(power.getValue() * side));
  }

  private static String exponent(int power) {
    return switch (power) {
      case 1 -> "";
      case 2 -> "²";
      default -> "^" + power;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Unit that && hash == that.hash && powers.equals(that.powers));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return symbol();
  }
}
