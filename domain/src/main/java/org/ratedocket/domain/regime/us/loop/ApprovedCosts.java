package org.ratedocket.domain.regime.us.loop;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.TERMS;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.IS_FROZEN;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.IS_PENDING;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.STATED_AVERAGE;
import static org.ratedocket.domain.regime.us.loop.NationalAverage.STUDY_AREAS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;

/**
 * The national average from the year's approved reports. A carrier gets only the average, to the
 * cent: totals, or an average of one or two competitors, would give away their figures.
 */
final class ApprovedCosts {
  private static final int FEWEST_OTHERS = 3;

  static final Supply SUPPLY =
      Supply.of(ApprovedCosts::give, STATED_AVERAGE, STUDY_AREAS, IS_PENDING);

  private ApprovedCosts() {}

  private static Supply.Given give(Circumstances report) {
    if (Draw.readable(report.entered().fields(), IS_FROZEN).orElse(false)) {
      return new Supply.Given(Entries.NONE, TERMS.text("origin.frozen"));
    }
    Collection<Precedent> areas = latestForEachArea(report.approvedForPeriod());
    long others =
        areas.stream()
            .map(area -> area.subject().organisation())
            .filter(carrier -> !carrier.equals(report.author()))
            .distinct()
            .count();
    Object year = report.period().shown();
    if (others < FEWEST_OTHERS) {
      return Supply.Given.of(IS_PENDING, true, TERMS.text("origin.pending", year, FEWEST_OTHERS));
    }
    BigDecimal cost = total(areas, area -> area.results().get(LoopCost.LOOP_COST.name()));
    BigDecimal loops = total(areas, ApprovedCosts::loops);
    return Supply.Given.of(
        STATED_AVERAGE,
        cost.divide(loops, 2, RoundingMode.HALF_UP).toPlainString(),
        TERMS.text("origin.average", year));
  }

  /** An area that was approved twice counts once. */
  private static Collection<Precedent> latestForEachArea(List<Precedent> approved) {
    return approved.stream()
        .collect(
            Collectors.toMap(
                area ->
                    List.of(
                        area.subject().organisation(),
                        area.subject().matter().toLowerCase(Locale.ROOT)),
                area -> area,
                BinaryOperator.maxBy(Comparator.comparing(Precedent::decidedAt))))
        .values();
  }

  private static String loops(Precedent area) {
    return Report.WORKING_LOOPS.tidy(
        requireNonNull(area.entries().fields().get(Report.WORKING_LOOPS.name())).text());
  }

  private static BigDecimal total(
      Collection<Precedent> areas, Function<Precedent, @Nullable String> amount) {
    return areas.stream()
        .map(area -> new BigDecimal(requireNonNull(amount.apply(area))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
