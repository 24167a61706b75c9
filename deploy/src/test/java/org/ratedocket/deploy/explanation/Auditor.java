package org.ratedocket.deploy.explanation;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;

/** Works a published answer through again, as an outsider who has only its JSON would. */
final class Auditor {
  /** A value that does not end is published to so many decimals. */
  private static final int CUT_AT = 18;

  /** Ratios, counts and exponents, by name or by table and name. Any other result needs a unit. */
  private static final Set<String> PURE_NUMBERS =
      Set.of(
          "coefficient",
          "factor",
          "fleetSize",
          "meanCoefficient",
          "/periods/days",
          "ratio",
          "ratioYear10",
          "ratioYear60",
          "regulatedRoutes",
          "serviceUnits",
          "slope",
          "totalPassengers",
          "weightFactor");

  private final JsonNode answer;
  private final JsonNode steps;
  private final List<Quantity> worked = new ArrayList<>();
  private final List<String> objections = new ArrayList<>();

  private Auditor(JsonNode answer) {
    this.answer = answer;
    this.steps = answer.at("/explanation/steps");
  }

  /** The calculator only tells which results are figures. */
  static List<String> objections(JsonNode answer, Calculator calculator) {
    Auditor auditor = new Auditor(answer);
    auditor.steps.forEach(auditor::workOut);
    auditor.checkResults(calculator.results(), "");
    return auditor.objections;
  }

  private void workOut(JsonNode step) {
    String where = "step " + worked.size() + " (" + step.path("label").asText() + ")";
    Quantity stated = Quantity.stated(step);
    Quantity found = stated;
    String origin = step.path("origin").asText();
    if (origin.equals("formula")) {
      try {
        found = Quantity.of(step.required("formula"), worked);
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
        objections.add(where + " cannot be worked out: " + e.getMessage());
      }
    }
    require(
        agrees(step.path("value").asText(), found.value()),
        where,
        "has another value than its formula");
    require(found.unit().equals(stated.unit()), where, "has another unit than its formula");
    require(!step.path("label").asText().isBlank(), where, "has no label");
    require(!origin.equals("parameter") || isCited(step), where, "has no citation");
    require(!origin.equals("input") || step.has("input"), where, "names no input");
    require(
        answer
            .path("readings")
            .findValues("id")
            .containsAll(step.path("readings").valueStream().toList()),
        where,
        "rests on a reading that is not given");
    worked.add(found);
  }

  private void checkResults(List<? extends Item> declared, String path) {
    for (Item item : declared) {
      String where = path + "/" + item.name();
      JsonNode result = answer.at("/results" + where);
      if (item instanceof Table table) {
        for (int row = 0; row < result.size(); row++) {
          checkResults(table.columns(), where + "/" + row);
        }
      } else if (item instanceof Field<?> field
          && field.unit().isPresent()
          && !result.isMissingNode()) {
        checkResult(field.name(), result.asText(), where);
      }
    }
  }

  private void checkResult(String name, String value, String where) {
    JsonNode step = steps.path(answer.at("/explanation/results" + where).asInt(-1));
    if (step.isMissingNode()) {
      objections.add(where + " has no step");
      return;
    }
    require(value.equals(step.path("value").asText()), where, "has another value than its step");
    require(isCited(step), where, "has no citation");
    require(
        !step.path("unit").asText().isEmpty()
            || PURE_NUMBERS.contains(name)
            || PURE_NUMBERS.contains(where.replaceAll("/\\d+", "")),
        where,
        "has no unit");
  }

  private static boolean agrees(String published, Fraction exact) {
    return Fraction.of(published).equals(exact)
        || published.equals(exact.rounded(CUT_AT, RoundingMode.HALF_UP).toPlainString());
  }

  /** A law's only annex has no number. */
  private static boolean isCited(JsonNode step) {
    return List.of("law", "text").stream()
        .noneMatch(part -> step.path("citation").path(part).asText().isBlank());
  }

  private void require(boolean holds, String where, String objection) {
    if (!holds) {
      objections.add(where + " " + objection);
    }
  }
}
