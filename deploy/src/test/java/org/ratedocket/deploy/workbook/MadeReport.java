package org.ratedocket.deploy.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Expression;
import org.ratedocket.application.calculation.Expression.Op;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.workbook.LiveWorkbook;

/** An explanation made step by step, for shapes that no example has. No form has its inputs. */
final class MadeReport {
  private final List<Step> steps = new ArrayList<>();

  /** Products that are ties, or are exactly on a digit, or just miss one, under every mode. */
  static Report roundings() {
    MadeReport made = new MadeReport();
    List<String> pairs =
        new ArrayList<>(
            List.of(
                "1.005 1",
                "0.07 100",
                "1.1 1.1",
                "4.35 100",
                "0.145 100",
                "1.00499999 1",
                "1.00000001 1",
                "12345678901.01 0.5",
                "12345678901.01 1",
                "1250 1",
                "0 1"));
    Random random = new Random(1);
    for (int i = 0; i < 24; i++) {
      BigDecimal amount = BigDecimal.valueOf(random.nextInt(1 << (7 + i)), 2);
      pairs.add(amount + " " + List.of("0.5", "1.5", "3", "50").get(i % 4));
    }
    for (String pair : pairs) {
      for (String sign : List.of("", "-")) {
        List<BigDecimal> factors =
            Stream.of((sign + pair).split(" ", -1)).map(BigDecimal::new).toList();
        Expression product = of(Op.PRODUCT, factors.stream().map(made::input).toList());
        for (RoundingMode mode : EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY))) {
          for (int decimals : List.of(2, 0, -2)) {
            made.step(
                factors.get(0).multiply(factors.get(1)).setScale(decimals, mode),
                rounded(product, decimals, mode));
          }
        }
      }
    }
    return made.report();
  }

  /** A sum of 1,000 products, and a balance rolled forward 100 times within one step. */
  static Report longFormulas() {
    MadeReport made = new MadeReport();
    Expression two = made.input(BigDecimal.valueOf(2));
    Expression one = made.input(BigDecimal.ONE);
    List<Expression> terms =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(n -> of(Op.PRODUCT, List.of(made.input(BigDecimal.valueOf(n)), two)))
            .toList();
    made.step(BigDecimal.valueOf(1_001_000), of(Op.SUM, terms));
    made.step(BigDecimal.valueOf(1001), of(Op.MEAN, terms));
    Expression balance = one;
    for (int i = 0; i < 100; i++) {
      balance = of(Op.GREATEST, List.of(of(Op.SUM, List.of(balance, two)), one));
    }
    made.step(BigDecimal.valueOf(201), balance);
    Expression minusTwo = of(Op.NEGATION, List.of(two));
    made.step(BigDecimal.valueOf(4), of(Op.POWER, List.of(minusTwo, two)));
    made.step(BigDecimal.valueOf(-4), of(Op.NEGATION, List.of(of(Op.POWER, List.of(two, two)))));
    made.step(
        BigDecimal.valueOf(-2),
        of(Op.DIFFERENCE, List.of(one, of(Op.DIFFERENCE, List.of(one, minusTwo)))));
    return made.report();
  }

  static Report rounding(String amount) {
    MadeReport made = new MadeReport();
    BigDecimal exact = new BigDecimal(amount);
    made.step(
        exact.setScale(2, RoundingMode.HALF_UP),
        rounded(made.input(exact), 2, RoundingMode.HALF_UP));
    return made.report();
  }

  static byte[] workbook(Report report) {
    return LiveWorkbook.of(new Form(List.of(), List.of()), Entries.NONE, report).bytes();
  }

  private static Expression of(Op op, List<Expression> operands) {
    return new Expression(op, operands, null, null, null, null, null);
  }

  private static Expression rounded(Expression figure, int decimals, RoundingMode mode) {
    return new Expression(Op.ROUND, List.of(figure), null, null, null, decimals, mode);
  }

  private Expression input(BigDecimal value) {
    return step(value, null);
  }

  private Expression step(BigDecimal value, Expression formula) {
    int id = steps.size();
    String text = value.toPlainString();
    steps.add(
        new Step(
            id,
            formula == null ? Step.Origin.INPUT : Step.Origin.FORMULA,
            "Figure " + id,
            text,
            text,
            false,
            "",
            null,
            List.of(),
            List.of(),
            formula == null ? Place.of("figure" + id) : null,
            formula));
    return new Expression(Op.STEP, List.of(), id, null, null, null, null);
  }

  private Report report() {
    return new Report(
        "made", "Made up", 1, List.of(), "", List.of(), List.of(), List.of(), List.of(), steps);
  }
}
