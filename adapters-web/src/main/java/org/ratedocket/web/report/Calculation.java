package org.ratedocket.web.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.LegalTerm;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * A report with the inputs that gave it, whether of a draft, a sealed version or an example.
 *
 * @param base the address under which {@link CalculationPages} serves its parts
 * @param home where those parts lead back to
 */
public record Calculation(String base, Link home, Form form, Entries entries, Report report) {
  private static final int ROWS_AT_FIRST = 24;

  /** A single result; {@code step} is null if it is not a figure. */
  public record Result(Report.Value value, @Nullable OpenStep step) {}

  public Report.@Nullable Value headline() {
    return report.headlineValue().orElse(null);
  }

  public List<Result> results() {
    return report.results().stream()
        .map(
            value ->
                new Result(value, value.step() == null ? null : OpenStep.brief(this, value.step())))
        .toList();
  }

  public List<Grid> tables() {
    return report.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .map(table -> Grid.of(table, Window.first(ROWS_AT_FIRST, table.rows().size()), base))
        .toList();
  }

  public List<Answers> answers() {
    return Answers.of(form, entries, table -> base + "/inputs/" + table.name());
  }

  public @Nullable LegalTerm legal(String label) {
    return LegalTerm.beside(label, form);
  }

  public String rules() {
    return Pages.say(report.rules().stream().map(Report.AppliedRule::name).toList());
  }
}
