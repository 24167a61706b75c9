package org.ratedocket.domain.figure;

import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;

/** One step of arithmetic. A figure's value is only ever what its operation gave. */
public sealed interface Operation {
  Rational apply(List<Rational> operands);

  /** Operations that need nothing but their operands. */
  enum Plain implements Operation {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    MEAN,
    LEAST,
    GREATEST,
    NEGATION,
    MAGNITUDE,
    /** The first operand to the power of the second, a whole number. */
    POWER;

    @Override
    public Rational apply(List<Rational> operands) {
      return switch (this) {
        case SUM, DIFFERENCE, PRODUCT, QUOTIENT, LEAST, GREATEST, POWER -> {
          Rational result = operands.get(0);
          for (int i = 1; i < operands.size(); i++) {
            result = apply(result, operands.get(i));
          }
          yield result;
        }

        case MEAN -> SUM.apply(operands).over(Rational.of(operands.size()));

        case NEGATION -> operands.get(0).negate();
        case MAGNITUDE -> operands.get(0).abs();
      };
    }

    Rational apply(Rational left, Rational right) {
      return switch (this) {
        case SUM -> left.plus(right);
        case DIFFERENCE -> left.minus(right);
        case PRODUCT -> left.times(right);
        case QUOTIENT -> left.over(right);
        case LEAST -> left.compareTo(right) <= 0 ? left : right;
        case GREATEST -> left.compareTo(right) >= 0 ? left : right;
        case POWER -> left.pow(right.numerator().intValueExact());
        case MEAN, NEGATION, MAGNITUDE -> apply(List.of(left, right));
      };
    }
  }

  /** The first operand unchanged. Any others are the grounds on which it was taken. */
  record Taken(@Nullable Text because) implements Operation {
    @Override
    public Rational apply(List<Rational> operands) {
      return operands.get(0);
    }
  }

  /** The same quantity in another unit. */
  record Conversion(Rational factor) implements Operation {
    @Override
    public Rational apply(List<Rational> operands) {
      return operands.get(0).times(factor);
    }
  }

  /** Rounding that a provision asks for. */
  record Rounding(int decimals, RoundingMode mode, Citation citation) implements Operation {
    @Override
    public Rational apply(List<Rational> operands) {
      return Rational.of(operands.get(0).rounded(decimals, mode));
    }
  }

  /** A fractional power and its rounding half up, as one step so that nothing rounds twice. */
  record RoundedPower(int decimals, Citation citation) implements Operation {
    @Override
    public Rational apply(List<Rational> operands) {
      return Rational.of(Roots.power(operands.get(0), operands.get(1), decimals));
    }
  }

  /** A fractional power that the law leaves unrounded, kept to 34 significant digits. */
  record UnroundedPower() implements Operation {
    @Override
    public Rational apply(List<Rational> operands) {
      return Rational.of(Roots.significantPower(operands.get(0), operands.get(1)));
    }
  }
}
