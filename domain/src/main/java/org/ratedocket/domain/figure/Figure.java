package org.ratedocket.domain.figure;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  private static final Derivation CONSTANT = new Derivation.Constant();
  private static final Operation UNCHANGED = new Operation.Taken(null);

  /** Where a figure was entered or measured. It is asked only when that is explained or blamed. */
  public interface Source {
    Derivation derivation();

    Name name();
  }

  private final Rational value;
  private final Unit unit;
  // A source, if there is one, stands for both of these.
  private final @Nullable Derivation derivation;
  private final @Nullable Name name;
  private final @Nullable Source source;
  private final List<Reading> readings;

  private Figure(
      Rational value,
      Unit unit,
      Derivation derivation,
      @Nullable Name name,
      List<Reading> readings) {
    Effort.spend(1);
    this.value = value;
    this.unit = unit;
    this.derivation = derivation;
    this.name = name;
    this.source = null;
    this.readings = readings;
  }

  private Figure(Rational value, Unit unit, Source source) {
    Effort.spend(1);
    this.value = value;
    this.unit = unit;
    this.derivation = null;
    this.name = null;
    this.source = source;
    this.readings = List.of();
  }

  /** A number that belongs to the arithmetic. One that the law chose is a parameter instead. */
  public static Figure of(long number) {
    return constant(Rational.of(number), Unit.ONE);
  }

  public static Figure zero(Unit unit) {
    return constant(Rational.ZERO, unit);
  }

  public static Figure constant(Rational value, Unit unit) {
    return new Figure(value, unit, CONSTANT, null, List.of());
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
    return new Figure(value, unit, source, name, name.readings());
  }

  public static Figure entered(Rational value, Unit unit, Source source) {
    return new Figure(value, unit, source);
  }

  static Figure computed(Operation operation, Unit unit, List<Figure> operands) {
    Rational[] values = new Rational[operands.size()];
    List<Reading> readings = List.of();
    int next = 0;
    for (Figure operand : operands) {
      values[next++] = operand.value;
      readings = union(readings, operand.readings);
    }
    Derivation how = new Derivation.Computed(operation, List.copyOf(operands));
    return new Figure(operation.apply(Arrays.asList(values)), unit, how, null, readings);
  }

  /** Most operations have two operands, and need no list of their values. */
  private static Figure computed(Plain operation, Unit unit, Figure left, Figure right) {
    return new Figure(
        operation.apply(left.value, right.value),
        unit,
        new Derivation.Computed(operation, List.of(left, right)),
        null,
        union(left.readings, right.readings));
  }

  /** An operation on figures that must share one unit. */
  static Figure alike(Plain operation, Unit unit, List<Figure> operands) {
    operands.forEach(operand -> operand.require(unit, "combine"));
    return computed(operation, unit, operands);
  }

  private Figure alike(Plain operation, Figure other) {
    other.require(unit, "combine");
    return computed(operation, unit, this, other);
  }

  public Figure plus(Figure other) {
    return alike(Plain.SUM, other);
  }

  public Figure minus(Figure other) {
    return alike(Plain.DIFFERENCE, other);
  }

  /** A percentage of a quantity is in the quantity's unit; times a pure number it stays one. */
  public Figure times(Figure other) {
    Figure right = unit.equals(Unit.ONE) ? other : other.percentAsRatio();
    Figure left = right.unit.equals(Unit.ONE) ? this : percentAsRatio();
    return computed(Plain.PRODUCT, left.unit.times(right.unit), left, right);
  }

  public Figure over(Figure divisor) {
    if (divisor.signum() == 0) {
      throw new Incalculable(Problem.ZERO_DIVISOR, divisor);
    }
    Figure right = unit.equals(Unit.PERCENT) ? divisor : divisor.percentAsRatio();
    return computed(Plain.QUOTIENT, unit.per(right.unit), this, right);
  }

  public Figure negated() {
    return computed(Plain.NEGATION, unit, List.of(this));
  }

  public Figure magnitude() {
    return computed(Plain.MAGNITUDE, unit, List.of(this));
  }

  public Figure atMost(Figure ceiling) {
    return alike(Plain.LEAST, ceiling);
  }

  public Figure atLeast(Figure floor) {
    return alike(Plain.GREATEST, floor);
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
    Figure[] operands = new Figure[1 + grounds.length];
    operands[0] = this;
    System.arraycopy(grounds, 0, operands, 1, grounds.length);
    return computed(new Operation.Taken(reason), unit, List.of(operands));
  }

  /** Names this figure, which makes it a step of its own in the explanation. */
  public Figure as(Text label, Citation citation, Reading... readings) {
    Derivation how =
        name == null && derivation instanceof Derivation.Computed
            ? derivation
            : new Derivation.Computed(UNCHANGED, List.of(this));
    Name named = new Name(label, citation, List.of(readings));
    return new Figure(value, unit, how, named, union(this.readings, named.readings()));
  }

  /** The same value, written in the same way, with nothing behind it. */
  public Figure unexplained(Text label, Citation citation) {
    Derivation how = new Derivation.Unexplained(leastDecimals());
    return new Figure(value, unit, how, new Name(label, citation, List.of()), List.of());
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
    BigDecimal decimal = value.decimal();
    return decimal.setScale(Math.max(decimal.scale(), leastDecimals()));
  }

  private int leastDecimals() {
    if (derivation instanceof Derivation.Unexplained unexplained) {
      return unexplained.leastDecimals();
    } else if (derivation instanceof Derivation.Computed computed) {
      if (computed.operation() instanceof Operation.Taken) {
        return computed.operands().get(0).leastDecimals();
      } else if (computed.operation() instanceof Operation.Rounding rounding) {
        return rounding.decimals();
      } else if (computed.operation() instanceof Operation.RoundedPower power) {
        return power.decimals();
      }
    }
    return 0;
  }

  public Unit unit() {
    return unit;
  }

  public Derivation derivation() {
    return source == null ? requireNonNull(derivation) : source.derivation();
  }

  public List<Figure> operands() {
    return derivation instanceof Derivation.Computed computed ? computed.operands() : List.of();
  }

  public Optional<Name> name() {
    return Optional.ofNullable(source == null ? name : source.name());
  }

  /** Those on which this figure rests, by its own name or through any figure behind it. */
  public List<Reading> readings() {
    return readings;
  }

  @Override
  public String toString() {
    return (decimal().toPlainString() + " " + unit).strip();
  }

  private Figure raised(Operation operation, Figure exponent) {
    require(Unit.ONE, "raise");
    exponent.require(Unit.ONE, "raise");
    if (!Roots.canRaiseTo(exponent.value)) {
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

  private static List<Reading> union(List<Reading> some, List<Reading> others) {
    return others.isEmpty() ? some : some.isEmpty() ? others : merged(some, others);
  }

  private static List<Reading> merged(List<Reading> some, List<Reading> others) {
    List<Reading> all = some;
    for (int i = 0; i < others.size(); i++) {
      if (!all.contains(others.get(i))) {
        Reading[] longer = all.toArray(new Reading[all.size() + 1]);
        longer[all.size()] = others.get(i);
        all = List.of(longer);
      }
    }
    return all;
  }
}
