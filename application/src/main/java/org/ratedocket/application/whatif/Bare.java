package org.ratedocket.application.whatif;

import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;

/** Figures without their history, which would keep a whole calculation in memory for each. */
final class Bare {
  private Bare() {}

  /** It still counts as calculated, so that it is shown shortened like any result. */
  static Figure of(Figure figure) {
    return Figures.sum(Figure.constant(figure.value(), figure.unit()));
  }
}
