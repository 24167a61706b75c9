package org.ratedocket.application.adjustment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance.Level;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.comparison.Result;
import org.ratedocket.domain.figure.Rational;

/**
 * How one result gets from claimed to allowed. Each line takes up where the one before ends, so the
 * lines add up exactly to the difference, and what each shows depends on their order.
 *
 * @param claimed null where the result was not given, as is {@code allowed}
 */
public record Waterfall(
    String result,
    String label,
    Report.Type type,
    String unit,
    @Nullable Level claimed,
    @Nullable Level allowed,
    List<Line> lines) {

  /**
   * What one adjustment did.
   *
   * @param number of the adjustment; 0 for what a correction of the calculator, made after the
   *     version was sealed, did to the figures as filed
   */
  public record Line(int number, @Nullable Level before, @Nullable Level after) {}

  /**
   * The sum as it is displayed, all at the same decimals: claimed, the effects and the rounding add
   * up to allowed.
   */
  public record Sum(
      BigDecimal claimed, List<BigDecimal> effects, BigDecimal rounding, BigDecimal allowed) {}

  /** The headline; of a table, its first figure that moved; without either, any that moved. */
  public static Optional<Waterfall> ofHeadline(Report claimed, Allowance allowance) {
    String headline = allowance.report().headline();
    Set<String> moved =
        effects(allowance).map(Allowance.Effect::result).collect(Collectors.toSet());
    return Stream.concat(Result.in(allowance.report()).stream(), Result.in(claimed).stream())
        .min(
            Comparator.comparing(
                    (Result result) ->
                        !headline.equals(requireNonNullElse(result.table(), result.id())))
                .thenComparing(result -> !moved.contains(result.id()))
                .thenComparing(result -> result.value().type() != Report.Type.NUMBER))
        .flatMap(result -> of(claimed, allowance, result.id()));
  }

  /** Empty if no stage has such a result. It needs no calculator. */
  public static Optional<Waterfall> of(Report claimed, Allowance allowance, String id) {
    Optional<Result> filed = find(claimed, id);
    Optional<Result> last = find(allowance.report(), id);
    Optional<Allowance.Effect> first =
        effects(allowance).filter(effect -> effect.result().equals(id)).findFirst();
    Level sealed = filed.map(Waterfall::level).orElse(null);
    Level level =
        first.isPresent() ? first.get().before() : last.map(Waterfall::level).orElse(null);
    List<Line> lines = new ArrayList<>();
    boolean recalculated = !Objects.equals(written(sealed), written(level));
    if (recalculated) {
      lines.add(new Line(0, sealed, level));
    }
    Level start = recalculated ? sealed : level;
    for (int number = 1; number <= allowance.adjustments().size(); number++) {
      Level before = level;
      for (Allowance.Effect effect : allowance.adjustments().get(number - 1).effects()) {
        level = effect.result().equals(id) ? effect.after() : level;
      }
      lines.add(new Line(number, before, level));
    }
    Level end = level;
    return last.or(() -> filed)
        .map(
            known ->
                new Waterfall(
                    id,
                    known.label(),
                    known.value().type(),
                    known.value().unit(),
                    start,
                    end,
                    lines))
        .or(
            () ->
                first.map(
                    known ->
                        new Waterfall(
                            id, known.label(), known.type(), known.unit(), start, end, lines)));
  }

  /** Whether the result is a number at every stage. One that is missing is not taken as zero. */
  public boolean addsUp() {
    return type == Report.Type.NUMBER
        && claimed != null
        && lines.stream().allMatch(line -> line.after() != null);
  }

  /** Claimed, and then the result after each line. Only of one that {@link #addsUp}. */
  public List<Level> levels() {
    return Stream.concat(
            Stream.of(requireNonNull(claimed)),
            lines.stream().map(line -> requireNonNull(line.after())))
        .toList();
  }

  /** Each line's effect, unrounded. Only of one that {@link #addsUp}. */
  public List<Rational> exactEffects() {
    List<Rational> levels = levels().stream().map(Level::exact).toList();
    return IntStream.range(1, levels.size())
        .mapToObj(at -> levels.get(at).minus(levels.get(at - 1)))
        .toList();
  }

  public Optional<Sum> sum() {
    if (!addsUp()) {
      return Optional.empty();
    }
    int decimals =
        levels().stream().mapToInt(level -> Move.decimals(level.shown())).max().orElseThrow();
    Function<Rational, BigDecimal> shown = exact -> exact.rounded(decimals, RoundingMode.HALF_UP);
    BigDecimal start = shown.apply(requireNonNull(claimed).exact());
    BigDecimal end = shown.apply(requireNonNull(allowed).exact());
    List<BigDecimal> effects = exactEffects().stream().map(shown).toList();
    return Optional.of(
        new Sum(
            start, effects, end.subtract(effects.stream().reduce(start, BigDecimal::add)), end));
  }

  private static Stream<Allowance.Effect> effects(Allowance allowance) {
    return allowance.adjustments().stream().flatMap(adjustment -> adjustment.effects().stream());
  }

  private static Optional<Result> find(Report report, String id) {
    Report holding = id.contains("/") ? report : report.withoutTables();
    return Result.in(holding).stream().filter(result -> result.id().equals(id)).findFirst();
  }

  private static Level level(Result result) {
    return new Level(result.value().value(), result.value().shown(), null);
  }

  /** Without trailing zeros, which come and go with the branch of a formula that applied. */
  private static @Nullable String written(@Nullable Level level) {
    return level == null
        ? null
        : level.value().replaceFirst("^(-?\\d+)(?:\\.0+|(\\.\\d*[1-9])0*)$", "$1$2");
  }
}
