package org.ratedocket.web.letter;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.FormulaText;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Answers;

/** A calculation as it is printed: results, each step, and the inputs. Very long parts are cut. */
public record Annex(Form form, Entries entries, Report report) {
  private static final int MOST_STEPS = 1_500;
  private static final int MOST_ROWS = 400;

  /** A step that was calculated, or a number that the law gives. */
  public record Line(int number, Step step, String inNames, String inNumbers) {}

  public List<Line> lines() {
    List<Step> steps = printable().toList();
    // Operands come first, so the end is what leads to the results.
    return IntStream.range(Math.max(0, steps.size() - MOST_STEPS), steps.size())
        .mapToObj(at -> line(at + 1, steps.get(at)))
        .toList();
  }

  public long linesLeftOut() {
    return Math.max(0, printable().count() - MOST_STEPS);
  }

  public List<Grid> resultTables() {
    return report.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .map(table -> Grid.of(table, Window.first(MOST_ROWS, table.rows().size()), ""))
        .toList();
  }

  public List<Answers.Answer> fields() {
    return Answers.of(form, entries, table -> "").stream()
        .flatMap(section -> section.fields().stream())
        .toList();
  }

  public List<Grid> inputTables() {
    return form.items().stream()
        .flatMap(item -> form.table(item.name()).stream())
        .filter(table -> !entries.rows(table.name()).isEmpty())
        .map(
            table ->
                Grid.of(
                    table,
                    entries.rows(table.name()),
                    Window.first(MOST_ROWS, entries.rows(table.name()).size()),
                    null))
        .toList();
  }

  private Stream<Step> printable() {
    return report.steps().stream().filter(step -> step.origin() != Step.Origin.INPUT);
  }

  private Line line(int number, Step step) {
    Expression formula = step.formula();
    String inNumbers =
        formula == null ? "" : FormulaText.inNumbers(formula, report, Wording.READER);
    return new Line(
        number,
        step,
        formula == null ? "" : FormulaText.inNames(formula, report, Wording.READER),
        inNumbers.equals(step.withUnit()) ? "" : inNumbers);
  }
}
