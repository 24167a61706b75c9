package org.ratedocket.web.workbook;

/**
 * What a spreadsheet's binary arithmetic gives for a figure, and a bound on how far that is from
 * the exact value. The bound says which digits of the figure can be trusted.
 */
record Estimate(double value, double error) {
  private static final double LAST_BIT = Math.ulp(1.0) / 2;
  private static final int DIGITS = 15;

  /** Finer than this, a step's value is itself cut off. */
  private static final int MOST_DECIMALS = 17;

  static Estimate of(double value) {
    return after(value, 0);
  }

  private static Estimate after(double value, double inherited) {
    return new Estimate(value, inherited + Math.abs(value) * LAST_BIT);
  }

  Estimate plus(Estimate other) {
    return after(value + other.value, error + other.error);
  }

  Estimate negated() {
    return new Estimate(-value, error);
  }

  Estimate magnitude() {
    return new Estimate(Math.abs(value), error);
  }

  Estimate times(Estimate other) {
    return after(
        value * other.value, error * Math.abs(other.value) + other.error * Math.abs(value));
  }

  Estimate over(Estimate other) {
    double quotient = value / other.value;
    return after(quotient, (error + other.error * Math.abs(quotient)) / Math.abs(other.value));
  }

  Estimate least(Estimate other) {
    return new Estimate(Math.min(value, other.value), Math.max(error, other.error));
  }

  Estimate greatest(Estimate other) {
    return negated().least(other.negated()).negated();
  }

  Estimate power(Estimate exponent) {
    double power = Math.pow(value, exponent.value);
    if (value == 0) {
      return after(power, exponent.value > 0 ? Math.pow(error, exponent.value) : 0);
    }
    double relative =
        Math.abs(exponent.value * error / value)
            + Math.abs(Math.log(Math.abs(value))) * exponent.error
            + LAST_BIT;
    return after(power, Math.abs(power) * relative);
  }

  /** The most decimals at which rounding still wipes out the error; negative for a huge figure. */
  int sureDecimals() {
    double shown = DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
    double sure = Math.floor(-Math.log10(4 * error));
    return (int) Math.max(-300, Math.min(MOST_DECIMALS, Math.min(shown, sure)));
  }

  /** Whether this is that exact value, as far as can be told. */
  boolean agreesWith(double exact) {
    return Math.abs(value - exact) < Math.pow(10, -sureDecimals()) / 2;
  }
}
