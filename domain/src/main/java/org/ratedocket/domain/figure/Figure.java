package org.ratedocket.domain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Incalculable.Problem;
import org.ratedocket.domain.figure.Operation.Plain;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/**
 * An exact value with its unit and the way it came about. Value and explanation are made in the
 * same step, so they cannot disagree.
 *
 * <p>Figures are equal only to themselves, because two equal amounts may have different histories;
 * compare values with {@link #compareTo}. Adding or comparing different units fails.
 */
public final class Figure implements Comparable<Figure> {
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(100_000);
  private static final BigInteger LARGEST_ROOT = BigInteger.valueOf(1_000);

  private final Rational value;
  private final Unit unit;
  private final Derivation derivation;
  private final @Nullable Name name;

  private Figure(Rational value, Unit unit, Derivation derivation, @Nullable Name name) {
    Effort.spend(1);
    this.value = value;
    this.unit = unit;
    this.derivation = derivation;
    this.name = name;
  }

  /** A number that belongs to the arithmetic. One that the law chose is a parameter instead. */
  public static Figure of(long number) {
    return constant(Rational.of(number), Unit.ONE);
  }

  public static Figure zero(Unit unit) {
    return constant(Rational.ZERO, unit);
  }

  public static Figure constant(Rational value, Unit unit) {
    return new Figure(value, unit, new Derivation.Constant(), null);
  }

  /** A fact of the calendar or of the rows given; {@code what} says what was counted. */
  public static Figure counted(long count, Unit unit, Text what) {
    return given(
        Rational.of(count), unit, new Derivation.Counted(), new Name(what, null, List.of()));
  }

  /** An input or a parameter. */
  public static Figure given(Rational value, Unit unit, Derivation source, Name name) {
    if (source instanceof Derivation.Computed) {
      throw new IllegalArgumentException("A computed figure comes from its operation");
    }
    return new Figure(value, unit, source, name);
  }

  static Figure computed(Operation operation, Unit unit, List<Figure> operands) {
    Rational value = operation.apply(operands.stream().map(Figure::value).toList());
    return new Figure(value, unit, new Derivation.Computed(operation, List.copyOf(operands)), null);
  }

  /** An operation on figures that must share one unit. */
  static Figure alike(Plain operation, Unit unit, List<Figure> operands) {
    operands.forEach(operand -> operand.require(unit, "combine"));
    return computed(operation, unit, operands);
  }

  public Figure plus(Figure other) {
    return alike(Plain.SUM, unit, List.of(this, other));
  }

  public Figure minus(Figure other) {
    return alike(Plain.DIFFERENCE, unit, List.of(this, other));
  }

  /** A percentage of a quantity is in the quantity's unit; times a pure number it stays one. */
  public Figure times(Figure other) {
    Figure right = unit.equals(Unit.ONE) ? other : other.percentAsRatio();
    Figure left = right.unit.equals(Unit.ONE) ? this : percentAsRatio();
    return computed(Plain.PRODUCT, left.unit.times(right.unit), List.of(left, right));
  }

  public Figure over(Figure divisor) {
    if (divisor.signum() == 0) {
      throw new Incalculable(Problem.ZERO_DIVISOR, divisor);
    }
    Figure right = unit.equals(Unit.PERCENT) ? divisor : divisor.percentAsRatio();
    return computed(Plain.QUOTIENT, unit.per(right.unit), List.of(this, right));
  }

  public Figure negated() {
    return computed(Plain.NEGATION, unit, List.of(this));
  }

  public Figure magnitude() {
    return computed(Plain.MAGNITUDE, unit, List.of(this));
  }

  public Figure atMost(Figure ceiling) {
    return alike(Plain.LEAST, unit, List.of(this, ceiling));
  }

  public Figure atLeast(Figure floor) {
    return alike(Plain.GREATEST, unit, List.of(this, floor));
  }

  public Figure notBelowZero() {
    return atLeast(zero(unit));
  }

  /** The same quantity in another unit of its kind: {@code rate.in(Unit.ONE)} turns 9 % to 0.09. */
  public Figure in(Unit target) {
    return unit.equals(target)
        ? this
        : computed(new Operation.Conversion(unit.factorTo(target)), target, List.of(this));
  }

  /** Rounds half up, as the cited provision asks. */
  public Figure rounded(int decimals, Citation citation) {
    return rounded(decimals, RoundingMode.HALF_UP, citation);
  }

  public Figure rounded(int decimals, RoundingMode mode, Citation citation) {
    return computed(new Operation.Rounding(decimals, mode, citation), unit, List.of(this));
  }

  /** A power of a pure number: exact for a whole exponent, else to 34 significant digits. */
  public Figure power(Figure exponent) {
    return raised(
        exponent.value.isWhole() ? Plain.POWER : new Operation.UnroundedPower(), exponent);
  }

  /** A power of a pure number, rounded half up. Exact ties round correctly. */
  public Figure roundedPower(Figure exponent, int decimals, Citation citation) {
    return raised(new Operation.RoundedPower(decimals, citation), exponent);
  }

  /** Says why this figure was taken: the branch that applied, or how a search found it. */
  public Figure because(Text reason, Figure... grounds) {
    List<Figure> operands = Stream.concat(Stream.of(this), Stream.of(grounds)).toList();
    return computed(new Operation.Taken(reason), unit, operands);
  }

  /** Names this figure, which makes it a step of its own in the explanation. */
  public Figure as(Text label, Citation citation, Reading... readings) {
    Derivation how =
        name == null && derivation instanceof Derivation.Computed
            ? derivation
            : new Derivation.Computed(new Operation.Taken(null), List.of(this));
    return new Figure(value, unit, how, new Name(label, citation, List.of(readings)));
  }

  public boolean exceeds(Figure other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Figure other) {
    return compareTo(other) < 0;
  }

  public int signum() {
    return value.signum();
  }

  @Override
  public int compareTo(Figure other) {
    other.require(unit, "compare");
    return value.compareTo(other.value);
  }

  public Rational value() {
    return value;
  }

  /** For figures that count something, such as years to loop over. */
  public int wholeValue() {
    return value.decimal().intValueExact();
  }

  /** The value as it is written out, with the trailing zeros that a rounding gave it. */
  public BigDecimal decimal() {
    if (derivation instanceof Derivation.Unexplained unexplained) {
      return value.rounded(unexplained.decimals(), RoundingMode.HALF_UP);
    } else if (derivation instanceof Derivation.Computed computed) {
      if (computed.operation() instanceof Operation.Taken) {
        return computed.operands().get(0).decimal();
      } else if (computed.operation() instanceof Operation.Rounding rounding) {
        return value.decimal().setScale(Math.max(0, rounding.decimals()));
      } else if (computed.operation() instanceof Operation.RoundedPower power) {
        return value.decimal().setScale(Math.max(0, power.decimals()));
      }
    }
    return value.decimal();
  }

  public Unit unit() {
    return unit;
  }

  public Derivation derivation() {
    return derivation;
  }

  public List<Figure> operands() {
    return derivation instanceof Derivation.Computed computed ? computed.operands() : List.of();
  }

  public Optional<Name> name() {
    return Optional.ofNullable(name);
  }

  @Override
  public String toString() {
    return (decimal().toPlainString() + " " + unit).strip();
  }

  private Figure raised(Operation operation, Figure exponent) {
    require(Unit.ONE, "raise");
    exponent.require(Unit.ONE, "raise");
    if (exponent.value.numerator().abs().compareTo(LARGEST_EXPONENT) > 0
        || exponent.value.denominator().compareTo(LARGEST_ROOT) > 0) {
      throw new Incalculable(Problem.EXPONENT_TOO_LARGE, exponent);
    } else if (signum() < 0 && operation != Plain.POWER) {
      throw new Incalculable(Problem.NEGATIVE_ROOT, this);
    } else if (signum() == 0 && exponent.signum() < 0) {
      throw new Incalculable(Problem.ZERO_DIVISOR, this);
    }
    return computed(operation, Unit.ONE, List.of(this, exponent));
  }

  private Figure percentAsRatio() {
    return unit.equals(Unit.PERCENT) ? in(Unit.ONE) : this;
  }

  private void require(Unit expected, String action) {
    if (!unit.equals(expected)) {
      throw new UnitMismatch(action, expected, unit);
    }
  }
}
