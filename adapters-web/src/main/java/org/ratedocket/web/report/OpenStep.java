package org.ratedocket.web.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.FormulaText;
import org.ratedocket.application.calculation.LegalTerm;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.web.page.Pages;

/**
 * A figure opened into its formula, its numbers and its article.
 *
 * @param inNames empty for an input, a count or a parameter
 * @param unlisted how many operands are left for the step's own page
 */
public record OpenStep(
    Step step,
    String href,
    String inNames,
    String inNumbers,
    List<Operand> operands,
    int unlisted,
    List<Report.TakenReading> readings) {
  private static final int OPERANDS_AT_FIRST = 20;

  /** A figure in the formula. One that was calculated can be opened in turn. */
  public record Operand(Step step, String href, @Nullable LegalTerm legal) {
    public boolean isCalculated() {
      return step.formula() != null;
    }

    public String origin() {
      return OpenStep.origin(step);
    }
  }

  public static OpenStep brief(Calculation calculation, int id) {
    return of(calculation, id, OPERANDS_AT_FIRST);
  }

  static OpenStep of(Calculation calculation, int id, int mostOperands) {
    Report report = calculation.report();
    Step step = report.steps().get(id);
    Expression formula = step.formula();
    String steps = calculation.base() + "/steps/";
    List<Integer> operands = step.operands();
    return new OpenStep(
        step,
        steps + id,
        formula == null ? "" : FormulaText.inNames(formula, report, Wording.READER),
        formula == null ? "" : FormulaText.inNumbers(formula, report, Wording.READER),
        operands.stream()
            .limit(mostOperands)
            .map(report.steps()::get)
            .map(each -> new Operand(each, steps + each.id(), calculation.legal(each.label())))
            .toList(),
        Math.max(0, operands.size() - mostOperands),
        report.readingsBehind(step));
  }

  public String origin() {
    return origin(step);
  }

  /** Whether the numbers filled in are more than the value itself. */
  public boolean hasArithmetic() {
    return !inNumbers.equals(step.withUnit());
  }

  public String inFull() {
    return Pages.word("inFull", Wording.READER.language().respell(step.value(), Language.ENGLISH));
  }

  public boolean isOwn(Report.TakenReading reading) {
    return step.readings().contains(reading.id());
  }

  private static String origin(Step step) {
    return switch (step.origin()) {
      case INPUT -> step.notes().isEmpty() ? Pages.word("originInput") : "";
      case COUNT -> Pages.word("originCount");
      case PARAMETER, FORMULA -> "";
    };
  }
}
