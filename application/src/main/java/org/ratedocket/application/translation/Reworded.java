package org.ratedocket.application.translation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;

/** Joins the figures of a sealed record to the words of one that {@link #agree}s with it. */
final class Reworded {
  private static final Wording WORDING = Wording.READER;

  private Reworded() {}

  /** Whether two reports differ in nothing but words. */
  static boolean agree(Report sealed, Report worded) {
    return substance(sealed).equals(substance(worded));
  }

  static boolean agree(Allowance sealed, Allowance worded) {
    return agree(sealed.report(), worded.report()) && effects(sealed).equals(effects(worded));
  }

  static Report report(Report sealed, Report worded, List<Report.Remark> findings) {
    return new Report(
        sealed.calculator(),
        worded.title(),
        sealed.revision(),
        worded.rules(),
        sealed.headline(),
        zip(sealed.results(), worded.results(), Reworded::value),
        zip(sealed.tables(), worded.tables(), Reworded::table),
        findings,
        worded.readings(),
        zip(sealed.steps(), worded.steps(), Reworded::step));
  }

  static List<Allowance.Adjustment> adjustments(Allowance sealed, Allowance worded) {
    return zip(
        sealed.adjustments(),
        worded.adjustments(),
        (made, words) ->
            new Allowance.Adjustment(
                made.id(),
                made.reason(),
                made.by(),
                made.at(),
                words.changes(),
                zip(made.effects(), words.effects(), Reworded::effect)));
  }

  static String number(String sealed) {
    return WORDING.language().respell(sealed, Language.ENGLISH);
  }

  private static List<Object> substance(Report report) {
    List<Object> all = new ArrayList<>(List.of(report.calculator(), report.revision()));
    report.rules().forEach(rule -> all.add(rule.id()));
    report.results().forEach(value -> all.add(substance(value)));
    for (Report.ResultTable table : report.tables()) {
      all.add(table.name());
      table.columns().forEach(column -> all.add(column.name()));
      for (Map<String, Report.Value> row : table.rows()) {
        all.add(table.columns().stream().map(column -> substance(row.get(column.name()))).toList());
      }
    }
    for (Report.Remark finding : report.findings()) {
      all.add(Arrays.asList(finding.severity(), finding.code(), finding.place()));
    }
    report.readings().forEach(taken -> all.add(List.of(taken.id(), taken.alternative() == null)));
    for (Step step : report.steps()) {
      all.add(
          Arrays.asList(
              step.origin(),
              step.value(),
              WORDING.unit(step.unit()),
              step.place(),
              step.readings(),
              formula(step.formula())));
    }
    return all;
  }

  private static List<?> substance(Report.@Nullable Value value) {
    return value == null
        ? List.of()
        : Arrays.asList(
            value.name(), value.type(), value.value(), WORDING.unit(value.unit()), value.step());
  }

  private static List<?> effects(Allowance allowance) {
    return allowance.adjustments().stream()
        .map(
            made ->
                made.effects().stream()
                    .map(
                        each ->
                            Arrays.asList(each.result(), exact(each.before()), exact(each.after())))
                    .toList())
        .toList();
  }

  private static @Nullable String exact(Allowance.@Nullable Level level) {
    return level == null ? null : level.value();
  }

  private static Report.Value value(Report.Value sealed, Report.Value worded) {
    return new Report.Value(
        sealed.name(),
        worded.label(),
        sealed.type(),
        sealed.value(),
        sealed.type() == Report.Type.NUMBER ? number(sealed.shown()) : worded.shown(),
        worded.unit(),
        sealed.step());
  }

  private static Report.ResultTable table(Report.ResultTable sealed, Report.ResultTable worded) {
    return new Report.ResultTable(
        sealed.name(),
        worded.label(),
        worded.columns(),
        zip(
            sealed.rows(),
            worded.rows(),
            (figures, words) -> {
              Map<String, Report.Value> row = new LinkedHashMap<>();
              figures.forEach(
                  (name, value) -> row.put(name, value(value, requireNonNull(words.get(name)))));
              return row;
            }));
  }

  private static Step step(Step sealed, Step worded) {
    return new Step(
        sealed.id(),
        sealed.origin(),
        worded.label(),
        sealed.value(),
        number(sealed.shown()),
        sealed.shortened(),
        worded.unit(),
        worded.citation(),
        sealed.readings(),
        worded.notes(),
        sealed.place(),
        formula(sealed.formula()));
  }

  private static @Nullable Expression formula(@Nullable Expression node) {
    if (node == null || node.step() != null) {
      return node;
    }
    String unit = node.unit();
    return new Expression(
        node.op(),
        node.operands().stream().map(operand -> requireNonNull(formula(operand))).toList(),
        null,
        node.value(),
        unit == null ? null : WORDING.unit(unit),
        node.decimals(),
        node.mode());
  }

  private static Allowance.Effect effect(Allowance.Effect sealed, Allowance.Effect worded) {
    return new Allowance.Effect(
        sealed.result(),
        worded.label(),
        sealed.type(),
        worded.unit(),
        level(sealed.type(), sealed.before(), worded.before()),
        level(sealed.type(), sealed.after(), worded.after()),
        sealed.difference());
  }

  private static Allowance.@Nullable Level level(
      Report.Type type, Allowance.@Nullable Level sealed, Allowance.@Nullable Level worded) {
    return sealed == null || type != Report.Type.NUMBER
        ? worded
        : new Allowance.Level(sealed.value(), number(sealed.shown()), sealed.fraction());
  }

  private static <T> List<T> zip(List<T> sealed, List<T> worded, BinaryOperator<T> join) {
    return IntStream.range(0, sealed.size())
        .mapToObj(at -> join.apply(sealed.get(at), worded.get(at)))
        .toList();
  }
}
