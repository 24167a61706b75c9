package org.ratedocket.web.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;

/** Finds where an explanation took one way among several, which no formula takes again. */
final class Branches {
  private Branches() {}

  /** The steps that a formula or a result reads, as opposed to those that are only grounds. */
  static Set<Integer> inFormulas(Report report) {
    Set<Integer> read = new HashSet<>();
    report.steps().forEach(step -> collect(step.formula(), read));
    Stream.concat(
            report.results().stream(),
            report.tables().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.values().stream()))
        .flatMap(value -> Stream.ofNullable(value.step()))
        .forEach(read::add);
    return read;
  }

  /**
   * A reason that has no figures for grounds leaves only a note. Every other note of a formula
   * comes from a rounding, a conversion or a power in it.
   */
  static boolean isTaken(Step step) {
    Expression formula = step.formula();
    return formula != null
        && (nodes(formula).anyMatch(node -> node.op() == Expression.Op.TAKEN)
            || step.notes().size()
                > nodes(formula).flatMap(node -> note(node).stream()).distinct().count());
  }

  /** The steps on whose values its branches were chosen. */
  static List<Integer> grounds(Step step) {
    return Stream.ofNullable(step.formula())
        .flatMap(Branches::nodes)
        .filter(node -> node.op() == Expression.Op.TAKEN)
        // The figure that was taken is often one side of the comparison.
        .flatMap(Branches::nodes)
        .flatMap(node -> Stream.ofNullable(node.step()))
        .distinct()
        .toList();
  }

  private static Optional<String> note(Expression node) {
    return switch (node.op()) {
      case ROUND, ROUNDED_POWER -> Optional.of(node.mode() + " " + node.decimals());
      case UNROUNDED_POWER -> Optional.of("power");
      case CONVERT ->
          Optional.ofNullable(node.unit()).filter(unit -> !unit.isEmpty() && !unit.equals("%"));
      default -> Optional.empty();
    };
  }

  private static void collect(@Nullable Expression node, Set<Integer> read) {
    if (node != null) {
      Optional.ofNullable(node.step()).ifPresent(read::add);
      node.operands().stream()
          .limit(node.op() == Expression.Op.TAKEN ? 1 : Long.MAX_VALUE)
          .forEach(operand -> collect(operand, read));
    }
  }

  private static Stream<Expression> nodes(Expression root) {
    List<Expression> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).operands());
    }
    return nodes.stream();
  }
}
