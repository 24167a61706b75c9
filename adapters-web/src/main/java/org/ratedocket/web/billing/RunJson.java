package org.ratedocket.web.billing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.billing.Basis;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunView;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.billing.Subtotal;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.billing.Tally;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ReportJson;

/** Runs and their flights in the API. */
final class RunJson {
  private RunJson() {}

  static ObjectNode brief(Run run, Billing billing) {
    Run.Origin origin = run.origin();
    Tally tally = run.tally();
    ObjectNode node =
        Json.object()
            .put("id", run.id().toString())
            .put("number", run.number())
            .put("regime", origin.regime())
            .put("month", origin.month().toString())
            .put("status", Codes.of(run.status()))
            .put("currency", billing.currency().symbol())
            .put("startedAt", origin.at().toString())
            .put("follows", Objects.toString(origin.follows(), null));
    node.putObject("startedBy").put("id", origin.by().id()).put("name", origin.by().name());
    node.putObject("file").put("name", run.layout().file()).put("sha256", origin.sha256());
    node.putObject("flights")
        .put("rows", tally.rows())
        .put("priced", tally.priced())
        .put("exempt", tally.exempt())
        .put("held", tally.held())
        .put("waiting", tally.waiting());
    return node;
  }

  static ObjectNode whole(RunView view) {
    Run run = view.run();
    Run next = view.followedBy();
    Run.Trouble trouble = requireNonNullElse(run.trouble(), new Run.Trouble(List.of(), List.of()));
    ObjectNode node =
        brief(run, view.regime().billing().orElseThrow())
            .put("revision", view.events().size())
            .put("total", run.status().isWorking() ? null : view.total().toPlainString())
            .put("followedBy", next == null ? null : next.id().toString());
    node.set(
        "debtors",
        Json.list(
            view.byDebtor(),
            total ->
                total(total).put("debtor", total.debtor()).put("name", view.name(total.debtor()))));
    node.set("zones", Json.list(view.byZone(), total -> total(total).put("zone", total.zone())));
    node.set(
        "heldFor",
        Json.list(
            view.causes(),
            cause -> Json.object().put("cause", cause.cause()).put("flights", cause.flights())));
    node.set("bases", Json.list(view.bases(), RunJson::basis));
    node.set("questions", Json.list(trouble.questions(), RunJson::question));
    trouble.causes().forEach(node.putArray("stoppedFor")::add);
    run.remarks().forEach(node.putArray("remarks")::add);
    return node;
  }

  static ObjectNode flight(RunFlight flight) {
    ObjectNode node =
        Json.object()
            .put("row", flight.given().number())
            .put("state", Codes.of(flight.state()))
            .put("corrected", flight.given().corrected())
            .put("debtor", flight.debtor())
            .put("exemption", flight.exemption())
            .put("amount", plain(flight.amount()))
            .put("basis", flight.basis());
    flight.given().values().forEach(node.putObject("values")::put);
    flight.causes().forEach(node.putArray("causes")::add);
    return node.set(
        "charges",
        Json.list(
            flight.charges(),
            charge ->
                Json.object()
                    .put("zone", charge.zone())
                    .put("km", plain(charge.km()))
                    .put("serviceUnits", plain(charge.serviceUnits()))
                    .put("unitRate", plain(charge.unitRate()))
                    .put("amount", plain(charge.amount()))));
  }

  static ObjectNode opened(RunViews.Opened opened) {
    ObjectNode node = flight(opened.flight());
    RunViews.Explained explained = opened.explained();
    if (opened.flight().state() != RunFlight.State.HELD) {
      node.put("reproduced", opened.reproduced());
    }
    return explained == null ? node : node.set("calculation", ReportJson.write(explained.report()));
  }

  private static ObjectNode total(Subtotal total) {
    return Json.object()
        .put("flights", total.flights())
        .put("amount", total.amount().toPlainString());
  }

  private static ObjectNode basis(Basis basis) {
    return Json.object()
        .put("operators", basis.operators().size())
        .set(
            "datasets",
            Json.list(
                basis.sources(),
                source ->
                    Json.object()
                        .put("dataset", source.dataset())
                        .put("version", source.version())
                        .put("sha256", source.sha256())));
  }

  private static ObjectNode question(Run.Question question) {
    return Json.object()
        .put("key", question.key())
        .put("text", question.text())
        .set(
            "options",
            Json.list(
                question.options(),
                option -> Json.object().put("value", option.value()).put("label", option.label())));
  }

  private static @Nullable String plain(@Nullable BigDecimal number) {
    return number == null ? null : number.toPlainString();
  }
}
