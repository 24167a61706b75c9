package org.ratedocket.web.dashboard;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Pages;

/** A filing's main result as it was claimed, and as it was allowed if it has been. */
public record Claim(Card card) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public Submission.@Nullable Headline claimed() {
    return card.headline();
  }

  public Submission.@Nullable Headline allowed() {
    return card.allowed();
  }

  /** Allowed less claimed, where both are numbers in one unit. */
  Optional<BigDecimal> difference() {
    return number(claimed()).flatMap(from -> allowedAlike().map(to -> to.subtract(from)));
  }

  /** Empty unless it can be set against the claim. */
  Optional<BigDecimal> allowedAlike() {
    Submission.Headline claimed = claimed();
    Submission.Headline allowed = allowed();
    return claimed != null && allowed != null && claimed.unit().equals(allowed.unit())
        ? number(allowed)
        : Optional.empty();
  }

  /** Empty where there is none to show. Large sums are shown to two decimals, the rest to six. */
  public String change() {
    return difference()
        .map(
            exact -> {
              BigDecimal shown =
                  exact.abs().compareTo(HUNDRED) >= 0
                      ? exact.setScale(2, RoundingMode.HALF_UP)
                      : exact.round(new MathContext(6)).stripTrailingZeros();
              return exact.signum() == 0
                  ? Pages.word("allowedInFull")
                  : Wording.withUnit(signed(shown), requireNonNull(claimed()).unit());
            })
        .orElse("");
  }

  /** The difference as a share of the claim; empty where there is none. */
  public String share() {
    return number(claimed())
        .filter(claimed -> claimed.signum() != 0)
        .flatMap(
            claimed ->
                difference()
                    .filter(exact -> exact.signum() != 0)
                    .map(
                        exact ->
                            exact.multiply(HUNDRED).divide(claimed.abs(), 2, RoundingMode.HALF_UP)))
        .map(percent -> Pages.word("shareOfClaim", signed(percent)))
        .orElse("");
  }

  static Optional<BigDecimal> number(Submission.@Nullable Headline headline) {
    return Optional.ofNullable(headline)
        .map(Submission.Headline::value)
        .filter(NUMBER.asMatchPredicate())
        .map(BigDecimal::new);
  }

  private static String signed(BigDecimal number) {
    return (number.signum() > 0 ? "+" : "") + Pages.say(number);
  }
}
