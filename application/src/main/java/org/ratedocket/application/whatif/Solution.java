package org.ratedocket.application.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * What a search found. Each point was calculated in full, so an answer can be checked by entering
 * it.
 *
 * @param answer null if there is none among the values tried
 * @param beyond the neighbouring value, on the other side of the target; null if there is none
 * @param lowest of the values that could be calculated
 */
public record Solution(
    Goal goal,
    Verdict verdict,
    @Nullable Point answer,
    @Nullable Point beyond,
    Rational lowest,
    Rational highest) {
  /** How the search ended. */
  public enum Verdict {
    /** The answer meets the condition. */
    FOUND,
    /** The result passes the target between the answer and the next value, without equalling it. */
    CLOSEST,
    /** The condition holds, and was not seen to end on that side. */
    UNBOUNDED,
    NONE
  }

  /** A value of the lever, and the figure or boolean that it gives. */
  public record Point(Rational value, Object result) {}

  public Optional<Change> change() {
    return Optional.ofNullable(answer)
        .map(point -> new Change(goal.lever(), point.value().toString()));
  }

  public Text summary() {
    if (answer == null) {
      return Levers.LABELS.text(
          "solved." + Codes.of(verdict),
          goal.lever().label(),
          goal.gauge().label(),
          goal.requirement(),
          shown(lowest),
          shown(highest));
    }
    return Levers.LABELS.text(
        "solved." + Codes.of(verdict == Verdict.FOUND ? goal.want() : verdict),
        goal.lever().label(),
        goal.gauge().label(),
        goal.requirement(),
        shown(answer.value()));
  }

  /** What the answer and its neighbour give. */
  public List<Text> proof() {
    return Stream.concat(Stream.ofNullable(answer), Stream.ofNullable(beyond))
        .map(
            point ->
                Levers.LABELS.text(
                    "solved.point",
                    shown(point.value()),
                    goal.gauge().label(),
                    point.result() instanceof Figure figure
                        ? Figure.constant(figure.value(), figure.unit())
                        : goal.gauge().field().shown(point.result().toString())))
        .toList();
  }

  private Object shown(Rational value) {
    return goal.lever().shown(value.toString());
  }
}
