package org.ratedocket.web.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.whatif.Gauge;
import org.ratedocket.application.whatif.Goal;
import org.ratedocket.application.whatif.WhatIf;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Pages;

/** What the forms for ranking and solving offer. */
public record Menus(
    List<Term.Option> levers,
    List<Term.Option> numbers,
    List<Term.Option> results,
    List<Term.Option> wants,
    List<Term.Option> conditions) {
  static Menus of(WhatIf whatIf) {
    List<Gauge> gauges = Gauge.in(whatIf.actual());
    List<Goal.Condition> conditions =
        new ArrayList<>(
            List.of(Goal.Condition.EQUAL, Goal.Condition.AT_MOST, Goal.Condition.AT_LEAST));
    if (!gauges.stream().allMatch(Gauge::isNumber)) {
      // The first condition must fit the first result, as both are chosen at the start.
      conditions.addAll(
          gauges.get(0).isNumber() ? conditions.size() : 0,
          List.of(Goal.Condition.YES, Goal.Condition.NO));
    }
    return new Menus(
        whatIf.levers().listed().stream()
            .filter(lever -> lever.amount().isPresent())
            .map(lever -> new Term.Option(lever.id(), Pages.say(lever.label())))
            .toList(),
        gauges.stream().filter(Gauge::isNumber).map(Menus::option).toList(),
        gauges.stream().map(Menus::option).toList(),
        Stream.of(Goal.Want.HIGHEST, Goal.Want.LOWEST)
            .map(want -> new Term.Option(Codes.of(want), Pages.word("solveWant." + Codes.of(want))))
            .toList(),
        conditions.stream()
            .map(
                condition ->
                    new Term.Option(
                        Codes.of(condition), Pages.word("solveCondition." + Codes.of(condition))))
            .toList());
  }

  private static Term.Option option(Gauge gauge) {
    String unit = Wording.READER.unit(gauge.field());
    return new Term.Option(
        gauge.id(), Pages.say(gauge.label()) + (unit.isEmpty() ? "" : " (" + unit + ")"));
  }
}
