package org.ratedocket.application.filing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;

/**
 * Claimed against allowed, as one caller may see it.
 *
 * @param version the latest, as it was filed
 * @param decisionSha256 the seal of the decision that holds the allowance; null until there is one
 * @param lapsed for the authority alone
 */
public record AdjustedView(
    FilingView filing,
    Version version,
    Allowance allowance,
    @Nullable String decisionSha256,
    List<Lapsed> lapsed) {

  /** An adjustment that was taken back, or else was made to an earlier version. */
  public record Lapsed(Paper.Adjustment adjustment, Paper.@Nullable Retraction retraction) {}

  public Form form() {
    return filing.type().calculator().form();
  }

  /** The inputs as they stand, with rows numbered as they were filed. */
  public Amended inputs() {
    return Amended.from(version.entries())
        .with(
            allowance.adjustments().stream().flatMap(made -> made.amendments().stream()).toList());
  }

  /** Of the result with this id, or without one of the headline. Refuses an unknown id. */
  public Optional<Waterfall> waterfall(@Nullable String result) {
    return result == null
        ? Waterfall.ofHeadline(version.report(), allowance)
        : Optional.of(
            Waterfall.of(version.report(), allowance, result)
                .orElseThrow(
                    () -> new Refusal(null, Adjusting.LABELS.text("noSuchResult", result))));
  }
}
