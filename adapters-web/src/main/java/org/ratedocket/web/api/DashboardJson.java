package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import org.ratedocket.application.dashboard.Awaited;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.dashboard.RollCall;
import org.ratedocket.application.dashboard.Statistics;
import org.ratedocket.application.dashboard.Urgency;
import org.ratedocket.application.filing.Search;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.dashboard.ListAddress;
import org.ratedocket.web.dashboard.QueueRow;
import org.ratedocket.web.json.Json;

/** The rows of the dashboards. The names here are a promise to programs. */
final class DashboardJson {
  private DashboardJson() {}

  static ObjectNode awaited(Awaited awaited) {
    return Json.object()
        .put("kind", Codes.of(awaited.kind()))
        .put("filing", awaited.filing().id().toString())
        .put("type", awaited.filing().type().id())
        .put("period", awaited.filing().period().code())
        .put("paper", Objects.toString(awaited.paper(), null))
        .put("day", Objects.toString(awaited.day(), null))
        .put("overdue", awaited.overdue())
        .put("text", awaited.text().isEmpty() ? null : awaited.text())
        .put("party", awaited.party().isEmpty() ? null : awaited.party());
  }

  static ObjectNode queued(Caseload.Queued queued) {
    ObjectNode filing = FilingJson.filing(queued.view());
    filing
        .putObject("queue")
        .put("tray", Codes.of(queued.tray()))
        .put("urgency", Codes.of(queued.urgency().level()))
        .put("daysWaited", queued.urgency().daysWaited())
        .set("reasons", Json.list(queued.urgency().reasons(), DashboardJson::reason));
    return filing;
  }

  static ObjectNode missing(RollCall.Missing missing) {
    return Json.object()
        .put("organisation", missing.company().id())
        .put("organisationName", missing.company().name())
        .put("type", missing.type().id())
        .put("period", missing.period().code())
        .put("deadline", missing.deadline().toString())
        .put("extended", missing.extended())
        .put("overdue", missing.overdue());
  }

  static ObjectNode series(Outcomes.Series series) {
    Statistics.Tally tally = series.tally();
    Search claims = Outcomes.claims(tally.organisation(), tally.type());
    ListAddress filings =
        new ListAddress(
                "/api/v1/filings",
                Map.of("status", claims.statuses().stream().sorted().map(Codes::of).toList()))
            .with("organisation", tally.organisation())
            .with("type", tally.type())
            .with("sort", claims.order().code());
    return Json.object()
        .put("type", tally.type())
        .put("organisation", tally.organisation())
        .put("decided", tally.decided())
        .put("adjusted", tally.adjusted())
        .put("rejected", tally.rejected())
        .put("filings", filings.href())
        .set("latest", FilingJson.filing(series.latest()));
  }

  static ObjectNode pace(Outcomes.Pace pace) {
    Outcomes.Statutory statutory = pace.statutory();
    return Json.object()
        .put("type", pace.type().id())
        .put("decided", pace.days().decided())
        .put("medianDays", pace.days().median().toPlainString())
        .put("longestDays", pace.days().longest())
        .put(
            "statutoryWorkingDays",
            statutory == null ? null : Integer.valueOf(statutory.time().workingDays()))
        .put("decidedInTime", statutory == null ? null : Integer.valueOf(statutory.kept()));
  }

  private static ObjectNode reason(Urgency.Reason reason) {
    return Json.object()
        .put("cause", Codes.of(reason.cause()))
        .put("day", reason.day().toString())
        .put("text", QueueRow.say(reason));
  }
}
