package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.Optional;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Cycle;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.EntriesJson;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ReportJson;

/** Calculators and filing types, for programs that build their own forms. */
final class DeclarationJson {
  private static final Wording WORDING = Wording.READER;

  private DeclarationJson() {}

  static ObjectNode brief(Calculator calculator) {
    return Json.object()
        .put("id", calculator.id())
        .put("title", WORDING.say(calculator.title()))
        .put("purpose", WORDING.say(calculator.purpose()));
  }

  static ObjectNode whole(Calculator calculator, Entries example) {
    Description description = Description.of(calculator, WORDING);
    ObjectNode node = brief(calculator).put("revision", calculator.revision());
    node.set(
        "rules",
        Json.list(
            calculator.rules().versions(),
            rule ->
                Json.object()
                    .put("id", rule.id())
                    .put("name", WORDING.say(rule.name()))
                    .put("from", rule.from().toString())
                    .put("until", Objects.toString(rule.until(), null))));
    node.set(
        "sections",
        Json.list(
            description.sections(),
            section ->
                Json.object()
                    .put("name", section.name())
                    .put("title", section.title())
                    .set("inputs", Json.list(section.inputs(), DeclarationJson::term))));
    node.set("results", Json.list(description.results(), DeclarationJson::term));
    node.set("parameters", Json.list(description.parameters(), DeclarationJson::parameter));
    node.set(
        "readings",
        Json.list(
            description.readings(),
            reading ->
                ReportJson.reading(reading)
                    .put("chosenBy", description.alternatives().get(reading.id()))));
    node.putObject("example")
        .put("calculator", calculator.id())
        .set("inputs", EntriesJson.write(example));
    return node;
  }

  static ObjectNode filingType(FilingType type) {
    ObjectNode node =
        Json.object()
            .put("id", type.id())
            .put("title", WORDING.say(type.title()))
            .put("purpose", WORDING.say(type.title().part("help")))
            .put("calculator", type.calculator().id())
            .put("periodLength", Codes.of(type.periodLength()))
            .put("periodInput", type.periodField().name())
            .put("timeZone", type.zone().getId())
            .put("author", type.procedure().byAuthority() ? "authority" : "company")
            .put(
                "matter",
                Optional.ofNullable(type.procedure().matter()).map(WORDING::say).orElse(null));
    Cycle cycle = type.schedule().cycle();
    if (cycle != null) {
      node.putObject("cycle").put("every", cycle.every()).put("including", cycle.one().code());
    }
    node.set(
        "stages",
        Json.list(
            type.procedure().stages(),
            stage ->
                Json.object()
                    .put("kind", stage.code())
                    .put("label", WORDING.say(stage.label()))
                    .put("workingDays", stage.limit().orElse(null))
                    .put("citation", WORDING.say(stage.citation().text()))));
    node.set(
        "draws",
        Json.list(
            type.draws(),
            draw ->
                Json.object()
                    .put("input", draw.input().name())
                    .put("dataset", draw.dataset().id())));
    ArrayNode supplied = node.putArray("supplied");
    type.feeds().supplies().forEach(supply -> supply.names().forEach(supplied::add));
    node.put(
        "publishes",
        Optional.ofNullable(type.feeds().publication())
            .map(made -> made.dataset().id())
            .orElse(null));
    ArrayNode verdicts = node.putArray("verdicts");
    Verdict.possibleFor(type).forEach(verdict -> verdicts.add(Codes.of(verdict)));
    return node.set(
        "evidence",
        Json.list(
            type.evidence(),
            evidence ->
                Json.object()
                    .put("purpose", evidence.name())
                    .put("label", WORDING.say(evidence.label()))));
  }

  static ObjectNode term(Term term) {
    ObjectNode node =
        Json.object()
            .put("name", term.name())
            .put("label", term.label())
            .put("help", term.help())
            .put("kind", term.kind())
            .put("unit", term.unit())
            .put("required", term.required());
    term.rules().forEach(node.putArray("rules")::add);
    if (!term.options().isEmpty()) {
      node.set(
          "options",
          Json.list(
              term.options(),
              option -> Json.object().put("code", option.code()).put("label", option.label())));
    } else if (!term.columns().isEmpty()) {
      node.set("columns", Json.list(term.columns(), DeclarationJson::term));
    }
    return node;
  }

  private static ObjectNode parameter(Description.Constant constant) {
    ObjectNode node =
        Json.object()
            .put("name", constant.name())
            .put("label", constant.label())
            .put("value", constant.value())
            .put("unit", constant.unit())
            .put("from", constant.since().toString());
    ReportJson.putCitation(node, constant.citation());
    return node;
  }
}
