package org.ratedocket.web.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;

/** The first sheet: which calculation this is, its results, and how to use the rest. */
final class ResultsSheet {
  private static final int OURS = 3;
  private static final int STATUS_LENGTH = 150;
  private static final int MOST_FINDINGS = 50;

  private final Book book;
  private final Tab tab;
  private final Report report;
  private final Cells cells;

  ResultsSheet(Book book, Report report, Cells cells) {
    this.book = book;
    this.tab = book.add(Book.word("results"), "", 52, 24, 13, 22, 19, 40);
    this.report = report;
    this.cells = cells;
  }

  void write(String source, String status, List<Tab> tables) {
    tab.paragraph(report.title(), Look.TITLE);
    tab.paragraph(source, Look.QUIET);
    List<String> rules = report.rules().stream().map(Report.AppliedRule::name).toList();
    tab.paragraph(Book.word("lawApplied", rules, report.revision()), Look.QUIET);
    tab.across(0)
        .makeRoom(STATUS_LENGTH, Look.STATUS)
        .formula(status, Status.unchanged(), Look.STATUS);

    tab.section(Book.word("results"));
    if (!report.results().isEmpty()) {
      tab.headings(
          Book.words("figure", "value", "unit", "ours", "change", "article"), Set.of(1, 3, 4));
      report.headlineValue().ifPresent(value -> result(value, Look.STRONG));
      report.results().stream()
          .filter(value -> !value.name().equals(report.headline()))
          .forEach(value -> result(value, Look.PLAIN));
    }
    tables.forEach(this::link);
    findings();
    tab.section(Book.word("use"));
    tab.paragraph(Book.word("use.about"), Look.PLAIN);
    legend("legend.input", Look.INPUT);
    legend("legend.parameter", Look.PARAMETER);
    legend("legend.frozen", Look.FROZEN);
    tab.section(Book.word("sheets"));
    book.tabs().stream().skip(1).filter(other -> !tables.contains(other)).forEach(this::link);
  }

  private void result(Report.Value value, Look look) {
    Line line = tab.line().text(value.label(), look);
    Integer id = value.step();
    if (id == null) {
      line.text(value.shown(), Look.FROZEN, true).text(value.unit(), Look.PLAIN).blank(3);
      return;
    }
    Step step = report.steps().get(id);
    Address cell = line.next();
    double ours = Cells.value(step);
    line.formula(cells.address(id).from(tab.name()), ours, look, Styles.of(step))
        .text(value.unit(), Look.PLAIN)
        .number(ours, Look.QUIET, Styles.of(step))
        .formula(
            cells.change(id, cell, cell.inColumn(OURS)), 0, Look.ALERT, Styles.change(step.shown()))
        .link(step.citation() == null ? step.label() : Cells.article(step), cells.address(id));
  }

  private void findings() {
    if (!report.findings().isEmpty()) {
      tab.section(Book.word("findings"));
    }
    List<Report.Remark> listed =
        report.findings().stream()
            .sorted(Comparator.comparing(finding -> !finding.isWarning()))
            .limit(MOST_FINDINGS)
            .toList();
    for (Report.Remark finding : listed) {
      String where = finding.where();
      Cited citation = finding.citation();
      String text =
          (where == null ? "" : where + ": ")
              + finding.message()
              + (citation == null ? "" : " (" + citation.text() + ")");
      tab.paragraph(Book.word(finding.isWarning() ? "warning" : "note", text), Look.PLAIN);
    }
    if (listed.size() < report.findings().size()) {
      tab.paragraph(
          Book.word("moreFindings", report.findings().size() - listed.size()), Look.STRONG);
    }
  }

  private void legend(String key, Look look) {
    String meaning = Book.word(key + ".about");
    tab.across(1).text(Book.word(key), look).text(meaning, Look.PLAIN);
  }

  private void link(Tab other) {
    tab.across(1)
        .link(other.title(), new Address(other.name(), 0, 0))
        .text(other.holds(), Look.QUIET);
  }
}
