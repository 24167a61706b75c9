package org.ratedocket.web.workbook;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Expression;

/**
 * Turns one step's expression into a formula. What would make it long goes to rows of its own, so
 * it stays readable, and far within Excel's 8,192 characters, 255 arguments and 64 levels.
 */
final class Formulas {
  private static final int MOST_ARGUMENTS = 8;
  private static final int LONGEST_OPERAND = 200;

  private final Cells cells;
  private final String sheet;
  private final BiFunction<Expression, Piece, Address> ownRow;
  private boolean undecided;

  /** {@code ownRow} writes a part of the formula into the next row of that sheet. */
  Formulas(Cells cells, String sheet, BiFunction<Expression, Piece, Address> ownRow) {
    this.cells = cells;
    this.sheet = sheet;
    this.ownRow = ownRow;
  }

  /** Whether a rounding was asked for at a digit that a spreadsheet does not hold. */
  boolean isUndecided() {
    return undecided;
  }

  Piece of(Expression node) {
    return switch (node.op()) {
      case STEP -> {
        int step = requireNonNull(node.step());
        yield cell(cells.address(step), cells.estimate(step));
      }
      case CONSTANT -> fraction(requireNonNull(node.value()));
      case TAKEN -> of(node.operands().get(0));
      case SUM -> sum(node);
      case DIFFERENCE -> operand(node, 0).minus(operand(node, 1));
      case PRODUCT -> operand(node, 0).times(operand(node, 1));
      case QUOTIENT -> operand(node, 0).over(operand(node, 1));
      case MEAN -> {
        Piece sum = list("AVERAGE", node, operands(node), Estimate::plus);
        Estimate mean = sum.estimate().over(Estimate.of(node.operands().size()));
        yield new Piece(sum.text(), sum.binding(), mean, null);
      }
      case LEAST -> list("MIN", node, operands(node), Estimate::least);
      case GREATEST -> list("MAX", node, operands(node), Estimate::greatest);
      case NEGATION -> operand(node, 0).negated();
      case MAGNITUDE -> {
        Piece signed = operand(node, 0);
        yield Piece.call("ABS", signed.text(), signed.estimate().magnitude());
      }
      case POWER, UNROUNDED_POWER -> operand(node, 0).power(operand(node, 1));
      case ROUNDED_POWER -> rounded(node, operand(node, 0).power(operand(node, 1)));
      case ROUND -> rounded(node, operand(node, 0));
      case CONVERT -> converted(operand(node, 0), requireNonNull(node.value()));
    };
  }

  private Piece operand(Expression node, int index) {
    Expression operand = node.operands().get(index);
    Piece piece = of(operand);
    return piece.text().length() > LONGEST_OPERAND ? inOwnRow(operand, piece) : piece;
  }

  private List<Piece> operands(Expression node) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < node.operands().size(); i++) {
      pieces.add(operand(node, i));
    }
    return pieces;
  }

  private Piece sum(Expression node) {
    List<Piece> terms = operands(node);
    return terms.size() <= 2
        ? terms.stream().reduce(Piece::plus).orElseThrow()
        : list("SUM", node, terms, Estimate::plus);
  }

  /** Scattered terms are first listed one below the other, so that one range holds them. */
  private Piece list(
      String function, Expression node, List<Piece> terms, BinaryOperator<Estimate> combine) {
    List<String> arguments = ranges(terms);
    if (arguments.size() > MOST_ARGUMENTS) {
      List<Piece> listed = new ArrayList<>();
      for (int i = 0; i < terms.size(); i++) {
        listed.add(inOwnRow(node.operands().get(i), terms.get(i)));
      }
      arguments = ranges(listed);
    }
    return Piece.call(
        function,
        String.join(",", arguments),
        terms.stream().map(Piece::estimate).reduce(combine).orElseThrow());
  }

  private List<String> ranges(List<Piece> terms) {
    List<String> arguments = new ArrayList<>();
    int next = 0;
    while (next < terms.size()) {
      Piece term = terms.get(next++);
      Address first = term.cell();
      if (first == null) {
        arguments.add(term.text());
        continue;
      }
      Address last = first;
      while (next < terms.size() && last.below().equals(terms.get(next).cell())) {
        last = last.below();
        next++;
      }
      arguments.add(first.to(last, sheet));
    }
    return arguments;
  }

  private Piece rounded(Expression node, Piece figure) {
    Rounding rounding = new Rounding(requireNonNull(node.decimals()), requireNonNull(node.mode()));
    undecided |= !rounding.canDecide(figure);
    return rounding.of(figure);
  }

  private Piece inOwnRow(Expression node, Piece piece) {
    return cell(ownRow.apply(node, piece), piece.estimate());
  }

  private Piece cell(Address address, Estimate estimate) {
    return new Piece(address.from(sheet), Piece.Binding.WHOLE, estimate, address);
  }

  /** A percentage is divided by 100, as people write it, and 0.01 is not exact in binary. */
  private static Piece converted(Piece figure, String factor) {
    if (factor.matches("0\\.0*1")) {
      return figure.shifted(-new BigDecimal(factor).scale());
    }
    return factor.startsWith("1/")
        ? figure.over(fraction(factor.substring(2)))
        : figure.times(fraction(factor));
  }

  private static Piece fraction(String number) {
    return Stream.of(number.split("/", -1))
        .map(BigDecimal::new)
        .map(Piece::number)
        .reduce(Piece::over)
        .orElseThrow();
  }
}
