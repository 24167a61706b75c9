package org.ratedocket.web.dossier;

import java.util.List;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.FormulaText;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Wording;

/**
 * A step of an explanation, for a page that cannot open figures in place.
 *
 * @param forms its formula in names, then with the numbers filled in
 * @param from the steps in its formula
 */
public record ShownStep(Step step, List<String> forms, List<Step> from, List<String> readings) {
  private static final int MOST_LINKS = 8;

  static List<ShownStep> in(Report report) {
    return report.steps().stream().map(step -> of(step, report)).toList();
  }

  private static ShownStep of(Step step, Report report) {
    Expression formula = step.formula();
    return new ShownStep(
        step,
        formula == null
            ? List.of()
            : List.of(
                FormulaText.inNames(formula, report, Wording.READER),
                FormulaText.inNumbers(formula, report, Wording.READER)),
        step.operands().stream().limit(MOST_LINKS).map(report.steps()::get).toList(),
        report.readings().stream()
            .filter(reading -> step.readings().contains(reading.id()))
            .map(Report.TakenReading::title)
            .toList());
  }
}
