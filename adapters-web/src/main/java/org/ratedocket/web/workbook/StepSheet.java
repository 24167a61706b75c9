package org.ratedocket.web.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.FormulaText;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;

/** Every calculated step in a row of its own, operands first, beside the value that we gave it. */
final class StepSheet {
  private static final int VALUE = 1;
  private static final int OURS = 5;
  private static final int CHANGE = 6;
  private static final int LONGEST_WORDS = 600;

  private final Tab tab;
  private final Report report;
  private final Cells cells;
  private final Set<Integer> results;
  private final List<Step> undecided = new ArrayList<>();
  private final List<Address> changes = new ArrayList<>();

  StepSheet(Book book, Report report, Cells cells) {
    this.tab =
        book.add(Book.word("steps"), Book.word("steps.holds"), 44, 20, 11, 28, 54, 18, 16, 40);
    this.report = report;
    this.cells = cells;
    this.results =
        report.results().stream()
            .flatMap(value -> Stream.ofNullable(value.step()))
            .collect(Collectors.toSet());
  }

  void write() {
    tab.head(
        Book.word("steps.about"),
        VALUE + 1,
        Book.words("figure", "value", "unit", "article", "inWords", "ours", "change", "notes"),
        Set.of(VALUE, OURS, CHANGE));
    for (Step step : report.steps()) {
      Expression formula = step.formula();
      if (formula != null) {
        calculated(step, formula);
      } else if (!cells.has(step)) {
        counted(step);
      }
    }
  }

  /** The steps that a spreadsheet may round otherwise than we did. */
  List<Step> undecided() {
    return List.copyOf(undecided);
  }

  /** A formula for the number of steps that no longer have our value, errors included. */
  String changed() {
    if (changes.isEmpty()) {
      return "0";
    }
    String range = changes.get(0).to(changes.get(changes.size() - 1), "");
    return "COUNTA(" + range + ")-COUNTIF(" + range + ",0)";
  }

  private void calculated(Step step, Expression formula) {
    Formulas formulas = new Formulas(cells, tab.name(), this::part);
    Piece piece = formulas.of(formula);
    double ours = Cells.value(step);
    boolean agrees = piece.estimate().agreesWith(ours);
    List<String> notes = new ArrayList<>(step.notes());
    if (formulas.isUndecided() || !agrees) {
      undecided.add(step);
      notes.add(Book.word("undecided", step.value()));
    }
    report.readings().stream()
        .filter(reading -> step.readings().contains(reading.id()))
        .forEach(reading -> notes.add(Book.word("underReading", reading.title())));

    Look look = results.contains(step.id()) ? Look.STRONG : Look.PLAIN;
    Line line = tab.line().text(step.label(), look);
    Address cell = line.next();
    cells.put(step, cell, agrees ? piece.estimate() : Estimate.of(ours));
    changes.add(cell.inColumn(CHANGE));
    line.formula(piece.text(), ours, look, Styles.of(step))
        .text(step.unit(), Look.PLAIN)
        .text(Cells.article(step), Look.QUIET)
        .text(inWords(formula), Look.QUIET)
        .number(ours, Look.QUIET, Styles.of(step))
        .formula(
            cells.change(step.id(), cell, cell.inColumn(OURS)),
            0,
            Look.ALERT,
            Styles.change(step.shown()))
        .text(String.join(" ", notes), Look.QUIET);
  }

  private void counted(Step step) {
    Line line = tab.line().text(step.label(), Look.PLAIN);
    cells.put(step, line.next());
    line.number(Cells.value(step), Look.FROZEN, Styles.of(step))
        .text(step.unit(), Look.PLAIN)
        .text(Cells.article(step), Look.QUIET)
        .text(Book.word("counted"), Look.QUIET)
        .blank(3);
  }

  /** A term of the step that follows. */
  private Address part(Expression node, Piece piece) {
    Integer id = node.step();
    Step step = id == null ? null : report.steps().get(id);
    double value = step == null ? piece.estimate().value() : Cells.value(step);
    Line line = tab.line().text(Book.word("part", inWords(node)), Look.QUIET);
    Address cell = line.next();
    line.formula(
            piece.text(), value, Look.QUIET, step == null ? Styles.near(value) : Styles.of(step))
        .text(step == null ? "" : step.unit(), Look.QUIET)
        .blank(5);
    return cell;
  }

  private String inWords(Expression formula) {
    return Book.cut(FormulaText.inNames(formula, report, Book.WORDING), LONGEST_WORDS);
  }
}
