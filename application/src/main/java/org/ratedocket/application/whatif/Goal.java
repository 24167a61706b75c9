package org.ratedocket.application.whatif;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * What is solved for.
 *
 * @param target null for a result that is a yes or no
 * @param decimals of the answer; null leaves it to the lever
 */
public record Goal(
    Lever lever,
    Want want,
    Gauge gauge,
    Condition condition,
    @Nullable Figure target,
    @Nullable Integer decimals) {
  private static final int MOST_DECIMALS = 12;

  /** Which end of the values that meet the condition. Equality takes the nearest. */
  public enum Want {
    NEAREST,
    HIGHEST,
    LOWEST
  }

  /** What the result must be. */
  public enum Condition {
    EQUAL,
    AT_MOST,
    AT_LEAST,
    YES,
    NO
  }

  /** As it was asked. A part that was left out is empty. */
  public record Typed(
      String vary, String want, String result, String condition, String target, String decimals) {}

  static Goal read(Typed typed, Levers levers, List<Gauge> gauges) {
    Lever lever = lever(typed.vary(), levers);
    Gauge gauge = Gauge.among(gauges, typed.result());
    Condition condition =
        option(
            "condition",
            typed.condition(),
            gauge.isNumber()
                ? List.of(Condition.EQUAL, Condition.AT_MOST, Condition.AT_LEAST)
                : List.of(Condition.YES, Condition.NO));
    Want want =
        condition == Condition.EQUAL
            ? Want.NEAREST
            : option("want", typed.want(), List.of(Want.HIGHEST, Want.LOWEST));
    return new Goal(
        lever,
        want,
        gauge,
        condition,
        gauge
            .field()
            .unit()
            .map(unit -> number("target", typed.target(), Amount.in(unit).signed()))
            .orElse(null),
        typed.decimals().isBlank()
            ? null
            : number(
                    "decimals",
                    typed.decimals(),
                    Amount.in(Unit.ONE).whole().atMost(Integer.toString(MOST_DECIMALS)))
                .wholeValue());
  }

  /** Such as "at most 5 EUR". */
  public Text requirement() {
    return Levers.LABELS.text("condition." + Codes.of(condition), target == null ? "" : target);
  }

  boolean isMetBy(Object result) {
    return switch (condition) {
      case EQUAL -> side(result) == 0;
      case AT_MOST -> side(result) <= 0;
      case AT_LEAST -> side(result) >= 0;
      case YES -> result.equals(true);
      case NO -> result.equals(false);
    };
  }

  /** Below, on or above the target. */
  int side(Object result) {
    return miss(result).signum();
  }

  Rational miss(Object result) {
    return ((Figure) result).value().minus(requireNonNull(target).value());
  }

  private static Lever lever(String id, Levers levers) {
    if (id.isBlank()) {
      throw new Refusal(Place.of("vary"), Levers.LABELS.text("needed.vary"));
    }
    Lever lever = levers.named(id);
    if (lever.amount().isEmpty()) {
      throw new Refusal(Place.of("vary"), Levers.LABELS.text("notANumber", lever.label()));
    }
    return lever;
  }

  /** The first is taken if none is named. */
  private static <E extends Enum<E>> E option(String name, String code, List<E> options) {
    return options.stream()
        .filter(option -> code.isEmpty() || Codes.of(option).equals(code))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Place.of(name),
                    Levers.LABELS.text(
                        "needed." + name, options.stream().map(Codes::of).toList())));
  }

  private static Figure number(String name, String typed, Amount amount) {
    if (typed.isBlank()) {
      throw new Refusal(Place.of(name), Levers.LABELS.text("needed.target"));
    }
    try {
      return amount.read(typed.strip());
    } catch (Unreadable e) {
      throw new Refusal(Place.of(name), Levers.LABELS.text("fault." + name, e.reason()));
    }
  }
}
