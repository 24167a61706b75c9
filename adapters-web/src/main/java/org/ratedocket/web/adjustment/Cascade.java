package org.ratedocket.web.adjustment;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A waterfall as a table, and as a chart where it adds up. */
public record Cascade(Waterfall waterfall, Allowance allowance) {
  /**
   * A line of the table.
   *
   * @param what the places that an adjustment changed
   */
  public record Line(Link name, String what, String effect, String result, boolean total) {}

  public List<Line> lines() {
    Waterfall.Sum sum = waterfall.sum().orElse(null);
    List<Line> lines = new ArrayList<>();
    lines.add(total("sideClaimed", "", shown(waterfall.claimed(), sum)));
    for (int at = 0; at < waterfall.lines().size(); at++) {
      Waterfall.Line line = waterfall.lines().get(at);
      String effect =
          sum != null
              ? Beside.signed(sum.effects().get(at))
              : Pages.word(
                  Objects.equals(line.before(), line.after()) ? "moveNone" : "moveChanged");
      lines.add(new Line(name(line), what(line), effect, shown(line.after(), sum), false));
    }
    if (sum != null && sum.rounding().signum() != 0) {
      lines.add(
          new Line(
              new Link(Pages.word("waterfallRounding"), null),
              Pages.word("waterfallRoundingIs"),
              Beside.signed(sum.rounding()),
              "",
              false));
    }
    lines.add(total("sideAllowed", difference(), shown(waterfall.allowed(), sum)));
    return lines;
  }

  public String claimed() {
    return withUnit(waterfall.claimed());
  }

  public String allowed() {
    return withUnit(waterfall.allowed());
  }

  /** Empty where the result does not add up. */
  public String difference() {
    return waterfall
        .sum()
        .map(sum -> Beside.signed(sum.allowed().subtract(sum.claimed())))
        .orElse("");
  }

  public @Nullable WaterfallChart chart() {
    return waterfall.sum().map(sum -> WaterfallChart.of(waterfall, sum)).orElse(null);
  }

  static Link name(Waterfall.Line line) {
    return line.number() == 0
        ? new Link(Pages.word("waterfallRecalculated"), null)
        : new Link(Pages.word("adjustmentNumbered", line.number()), "#adjustment-" + line.number());
  }

  private String what(Waterfall.Line line) {
    if (line.number() == 0) {
      return Pages.word("waterfallRecalculatedIs", allowance.report().revision());
    }
    List<Allowance.Change> changes = allowance.adjustments().get(line.number() - 1).changes();
    return Pages.word("placeAndOthers", changes.get(0).where(), changes.size() - 1);
  }

  private String withUnit(Allowance.@Nullable Level level) {
    return Wording.withUnit(
        shown(level, waterfall.sum().orElse(null)), level == null ? "" : waterfall.unit());
  }

  private static Line total(String key, String effect, String result) {
    return new Line(new Link(Pages.word(key), null), "", effect, result, true);
  }

  private static String shown(Allowance.@Nullable Level level, Waterfall.@Nullable Sum sum) {
    if (level == null) {
      return Pages.word("notGiven");
    }
    return sum == null
        ? level.shown()
        : Pages.say(level.exact().rounded(sum.claimed().scale(), RoundingMode.HALF_UP));
  }
}
