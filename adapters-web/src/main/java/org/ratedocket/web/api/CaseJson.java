package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Conclusion;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;

/** Statements and papers. The names here are a promise to programs. */
public final class CaseJson {
  private CaseJson() {}

  public static ObjectNode statement(Statement statement) {
    ObjectNode node =
        Json.object()
            .put("action", Codes.of(statement.action()))
            .put("verdict", statement.verdict() == null ? null : Codes.of(statement.verdict()))
            .put("reasons", statement.reasons())
            .put("at", statement.at().toString());
    node.set("by", FilingJson.person(statement.by()));
    node.set(
        "conditions",
        Json.list(
            statement.conditions(),
            each ->
                Json.object()
                    .put("party", each.party())
                    .put("text", each.text())
                    .put("due", Objects.toString(each.due(), null))));
    Conclusion finding = statement.finding();
    node.set(
        "finding",
        finding == null
            ? null
            : Json.object().put("holds", finding.holds()).put("reasons", finding.reasons()));
    return node.set(
        "rulings",
        Json.list(
            statement.rulings(),
            each ->
                Json.object()
                    .put("argument", each.argument())
                    .put("outcome", Codes.of(each.outcome()))
                    .put("reasons", each.reasons())));
  }

  /** Adjustments have routes of their own. */
  static ArrayNode papers(CaseFile file) {
    return Json.list(
        file.papers().stream()
            .filter(
                paper -> !(paper instanceof Paper.Adjustment || paper instanceof Paper.Retraction))
            .toList(),
        paper -> paper(file, paper));
  }

  private static ObjectNode paper(CaseFile file, Paper paper) {
    Writing writing = paper.writing();
    ObjectNode node =
        Json.object()
            .put("id", writing.id().toString())
            .put("action", Codes.of(paper.action()))
            .put("version", writing.version())
            .put("text", writing.text())
            .put("at", writing.at().toString());
    node.set("by", FilingJson.person(writing.by()));
    node.set("attachments", Json.list(writing.files(), FilingJson::attachment));
    if (paper instanceof Paper.Timed timed) {
      node.put("day", timed.due().toString()).put("due", file.due(timed).toString());
    }
    if (paper instanceof Paper.Question question && question.place() != null) {
      Place place = question.place();
      node.putObject("place")
          .put("input", place.input())
          .put("row", place.row() == 0 ? null : place.row())
          .put("column", place.column());
    } else if (paper instanceof Paper.Reply reply) {
      node.put("about", reply.to().toString())
          .put("organisation", reply.organisation())
          .put("late", reply.late())
          .put("last", reply.last());
    } else if (paper instanceof Paper.Extension extension) {
      node.put("about", extension.of().toString()).put("day", extension.due().toString());
    } else if (paper instanceof Paper.StaffReport report) {
      node.put("kind", Codes.of(report.kind()));
    } else if (paper instanceof Paper.Meeting meeting) {
      node.put("day", meeting.day().toString());
    } else if (paper instanceof Paper.Mark mark) {
      node.put("appeal", mark.appeal().toString())
          .put("reference", mark.reference())
          .put("standing", Codes.of(mark.standing()));
    }
    return node;
  }
}
