package org.ratedocket.domain.form;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.text.Text;

/**
 * A number in a unit. It may not be negative unless {@link #signed} says so.
 *
 * @param usual outside this range a value is accepted with a warning
 */
public record Amount(
    Unit unit,
    @Nullable Rational least,
    boolean leastExcluded,
    @Nullable Rational most,
    boolean wholeOnly,
    @Nullable Range usual)
    implements Kind<Figure> {

  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** Both ends included. */
  public record Range(Rational low, Rational high) {}

  public static Amount in(Unit unit) {
    return new Amount(unit, Rational.ZERO, false, null, false, null);
  }

  public Amount signed() {
    return new Amount(unit, null, false, most, wholeOnly, usual);
  }

  public Amount positive() {
    return above("0");
  }

  public Amount above(String limit) {
    return new Amount(unit, Rational.of(limit), true, most, wholeOnly, usual);
  }

  public Amount atLeast(String limit) {
    return new Amount(unit, Rational.of(limit), false, most, wholeOnly, usual);
  }

  public Amount atMost(String limit) {
    return new Amount(unit, least, leastExcluded, Rational.of(limit), wholeOnly, usual);
  }

  public Amount whole() {
    return new Amount(unit, least, leastExcluded, most, true, usual);
  }

  /** Catches the wrong unit: kilograms for tonnes, 0.09 for 9 %. Zero is never doubted. */
  public Amount usually(String low, String high) {
    Range range = new Range(Rational.of(low), Rational.of(high));
    return new Amount(unit, least, leastExcluded, most, wholeOnly, range);
  }

  @Override
  public Figure read(String text) {
    Rational value = Rational.of(TypedNumber.read(withoutUnit(text)));
    if (least != null && value.compareTo(least) < (leastExcluded ? 1 : 0)) {
      String key = leastExcluded ? "notAbove" : least.signum() == 0 ? "negative" : "belowLeast";
      throw new Unreadable(Labels.FORM.text(key, figure(value), figure(least)));
    } else if (most != null && value.compareTo(most) > 0) {
      throw new Unreadable(Labels.FORM.text("aboveMost", figure(value), figure(most)));
    } else if (wholeOnly && !value.isWhole()) {
      throw new Unreadable(Labels.FORM.text("notWhole", new Spelt(text)));
    }
    return figure(value);
  }

  @Override
  public String write(Figure value) {
    return value.decimal().toPlainString();
  }

  /** The one spelling of a readable text. Its decimals are kept: "12,50" is "12.50". */
  String respell(String text) {
    return TypedNumber.read(withoutUnit(text)).toPlainString();
  }

  /** Why a readable value may still be a mistake. */
  Optional<Text> doubt(Rational value, String text) {
    if (unit.isMoney() && LIKE_THOUSANDS.matcher(withoutUnit(text).strip()).matches()) {
      return Optional.of(Labels.FORM.text("likeThousands", new Spelt(text), text.replace(".", "")));
    } else if (usual == null
        || value.signum() == 0
        || (value.compareTo(usual.low()) >= 0 && value.compareTo(usual.high()) <= 0)) {
      return Optional.empty();
    }
    boolean fraction = unit.equals(Unit.PERCENT) && value.abs().compareTo(Rational.ONE) <= 0;
    return Optional.of(
        Labels.FORM.text(
            fraction ? "likeFraction" : "unusual",
            figure(value),
            figure(usual.low()),
            figure(usual.high())));
  }

  private String withoutUnit(String text) {
    boolean bare = true;
    for (int i = 0; bare && i < text.length(); i++) {
      bare = text.charAt(i) == '.' || Character.isDigit(text.charAt(i));
    }
    String symbol = bare ? "" : unit.symbol();
    int before = text.length() - symbol.length();
    // "light" is not "ligh" tonnes.
    return !symbol.isEmpty()
            && before > 0
            && text.endsWith(symbol)
            && !Character.isLetter(text.charAt(before - 1))
        ? text.substring(0, before)
        : text;
  }

  private Figure figure(Rational value) {
    return Figure.constant(value, unit);
  }
}
