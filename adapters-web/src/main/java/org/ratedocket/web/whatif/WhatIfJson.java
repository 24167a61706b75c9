package org.ratedocket.web.whatif;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Change;
import org.ratedocket.application.whatif.Gauge;
import org.ratedocket.application.whatif.Goal;
import org.ratedocket.application.whatif.Impact;
import org.ratedocket.application.whatif.Lever;
import org.ratedocket.application.whatif.Question;
import org.ratedocket.application.whatif.Sensitivity;
import org.ratedocket.application.whatif.Solution;
import org.ratedocket.application.whatif.WhatIf;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.adjustment.ComparisonJson;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ReportJson;
import org.ratedocket.web.page.Pages;

/**
 * What-if for programs. Every answer says {@code "whatIf": true}, and so do its supposed results.
 */
final class WhatIfJson {
  private WhatIfJson() {}

  static Question question(JsonNode request) {
    JsonNode rank = member(request, "rank", "result", "percent");
    JsonNode solve =
        member(request, "solve", "vary", "want", "result", "condition", "target", "decimals");
    return new Question(
        changes(request),
        rank.isObject() ? new Question.Rank(text(rank, "result"), text(rank, "percent")) : null,
        solve.isObject()
            ? new Goal.Typed(
                text(solve, "vary"),
                text(solve, "want"),
                text(solve, "result"),
                text(solve, "condition"),
                text(solve, "target"),
                text(solve, "decimals"))
            : null);
  }

  static Map<String, String> changes(JsonNode request) {
    Map<String, String> changes = new LinkedHashMap<>();
    JsonNode given = member(request, "changes");
    for (var change : given.properties()) {
      String value = text(given, change.getKey());
      if (value.isBlank()) {
        throw new Refusal(
            Place.of(change.getKey()), Pages.text("whatIfValueNeeded", change.getKey()));
      }
      changes.put(change.getKey(), value);
    }
    return changes;
  }

  static ObjectNode write(Answer answer, boolean explain) {
    Report actual = report(answer.actual(), explain);
    Report supposed = report(answer.supposed(), explain);
    ObjectNode node = marked(answer.scenario().changes());
    node.set("actual", ReportJson.write(actual));
    node.set("supposed", ReportJson.write(supposed).put("whatIf", true));
    node.set("comparison", ComparisonJson.compared(Compared.results(actual, supposed), null));
    Optional.ofNullable(answer.sensitivity())
        .ifPresent(found -> node.set("sensitivity", sensitivity(found)));
    Optional.ofNullable(answer.solution())
        .ifPresent(found -> node.set("solution", solution(found)));
    return node;
  }

  /** What can be changed and watched, for a request that asks nothing yet. */
  static void addMenus(ObjectNode node, WhatIf whatIf) {
    node.set("levers", Json.list(whatIf.levers().listed(), WhatIfJson::lever));
    node.set(
        "gauges",
        Json.list(
            Gauge.in(whatIf.actual()),
            gauge ->
                Json.object()
                    .put("id", gauge.id())
                    .put("label", Pages.say(gauge.label()))
                    .put("unit", unit(gauge.field()))));
  }

  static ObjectNode write(Impact impact) {
    ObjectNode node =
        marked(impact.changes())
            .put("type", impact.type().id())
            .put("result", impact.result().name())
            .put("unit", unit(impact.result()))
            .put("addsUp", impact.result().addsUp())
            .put("counted", impact.effects().size())
            .put("notInForce", impact.notInForce());
    impact.alsoMoved().stream().map(Field::name).forEach(node.putArray("alsoMoved")::add);
    node.set("total", impact.total().map(WhatIfJson::effect).orElse(null));
    node.set("mean", impact.mean().map(WhatIfJson::effect).orElse(null));
    return node.set(
        "filings",
        Json.list(
            impact.lines(),
            line -> {
              Filing filing = line.filing().filing();
              return Json.object()
                  .put("id", filing.id().toString())
                  .put("reference", requireNonNull(filing.submission()).reference())
                  .put("organisation", filing.subject().organisation())
                  .put("period", filing.subject().period().code())
                  .put("matter", filing.subject().matter())
                  .put("usesParameter", line.touched())
                  .put("underOtherCode", line.underOtherCode())
                  .put("obstacle", line.obstacle() == null ? null : Pages.say(line.obstacle()))
                  .set("effect", line.effect() == null ? null : effect(line.effect()));
            }));
  }

  private static ObjectNode marked(List<Change> changes) {
    return Json.object()
        .put("whatIf", true)
        .put("notice", Pages.word("whatIfBanner"))
        .set(
            "changes",
            Json.list(changes, change -> lever(change.lever()).put("supposed", change.value())));
  }

  private static ObjectNode lever(Lever lever) {
    return Json.object()
        .put("id", lever.id())
        .put("label", Pages.say(lever.label()))
        .put("unit", lever.amount().map(amount -> amount.unit().symbol()).orElse(""))
        .put("actual", lever.present().orElse(null));
  }

  private static ObjectNode effect(Impact.Effect effect) {
    return Json.object()
        .put("actual", value(effect.before()))
        .put("supposed", value(effect.after()))
        .put("difference", value(effect.difference()));
  }

  private static ObjectNode sensitivity(Sensitivity found) {
    return Json.object()
        .put("result", found.gauge().id())
        .put("unit", unit(found.gauge().field()))
        .put("start", value(found.start()))
        .put("percent", found.percent().toString())
        .put("idle", found.idle())
        .put("untried", found.untried())
        .set(
            "swings",
            Json.list(
                found.swings(),
                swing ->
                    lever(swing.lever())
                        .<ObjectNode>set("down", trial(swing.down()))
                        .set("up", trial(swing.up()))));
  }

  private static @Nullable ObjectNode trial(Sensitivity.@Nullable Trial trial) {
    return trial == null
        ? null
        : Json.object()
            .put("value", trial.change().value())
            .put("result", value(trial.result()))
            .put("difference", value(trial.difference()));
  }

  private static ObjectNode solution(Solution found) {
    return Json.object()
        .put("verdict", Codes.of(found.verdict()))
        .put("summary", Pages.say(found.summary()))
        .put("triedFrom", found.lowest().toString())
        .put("triedTo", found.highest().toString())
        .<ObjectNode>set("answer", point(found.answer()))
        .set("beyond", point(found.beyond()));
  }

  private static @Nullable ObjectNode point(Solution.@Nullable Point point) {
    if (point == null) {
      return null;
    }
    ObjectNode node = Json.object().put("value", point.value().toString());
    return point.result() instanceof Figure figure
        ? node.put("result", value(figure))
        : node.put("result", (Boolean) point.result());
  }

  private static Report report(Outcome outcome, boolean explain) {
    return explain
        ? Reporter.explained(outcome, Wording.READER)
        : Reporter.brief(outcome, Wording.READER);
  }

  private static String value(Figure figure) {
    return figure.value().toString();
  }

  private static String unit(Field<?> field) {
    return field.unit().map(Unit::symbol).orElse("");
  }

  /** An object that may be left out. If any names are given, it may have no others. */
  private static JsonNode member(JsonNode request, String name, String... names) {
    JsonNode member = request.path(name);
    if (request.hasNonNull(name) && !member.isObject()) {
      throw new Refusal(Place.of(name), Pages.text("whatIfObjectNeeded", name));
    } else if (names.length > 0) {
      Json.requireOnly(member, names);
    }
    return member;
  }

  private static String text(JsonNode object, String name) {
    if (object.path(name).isContainerNode()) {
      throw new Refusal(Place.of(name), Pages.text("whatIfValueNeeded", name));
    }
    return object.hasNonNull(name) ? object.path(name).asText() : "";
  }
}
