package org.ratedocket.web.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.audit.Checkpoint;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.Discrepancy;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.audit.Receipt;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.audit.Retrospect;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** The names here are a promise to programs. */
final class AuditJson {
  private AuditJson() {}

  static ObjectNode key(KeyRing ring, PublishedKey key) {
    ObjectNode node =
        Json.object()
            .put("number", key.number())
            .put("fingerprint", key.fingerprint())
            .put("algorithm", PublishedKey.ALGORITHM)
            .put("since", key.since().toString())
            .put("current", key.equals(ring.current()))
            .put("pem", key.pem());
    String endorsement = key.endorsement();
    return endorsement == null
        ? node.putNull("endorsement")
        : node.set(
            "endorsement",
            signed(
                new Signed(
                    key.statement(),
                    ring.keys().get(key.number() - 2).fingerprint(),
                    endorsement)));
  }

  static ObjectNode receipt(Receipt receipt) {
    ObjectNode node =
        Json.object()
            .put("filing", receipt.filing().toString())
            .put("number", receipt.number())
            .put("reference", receipt.reference())
            .put("action", receipt.action())
            .put("status", receipt.status())
            .put("at", receipt.at().toString())
            .put("version", receipt.version())
            .put("versionSha256", receipt.versionSha256())
            .put("decisionSha256", receipt.decisionSha256());
    node.set("by", person(receipt.by()));
    node.set(
        "attachments",
        Json.list(
            receipt.attachments(),
            file -> Json.object().put("name", file.name()).put("sha256", file.sha256())));
    Head head = receipt.head();
    return node.set(
        "head",
        Json.object()
            .put("stream", head.stream())
            .put("number", head.number())
            .put("hash", head.hash()));
  }

  static ObjectNode checked(Receipts.Checked checked) {
    ObjectNode node = Json.object().put("intact", checked.discrepancies().isEmpty());
    node.set("receipt", receipt(checked.receipt()));
    return node.set(
        "discrepancies",
        Json.list(
            checked.discrepancies(), found -> discrepancy(found, checked.receipt().reference())));
  }

  static ObjectNode checkpoint(Checkpoints.Made made) {
    return Json.object()
        .put("number", made.number())
        .put("at", made.at().toString())
        .put("streams", made.streams())
        .put("events", made.events())
        .put("sha256", made.sha256())
        .put("matchesEarlier", made.intact())
        .set("by", person(made.by()));
  }

  static ObjectNode findings(Inspection.Findings findings) {
    Checkpoint kept = findings.kept();
    ObjectNode node =
        Json.object()
            .put("intact", findings.discrepancies().isEmpty())
            .put("at", findings.at().toString())
            .put("streams", findings.streams())
            .put("events", findings.events())
            .put("keptCheckpoint", kept == null ? null : kept.number());
    findings.checkpoints().forEach(node.putArray("storedCheckpoints")::add);
    return node.set(
        "discrepancies",
        Json.list(
            findings.discrepancies(),
            found -> discrepancy(found.discrepancy(), found.topic().reference())));
  }

  /** Exactly the texts that were hashed: a line of the export. */
  static ObjectNode recorded(Recorded row) {
    return Json.object()
        .put("stream", row.stream())
        .put("number", row.number())
        .put("hash", row.hash())
        .put("link", row.link())
        .put("content", row.content());
  }

  static ObjectNode found(HistorySearch.Found found) {
    Act act = found.act();
    ObjectNode node =
        recorded(found.recorded())
            .put("kind", found.topic().kind())
            .put("reference", found.topic().reference());
    return node.set("act", act == null ? null : act(act));
  }

  static ObjectNode stood(Retrospect.Stood stood) {
    Person analyst = stood.analyst();
    ObjectNode node =
        Json.object()
            .put("id", stood.view().id().toString())
            .put("at", stood.at().toString())
            .put("status", Codes.of(stood.status()))
            .put("version", stood.version())
            .put("standing", Codes.of(stood.caseFile().standing()));
    node.set("analyst", analyst == null ? null : person(analyst));
    node.set("papers", Json.list(stood.caseFile().papers(), AuditJson::paper));
    return node.set("acts", Json.list(stood.events(), event -> act(event.act())));
  }

  static ObjectNode details(Act act) {
    ObjectNode details = Json.object();
    new TreeMap<>(act.details()).forEach(details::put);
    return details;
  }

  private static ObjectNode paper(Paper paper) {
    Writing writing = paper.writing();
    return Json.object()
        .put("id", paper.id().toString())
        .put("action", Codes.of(paper.action()))
        .put("at", writing.at().toString())
        .put("text", writing.text())
        .set("by", person(writing.by()));
  }

  private static ObjectNode act(Act act) {
    ObjectNode node =
        Json.object()
            .put("action", act.name())
            .put("at", act.at().toString())
            .put("role", Codes.of(act.role()));
    node.set("by", person(act.by()));
    return node.set("details", details(act));
  }

  private static ObjectNode discrepancy(Discrepancy found, @Nullable String reference) {
    return Json.object()
        .put("kind", Codes.of(found.kind()))
        .put("stream", found.stream())
        .put("event", found.event() == 0 ? null : found.event())
        .put("reference", reference)
        .put("detail", Pages.say(found.detail()));
  }

  private static ObjectNode signed(Signed signed) {
    return Json.object()
        .put("document", signed.document())
        .put("key", signed.key())
        .put("signature", signed.signature());
  }

  private static ObjectNode person(Person person) {
    return Json.object().put("id", person.id()).put("name", person.name());
  }
}
