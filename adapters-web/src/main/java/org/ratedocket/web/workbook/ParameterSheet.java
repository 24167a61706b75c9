package org.ratedocket.web.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;

/** The figures that the law fixes. Each has one cell, however often it is used. */
final class ParameterSheet {
  private ParameterSheet() {}

  static void write(Book book, Report report, Cells cells) {
    Map<List<Object>, List<Step>> parameters = new LinkedHashMap<>();
    for (Step step : report.steps()) {
      if (step.origin() == Step.Origin.PARAMETER) {
        List<Object> same =
            List.of(step.label(), step.value(), step.unit(), Cells.article(step), step.notes());
        parameters.computeIfAbsent(same, any -> new ArrayList<>()).add(step);
      }
    }
    if (parameters.isEmpty()) {
      return;
    }
    Tab tab = book.add(Book.word("parameters"), Book.word("parameters.holds"), 56, 20, 14, 44, 36);
    tab.head(
        Book.word("parameters.about"),
        0,
        Book.words("parameter", "value", "unit", "article", "notes"),
        Set.of(1));
    Set<Integer> live = Branches.inFormulas(report);
    for (List<Step> uses : parameters.values()) {
      Step step = uses.get(0);
      Line line = tab.line().text(step.label(), Look.PLAIN);
      uses.forEach(use -> cells.put(use, line.next()));
      boolean read = uses.stream().anyMatch(use -> live.contains(use.id()));
      line.number(Cells.value(step), read ? Look.PARAMETER : Look.FROZEN, Styles.of(step))
          .text(step.unit(), Look.PLAIN)
          .text(Cells.article(step), Look.PLAIN)
          .text(String.join(" ", step.notes()), Look.QUIET);
    }
  }
}
