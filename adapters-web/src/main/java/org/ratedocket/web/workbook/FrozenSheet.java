package org.ratedocket.web.workbook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;

/** What the workbook does not work out again, and where a spreadsheet's digits run out. */
final class FrozenSheet {
  private static final int MOST_GROUNDS = 30;
  private static final int DIGITS = 15;

  private final Tab tab;
  private final Report report;
  private final Cells cells;
  private String inDoubt = "0";

  FrozenSheet(Book book, Report report, Cells cells) {
    this.tab = book.add(Book.word("frozen"), Book.word("frozen.holds"), 50, 22, 70, 26);
    this.report = report;
    this.cells = cells;
  }

  void write(StepSheet steps) {
    tab.paragraph(Book.word("frozen.title"), Look.TITLE);
    tab.paragraph(Book.word("frozen.about"), Look.PLAIN);
    topic("rows");
    topic("verdicts");
    topic("solved");
    topic("branches");
    branches(steps);
    topic("counts");
    list(those(step -> step.origin() == Step.Origin.COUNT), step -> "");
    topic("digits");
    List<Step> tooFine =
        Stream.concat(those(FrozenSheet::hasTooManyDigits).stream(), steps.undecided().stream())
            .toList();
    tab.paragraph(Book.word(tooFine.isEmpty() ? "digits.enough" : "digits.short"), Look.STRONG);
    list(tooFine, step -> Book.word("exactly", step.value()));
  }

  /** A formula for the number of branches whose grounds have changed. */
  String inDoubt() {
    return inDoubt;
  }

  private void branches(StepSheet steps) {
    List<Step> taken = those(Branches::isTaken);
    if (taken.isEmpty()) {
      return;
    }
    tab.headings(Book.words("figure", "ours", "why", "stillHolds"), Set.of(1));
    Address first = tab.coming(3);
    String doubt = Status.quoted(Book.word("groundsChanged"));
    for (Step step : taken) {
      Line line = line(step, String.join(" ", step.notes()));
      List<Integer> grounds = Branches.grounds(step);
      if (grounds.isEmpty()) {
        line.blank(1);
      } else {
        String moved =
            grounds.size() > MOST_GROUNDS
                ? steps.changed() + ">0"
                : grounds.stream().map(this::moved).collect(Collectors.joining(",", "OR(", ")"));
        String same = Book.word("groundsSame");
        line.formula(
            "IF(" + moved + "," + doubt + "," + Status.quoted(same) + ")", same, Look.PLAIN);
      }
    }
    inDoubt = "COUNTIF(" + first.to(tab.last(3), "") + "," + doubt + ")";
  }

  private String moved(int id) {
    String cell = cells.address(id).from(tab.name());
    // One digit less, as a spreadsheet may cut a number within a formula to 15.
    int decimals = cells.estimate(id).sureDecimals() - 1;
    return "ROUND(" + cell + "-(" + Cells.value(report.steps().get(id)) + ")," + decimals + ")<>0";
  }

  private void list(List<Step> steps, Function<Step, String> note) {
    if (!steps.isEmpty()) {
      tab.headings(Book.words("figure", "ours", "notes"), Set.of(1));
      steps.forEach(step -> line(step, note.apply(step)));
    }
  }

  private Line line(Step step, String note) {
    return tab.line()
        .text(step.label(), Look.PLAIN)
        .text(step.withUnit(), Look.PLAIN, true)
        .text(note, Look.QUIET);
  }

  private void topic(String key) {
    tab.section(Book.word(key));
    tab.paragraph(Book.word(key + ".about"), Look.PLAIN);
  }

  private List<Step> those(Predicate<Step> test) {
    return report.steps().stream().filter(test).toList();
  }

  private static boolean hasTooManyDigits(Step step) {
    return step.formula() == null
        && new BigDecimal(step.value()).stripTrailingZeros().precision() > DIGITS;
  }
}
