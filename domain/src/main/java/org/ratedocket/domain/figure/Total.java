package org.ratedocket.domain.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sum that grows row by row. Terms with no history, as in bulk, are added up and let go. */
public final class Total {
  private final Unit unit;
  private final List<Figure> terms = new ArrayList<>();
  private @Nullable Figure firstUnexplained;
  private Rational unexplained = Rational.ZERO;

  public Total(Unit unit) {
    this.unit = unit;
  }

  public void add(Figure term) {
    if (!(term.derivation() instanceof Derivation.Unexplained)) {
      terms.add(term);
      return;
    } else if (!term.unit().equals(unit)) {
      throw new UnitMismatch("combine", unit, term.unit());
    } else if (firstUnexplained == null) {
      firstUnexplained = term;
    }
    unexplained = unexplained.plus(term.value());
  }

  public boolean isEmpty() {
    return terms.isEmpty() && firstUnexplained == null;
  }

  public Figure sum() {
    Stream<Figure> rest =
        Stream.ofNullable(firstUnexplained)
            .map(
                first ->
                    Figure.given(
                        unexplained, unit, first.derivation(), first.name().orElseThrow()));
    return Figures.sum(unit, Stream.concat(terms.stream(), rest).toList());
  }
}
