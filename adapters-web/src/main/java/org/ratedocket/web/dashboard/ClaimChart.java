package org.ratedocket.web.dashboard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.web.chart.Scale;
import org.ratedocket.web.page.Pages;

/**
 * Claimed and allowed as pairs of bars, one pair for each period, on a scale that includes zero.
 * Positions are percentages of the plot.
 */
public record ClaimChart(String label, String zero, List<Pair> pairs) {
  private static final int MOST_PAIRS = 12;

  /** {@code allowed} is null where nothing was. */
  public record Pair(
      String period, Claim claim, Scale.Span claimed, Scale.@Nullable Span allowed) {}

  /** One for each result and unit, since unlike ones share no scale. Takes the latest first. */
  static List<ClaimChart> of(List<Claim> claims) {
    Map<List<String>, List<Claim>> alike = new LinkedHashMap<>();
    for (Claim claim : claims) {
      Submission.Headline claimed = claim.claimed();
      if (claimed != null && Claim.number(claimed).isPresent()) {
        List<Claim> same =
            alike.computeIfAbsent(
                List.of(claimed.label(), claimed.unit()), unused -> new ArrayList<>());
        if (same.size() < MOST_PAIRS) {
          same.add(0, claim);
        }
      }
    }
    return alike.entrySet().stream()
        .map(same -> of(same.getKey().get(0), same.getValue()))
        .toList();
  }

  private static ClaimChart of(String label, List<Claim> claims) {
    List<BigDecimal> amounts =
        claims.stream()
            .flatMap(claim -> Stream.of(Claim.number(claim.claimed()), claim.allowedAlike()))
            .flatMap(Optional::stream)
            .toList();
    Scale scale = Scale.fromZero(amounts);
    Function<BigDecimal, Scale.Span> bar = amount -> scale.span(BigDecimal.ZERO, amount);
    return new ClaimChart(
        label,
        scale.x(BigDecimal.ZERO),
        claims.stream()
            .map(
                claim ->
                    new Pair(
                        Pages.say(claim.card().view().period().shown()),
                        claim,
                        bar.apply(Claim.number(claim.claimed()).orElseThrow()),
                        claim.allowedAlike().map(bar).orElse(null)))
            .toList());
  }
}
