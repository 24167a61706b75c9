package org.ratedocket.web.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.web.json.CalculationRequest;

/** A report, and the charts of it. */
record Drawn(Report report) {
  static final Catalogue CATALOGUE = Catalogue.installed();

  static Drawn example(String id) {
    return example(id, entries -> entries);
  }

  static Drawn example(String id, UnaryOperator<Entries> change) {
    Calculator calculator = CATALOGUE.calculator(id);
    Entries entries = change.apply(CalculationRequest.example(calculator, CATALOGUE).entries());
    return new Drawn(Reporter.explained(calculator.calculate(entries), Wording.READER));
  }

  static Entries cell(Entries entries, String table, int row, String column, String text) {
    List<Map<String, Entry>> rows = new ArrayList<>(entries.rows(table));
    rows.set(row, new HashMap<>(rows.get(row)));
    rows.get(row).put(column, Entry.typed(text));
    return entries.with(table, rows);
  }

  List<Drawing> all() {
    return new Charts(CATALOGUE).of(report, "/here");
  }

  Drawing chart(int index) {
    return all().get(index);
  }

  Report.Value result(String name) {
    return report.results().stream()
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  List<Map<String, Report.Value>> rows(String table) {
    return report.tables().stream()
        .filter(given -> given.name().equals(table))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  /** As if an earlier release had sealed other rows. */
  Drawn sealedWith(String table, Consumer<List<Map<String, Report.Value>>> change) {
    change.accept(rows(table));
    return this;
  }

  static Report.Value instead(Report.Value value, String number) {
    return new Report.Value(
        value.name(), value.label(), value.type(), number, number, value.unit(), value.step());
  }
}
