package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.json.EntriesJson;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.json.ReportJson;

/** Filings and their parts. The names here are a promise to programs. */
public final class FilingJson {
  private static final Wording WORDING = Wording.READER;

  private FilingJson() {}

  public static ObjectNode filing(FilingView view) {
    Filing filing = view.filing();
    Submission submission = filing.submission();
    Subject subject = filing.subject();
    ObjectNode node =
        Json.object()
            .put("id", filing.id().toString())
            .put("type", view.type().id())
            .put("organisation", subject.organisation())
            .put("organisationName", view.organisationName())
            .put("period", view.period().code())
            .put("status", Codes.of(filing.status()))
            .put("revision", filing.revision())
            .put("deadline", Objects.toString(view.deadline(), null))
            .put("decisionDue", Objects.toString(view.decisionDue(), null))
            .put("matter", subject.matter().isEmpty() ? null : subject.matter())
            .put(
                "appealAgainst",
                subject.against() == null ? null : subject.against().filing().toString())
            .put("standing", Codes.of(filing.caseFile().standing()))
            .put("reference", submission == null ? null : submission.reference())
            .put("versions", filing.versions())
            .put("submittedAt", submission == null ? null : submission.at().toString())
            .put("late", submission != null && submission.late());
    node.set("analyst", filing.analyst() == null ? null : person(filing.analyst()));
    node.set("statements", Json.list(filing.statements(), CaseJson::statement));
    node.set("papers", CaseJson.papers(filing.caseFile()));
    node.set("result", headline(new Card(view).headline()));
    node.set("allowedResult", headline(new Card(view).allowed()));
    ArrayNode actions = node.putArray("actions");
    view.actions().forEach(action -> actions.add(Codes.of(action)));
    return node;
  }

  static ObjectNode draft(DraftView view, boolean explain) {
    ObjectNode node = Json.object().put("revision", view.filing().filing().revision());
    node.set("inputs", EntriesJson.write(view.draft().entries()));
    node.set("attachments", Json.list(view.draft().attachments(), FilingJson::attachment));
    node.put("referenceStamp", view.drawing().stamp());
    node.set("referenceData", Json.list(view.drawing().sources(), ReferenceJson::drawn));
    node.set("drawnInputs", EntriesJson.write(view.drawing().tables()));
    node.set("supplied", Json.list(view.drawing().supplied(), ReferenceJson::supplied));
    node.set("suppliedInputs", EntriesJson.write(view.drawing().values()));
    node.set("faults", ProblemJson.faults(view.obstacles(), view.form(), WORDING));
    return node.set(
        "calculation", view.outcome() == null ? null : calculation(view.outcome(), explain));
  }

  static ObjectNode version(Versions.Sealed sealed, boolean explain) {
    Version version = sealed.version();
    ObjectNode node =
        Json.object()
            .put("reference", version.reference())
            .put("number", version.number())
            .put("submittedAt", version.submittedAt().toString())
            .put("sha256", sealed.sha256());
    node.set("submittedBy", person(version.submittedBy()));
    node.set("inputs", EntriesJson.write(version.entries()));
    node.set("attachments", Json.list(version.attachments(), FilingJson::attachment));
    node.set("referenceData", Json.list(version.drawn(), ReferenceJson::drawn));
    node.set("supplied", Json.list(version.origins(), ReferenceJson::supplied));
    ObjectNode calculation = ReportJson.write(version.report());
    return node.set("calculation", explain ? calculation : calculation.without("explanation"));
  }

  static ObjectNode calculation(Outcome outcome, boolean explain) {
    return ReportJson.write(
        explain ? Reporter.explained(outcome, WORDING) : Reporter.brief(outcome, WORDING));
  }

  public static ObjectNode event(Event event) {
    Act act = event.act();
    ObjectNode node =
        Json.object()
            .put("number", event.number())
            .put("action", act.name())
            .put("at", act.at().toString())
            .put("role", Codes.of(act.role()));
    node.set("by", person(act.by()));
    act.details().forEach(node.putObject("details")::put);
    return node.put("hash", event.hash());
  }

  static ObjectNode due(Lists.Due due) {
    return Json.object()
        .put("type", due.type().id())
        .put("period", due.period().code())
        .put("deadline", Objects.toString(due.deadline(), null))
        .put("overdue", due.overdue())
        .put("filing", due.draft() == null ? null : due.draft().id().toString());
  }

  public static ObjectNode attachment(Attachment file) {
    return Json.object()
        .put("id", file.id().toString())
        .put("purpose", file.purpose())
        .put("name", file.name())
        .put("size", file.size())
        .put("sha256", file.sha256());
  }

  public static ObjectNode person(Person person) {
    return Json.object().put("id", person.id()).put("name", person.name());
  }

  private static @Nullable ObjectNode headline(Submission.@Nullable Headline headline) {
    return headline == null
        ? null
        : Json.object()
            .put("label", headline.label())
            .put("value", headline.value())
            .put("unit", headline.unit());
  }
}
