package org.ratedocket.web.adjustment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.web.chart.Scale;
import org.ratedocket.web.page.Pages;

/**
 * A waterfall's bars, one under another. Places along the axis are percentages, so that it
 * stretches to any screen while its labels keep their size.
 *
 * @param cut where the axis starts; empty if that is zero
 */
public record WaterfallChart(String summary, List<Bar> bars, String cut) {
  private static final int ROW = 36;

  /**
   * One bar.
   *
   * @param look total, up or down
   * @param end where the result stands after it, from which a line leads to the next bar
   */
  public record Bar(String label, String amount, String look, int y, Scale.Span span, String end) {}

  public int height() {
    return bars.size() * ROW;
  }

  static WaterfallChart of(Waterfall waterfall, Waterfall.Sum sum) {
    List<Rational> levels = waterfall.levels().stream().map(Allowance.Level::exact).toList();
    Rational low = Collections.min(levels);
    Rational high = Collections.max(levels);
    Rational origin = origin(low, high);
    Scale scale =
        new Scale(low.decimal().min(origin.decimal()), high.decimal().max(origin.decimal()));
    List<Bar> bars = new ArrayList<>();
    add(
        bars,
        scale,
        Pages.word("sideClaimed"),
        Pages.say(sum.claimed()),
        "total",
        origin,
        levels.get(0));
    for (int at = 0; at < waterfall.lines().size(); at++) {
      add(
          bars,
          scale,
          Cascade.name(waterfall.lines().get(at)).text(),
          Beside.signed(sum.effects().get(at)),
          levels.get(at + 1).compareTo(levels.get(at)) < 0 ? "down" : "up",
          levels.get(at),
          levels.get(at + 1));
    }
    add(
        bars,
        scale,
        Pages.word("sideAllowed"),
        Pages.say(sum.allowed()),
        "total",
        origin,
        levels.get(levels.size() - 1));
    Function<BigDecimal, String> withUnit =
        number -> Wording.withUnit(Pages.say(number), waterfall.unit());
    return new WaterfallChart(
        Pages.word(
            "waterfallSummary",
            waterfall.label(),
            withUnit.apply(sum.claimed()),
            withUnit.apply(sum.allowed())),
        bars,
        origin.signum() == 0 ? "" : withUnit.apply(origin.decimal()));
  }

  /** Zero, unless the moves would then be too small to see; else a round number short of them. */
  private static Rational origin(Rational low, Rational high) {
    if (high.signum() < 0) {
      return origin(high.negate(), low.negate()).negate();
    }
    Rational moved = high.minus(low);
    if (moved.signum() == 0 || low.compareTo(moved.times(Rational.of(4))) <= 0) {
      return Rational.ZERO;
    }
    BigDecimal size = moved.decimal();
    return Rational.of(
        low.minus(moved.over(Rational.of(2)))
            .rounded(size.scale() - size.precision() + 1, RoundingMode.FLOOR));
  }

  private static void add(
      List<Bar> bars,
      Scale scale,
      String label,
      String amount,
      String look,
      Rational from,
      Rational to) {
    bars.add(
        new Bar(
            label,
            amount,
            look,
            bars.size() * ROW,
            scale.span(from.decimal(), to.decimal()),
            scale.x(to.decimal())));
  }
}
