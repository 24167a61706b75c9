package org.ratedocket.application.filing;

import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.domain.filing.Draft;

/** Gives a draft what does not come from those who type it. */
record Supplies(Archive archive, Catalogue catalogue) {

  Drawing drawing(FilingView view, Draft draft) {
    return Drawing.from(archive.datasets(), view.type(), view.period(), draft.entries());
  }
}
