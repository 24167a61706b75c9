package org.ratedocket.domain.regime.us.loop;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2001;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.TERMS;
import static org.ratedocket.domain.regime.us.loop.Report.WORKING_LOOPS;

import java.util.List;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;

/** The expense adjustment: the part of a high loop cost that moves to the interstate side. */
final class Adjustment {
  private static final Parameter MOST_LOOPS = of("adjustmentUpTo", ONE, "200000", "");
  private static final Parameter LOWER_THRESHOLD = of("lowerThreshold", PERCENT, "115", "(1)");
  private static final Parameter LOWER_SHARE = of("lowerTierShare", PERCENT, "65", "(1)");
  private static final Parameter UPPER_THRESHOLD = of("upperThreshold", PERCENT, "150", "(2)");
  private static final Parameter UPPER_SHARE = of("upperTierShare", PERCENT, "75", "(2)");
  static final List<Parameter> PARAMETERS =
      List.of(MOST_LOOPS, LOWER_THRESHOLD, LOWER_SHARE, UPPER_THRESHOLD, UPPER_SHARE);

  static final Field<Figure> EXPENSE_ADJUSTMENT =
      TERMS.amount("expenseAdjustment", USD).optional().addingUp();

  private Adjustment() {}

  static void show(Figure costPerLoop, Figure average, Inputs report, Worksheet sheet) {
    Edition edition = Report.edition(report);
    Citation whole = edition.adjustment("");
    Figure loops = report.get(WORKING_LOOPS);
    if (loops.exceeds(sheet.get(MOST_LOOPS))) {
      sheet.add(
          Finding.warning(TERMS.text("tooLargeForAdjustment", sheet.get(MOST_LOOPS)))
              .at(WORKING_LOOPS.place())
              .under(whole));
      return;
    }
    Citation first = edition.adjustment("(1)");
    Citation second = edition.adjustment("(2)");
    Figure lower =
        average.times(sheet.get(LOWER_THRESHOLD)).as(TERMS.text("lowerThreshold"), first);
    Figure upper =
        average.times(sheet.get(UPPER_THRESHOLD)).as(TERMS.text("upperThreshold"), second);
    Figure between =
        costPerLoop.atMost(upper).minus(lower).notBelowZero().as(TERMS.text("costBetween"), first);
    Figure above = costPerLoop.minus(upper).notBelowZero().as(TERMS.text("costAbove"), second);
    Figure perLoop =
        between
            .times(sheet.get(LOWER_SHARE))
            .plus(above.times(sheet.get(UPPER_SHARE)))
            .as(TERMS.text("adjustmentPerLoop"), whole);
    sheet.put(EXPENSE_ADJUSTMENT, perLoop.times(loops), whole);

    sheet.note(
        perLoop.signum() > 0
            ? TERMS.text("fundCapNotModelled")
            : TERMS.text("noAdjustment", costPerLoop, lower),
        whole);
  }

  private static Parameter of(String name, Unit unit, String value, String paragraph) {
    return TERMS.parameter(name, unit).from("1988-01-01", value, OF_2001.adjustment(paragraph));
  }
}
