package org.ratedocket.deploy.adjustment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amending;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.web.json.CalculationRequest;

/** A filing type's example, and the adjustments that a test has made to it. */
record Adjusted(FilingType type, Entries filed, List<List<Amendment>> made) {
  static final Catalogue CATALOGUE = Catalogue.installed();

  static Adjusted example(String id) {
    FilingType type = CATALOGUE.filingType(id);
    Calculator calculator = type.calculator();
    return new Adjusted(
        type,
        calculator.form().tidy(CalculationRequest.example(calculator, CATALOGUE).entries()),
        new ArrayList<>());
  }

  Amending amending() {
    return new Amending(type.calculator(), type.periodField(), filed, made);
  }

  Adjusted by(Amendment... amendments) {
    made.add(amending().accept(List.of(amendments)));
    return this;
  }

  Report claimed() {
    return Reporter.explained(type.calculator().calculate(filed), Wording.ENGLISH);
  }

  Allowance allowance() {
    Person analyst = new Person("analyst", "Analyst");
    return Allowance.calculate(
        type.calculator(),
        filed,
        made.stream()
            .map(
                amendments ->
                    new Paper.Adjustment(
                        new Writing(
                            UUID.randomUUID(), 1, "A reason", List.of(), analyst, Instant.EPOCH),
                        amendments))
            .toList());
  }

  Waterfall waterfall(String result) {
    return Waterfall.of(claimed(), allowance(), result).orElseThrow();
  }
}
