package org.ratedocket.application.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.text.Text;

/**
 * What other parameters would do to one result of many filings.
 *
 * @param notInForce decisions that were left out, because an appeal suspended, varied or revoked
 *     them
 */
public record Impact(
    FilingType type, List<Change> changes, Field<?> result, List<Line> lines, int notInForce) {
  /** A result as it is, and as it would be. */
  public record Effect(Figure before, Figure after) {
    public Figure difference() {
      return after.minus(before);
    }
  }

  /**
   * One filing. It has an effect, or else the reason why it has none and is not in the total.
   *
   * @param touched whether its calculation uses any of the changed parameters
   * @param moved every result of it that would differ
   */
  public record Line(
      FilingView filing,
      boolean touched,
      boolean underOtherCode,
      List<Field<?>> moved,
      @Nullable Effect effect,
      @Nullable Text obstacle) {}

  /** The other results that would differ in any filing, since the watched one may not. */
  public List<Field<?>> alsoMoved() {
    return Impacts.results(type).stream()
        .filter(field -> !field.equals(result))
        .filter(field -> lines.stream().anyMatch(line -> line.moved().contains(field)))
        .toList();
  }

  public List<Effect> effects() {
    return lines.stream().flatMap(line -> Stream.ofNullable(line.effect())).toList();
  }

  /** Empty if the result does not add up, or if no filing has an effect, which is not a zero. */
  public Optional<Effect> total() {
    return result.addsUp()
        ? over(figures -> Figures.sum(result.unit().orElseThrow(), figures))
        : Optional.empty();
  }

  public Optional<Effect> mean() {
    return over(Figures::mean);
  }

  private Optional<Effect> over(Function<List<Figure>, Figure> combined) {
    List<Effect> effects = effects();
    return effects.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Effect(
                combined.apply(effects.stream().map(Effect::before).toList()),
                combined.apply(effects.stream().map(Effect::after).toList())));
  }
}
