package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Side;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.api.CaseJson;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.json.EntriesJson;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ReportJson;

/** What is allowed, and how it came about. The names here are a promise to programs. */
final class AllowanceJson {
  private AllowanceJson() {}

  static ObjectNode view(AdjustedView view, @Nullable String result, boolean explain) {
    Report claimed = view.version().report();
    ObjectNode node =
        Json.object()
            .put("revision", view.filing().filing().revision())
            .put("version", view.version().number())
            .put("decisionSha256", view.decisionSha256());
    node.set("claimed", calculation(claimed, explain));
    node.setAll(allowance(view.allowance(), explain));
    node.set(
        "results",
        ComparisonJson.compared(Compared.results(claimed, view.allowance().report()), null));
    node.set("waterfall", view.waterfall(result).map(AllowanceJson::waterfall).orElse(null));
    if (view.filing().side() == Side.AUTHORITY) {
      node.set("lapsed", Json.list(view.lapsed(), AllowanceJson::lapsed));
    }
    return node;
  }

  static ObjectNode decision(Decisions.Sealed sealed, boolean explain) {
    Decision decision = sealed.decision();
    ObjectNode node =
        Json.object()
            .put("filing", decision.filing().toString())
            .put("reference", decision.reference())
            .put("version", decision.version())
            .put("versionSha256", decision.versionSha256())
            .put("outcome", Codes.of(decision.outcome()))
            .put("sha256", sealed.sha256());
    node.set("statement", CaseJson.statement(decision.statement()));
    return node.set(
        "allowance",
        decision.allowance() == null ? null : allowance(decision.allowance(), explain));
  }

  private static ObjectNode allowance(Allowance allowance, boolean explain) {
    ObjectNode node = Json.object();
    ArrayNode adjustments = node.putArray("adjustments");
    for (Allowance.Adjustment made : allowance.adjustments()) {
      ObjectNode each =
          signed(made.reason(), made.by(), made.at())
              .put("id", made.id().toString())
              .put("number", adjustments.size() + 1);
      each.set("changes", Json.list(made.changes(), AllowanceJson::change));
      adjustments.add(
          each.<ObjectNode>set("effects", Json.list(made.effects(), AllowanceJson::effect)));
    }
    node.set("inputs", EntriesJson.write(allowance.entries()));
    return node.set("allowed", calculation(allowance.report(), explain));
  }

  private static ObjectNode change(Allowance.Change change) {
    return Json.object()
        .<ObjectNode>set("amendment", AmendmentJson.write(change.amendment()))
        .put("where", change.where())
        .put("before", change.before())
        .put("after", change.after());
  }

  private static ObjectNode effect(Allowance.Effect effect) {
    return Json.object()
        .put("result", effect.result())
        .put("label", effect.label())
        .put("unit", effect.unit())
        .put("before", value(effect.before()))
        .put("after", value(effect.after()))
        .put("difference", effect.difference());
  }

  private static ObjectNode waterfall(Waterfall waterfall) {
    Optional<Waterfall.Sum> sum = waterfall.sum();
    ObjectNode node =
        Json.object()
            .put("result", waterfall.result())
            .put("label", waterfall.label())
            .put("unit", waterfall.unit())
            .put("claimed", value(waterfall.claimed()))
            .put("allowed", value(waterfall.allowed()))
            .put(
                "difference",
                sum.isEmpty() ? null : difference(waterfall.claimed(), waterfall.allowed()));
    List<Rational> exact = sum.isEmpty() ? List.of() : waterfall.exactEffects();
    ArrayNode lines = node.putArray("lines");
    for (int at = 0; at < waterfall.lines().size(); at++) {
      Waterfall.Line line = waterfall.lines().get(at);
      lines
          .addObject()
          .put("adjustment", line.number() == 0 ? null : line.number())
          .put("after", value(line.after()))
          .put("effect", sum.isEmpty() ? null : difference(line.before(), line.after()))
          .put("exactEffect", sum.isEmpty() ? null : exact.get(at).exact());
    }
    return node.set("displayed", sum.map(AllowanceJson::displayed).orElse(null));
  }

  private static ObjectNode displayed(Waterfall.Sum sum) {
    ObjectNode node = Json.object().put("claimed", sum.claimed().toPlainString());
    sum.effects().stream().map(BigDecimal::toPlainString).forEach(node.putArray("effects")::add);
    return node.put("rounding", sum.rounding().toPlainString())
        .put("allowed", sum.allowed().toPlainString());
  }

  private static ObjectNode lapsed(AdjustedView.Lapsed lapsed) {
    Writing made = lapsed.adjustment().writing();
    ObjectNode node =
        signed(made.text(), made.by(), made.at())
            .put("id", made.id().toString())
            .put("version", made.version());
    node.set("amendments", Json.list(lapsed.adjustment().amendments(), AmendmentJson::write));
    return node.set(
        "retraction",
        Optional.ofNullable(lapsed.retraction())
            .map(Paper::writing)
            .map(back -> signed(back.text(), back.by(), back.at()))
            .orElse(null));
  }

  private static ObjectNode signed(String reason, Person by, Instant at) {
    return Json.object()
        .put("reason", reason)
        .put("at", at.toString())
        .set("by", FilingJson.person(by));
  }

  private static ObjectNode calculation(Report report, boolean explain) {
    ObjectNode calculation = ReportJson.write(report);
    return explain ? calculation : calculation.without("explanation");
  }

  private static String difference(
      Allowance.@Nullable Level before, Allowance.@Nullable Level after) {
    return Rational.of(requireNonNull(after).value())
        .minus(Rational.of(requireNonNull(before).value()))
        .toString();
  }

  private static @Nullable String value(Allowance.@Nullable Level level) {
    return level == null ? null : level.value();
  }
}
