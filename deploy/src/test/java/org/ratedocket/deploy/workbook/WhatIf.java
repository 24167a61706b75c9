package org.ratedocket.deploy.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Refusal;

/** Our calculation before and after the changes that were made in the cells of a workbook. */
record WhatIf(Report before, Report after) {
  static Report report(Calculator calculator, Entries entries) {
    return Reporter.explained(calculator.calculate(entries), Wording.ENGLISH);
  }

  /** Raises one yellow cell of every field and column, unless that alters something frozen. */
  static WhatIf of(Calculator calculator, Entries entries, Sheets sheets) {
    Report before = report(calculator, entries);
    Report after = before;

    Set<String> tried = new HashSet<>();

    for (Step step : before.steps()) {
      Place place = step.place();
      Cell cell = place == null ? null : sheets.input(calculator.form(), place);
      if (cell == null || !Sheets.isYellow(cell) || !tried.add(place.input() + place.column())) {
        continue;
      }
      BigDecimal value = new BigDecimal(step.value());
      BigDecimal raised =
          value
              .multiply(new BigDecimal("1.03"))
              .setScale(value.scale(), RoundingMode.DOWN)
              .add(value.ulp());
      Entries other = with(entries, place, Entry.typed(raised.toPlainString()));
      try {
        Report report = report(calculator, other);
        if (frozen(report).equals(frozen(before))) {
          cell.setCellValue(raised.doubleValue());
          entries = other;
          after = report;
        }
      } catch (Refusal outOfLimits) {
        // Such as a share, where the shares must add up.
      }
    }
    return new WhatIf(before, after);
  }

  /** Which step uses which, and the counts and parameters. */
  private static List<Object> frozen(Report report) {
    return report.steps().stream()
        .<Object>map(
            step ->
                step.formula() != null
                    ? step.operands()
                    : step.place() != null ? step.place() : step.value())
        .toList();
  }

  private static Entries with(Entries entries, Place place, Entry entry) {
    if (place.column() == null) {
      return entries.with(place.input(), entry);
    }
    List<Map<String, Entry>> rows = new ArrayList<>(entries.rows(place.input()));
    Map<String, Entry> row = new HashMap<>(rows.get(place.row() - 1));
    row.put(place.column(), entry);
    rows.set(place.row() - 1, row);
    return entries.with(place.input(), rows);
  }
}
