package org.ratedocket.web.adjustment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.filing.Comparand;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.domain.comparison.FileChange;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.json.Json;

/** Comparisons. The names here are a promise to programs. */
public final class ComparisonJson {
  private ComparisonJson() {}

  static ObjectNode write(Comparing.Differences differences, Rational threshold) {
    ObjectNode node = Json.object().put("threshold", threshold.toString());
    node.set("from", side(differences.from()));
    node.set("to", side(differences.to()));
    node.set("inputs", compared(differences.inputs(), threshold));
    node.set("results", compared(differences.results(), threshold));
    return node.set("attachments", Json.list(differences.files(), ComparisonJson::file));
  }

  /** Without a threshold, nothing is said of large moves. */
  public static ObjectNode compared(Compared compared, @Nullable Rational threshold) {
    ObjectNode node =
        Json.object().set("values", Json.list(compared.values(), move -> move(move, threshold)));
    return node.set(
        "tables",
        Json.list(
            compared.tables(),
            table ->
                Json.object()
                    .put("name", table.name())
                    .put("label", table.label())
                    .put("rowsBefore", table.before())
                    .put("rowsAfter", table.after())
                    .set("rows", Json.list(table.rows(), row -> row(row, threshold)))));
  }

  private static ObjectNode row(Compared.Row row, @Nullable Rational threshold) {
    List<Move> given =
        row.cells().stream().filter(cell -> cell.before() != null || cell.after() != null).toList();
    return Json.object()
        .put("change", Codes.of(row.fate()))
        .put("title", row.title())
        .put("rowBefore", row.before())
        .put("rowAfter", row.after())
        .set("cells", Json.list(given, move -> move(move, threshold)));
  }

  private static ObjectNode move(Move move, @Nullable Rational threshold) {
    ObjectNode node =
        Json.object()
            .put("name", move.id())
            .put("label", move.what().label())
            .put("unit", move.what().unit())
            .put("before", move.before() == null ? null : move.before().value())
            .put("after", move.after() == null ? null : move.after().value())
            .put("changed", move.isChanged())
            .put("difference", move.difference().map(Rational::toString).orElse(null))
            .put("percent", move.percent().map(Rational::toString).orElse(null));
    return threshold == null ? node : node.put("large", move.exceeds(threshold));
  }

  private static ObjectNode side(Comparand side) {
    Filing filing = side.filing().filing();
    return Json.object()
        .put("filing", filing.id().toString())
        .put("reference", side.version().reference())
        .put("period", side.version().period())
        .put("matter", side.version().matter())
        .put("version", side.version().number())
        .put("status", Codes.of(filing.status()))
        .put("standing", Codes.of(filing.caseFile().standing()))
        .put("figures", side.isAllowed() ? "allowed" : "claimed");
  }

  private static ObjectNode file(FileChange change) {
    ObjectNode node = Json.object().put("change", Codes.of(change.kind()));
    node.set("before", change.before() == null ? null : FilingJson.attachment(change.before()));
    return node.set("after", change.after() == null ? null : FilingJson.attachment(change.after()));
  }
}
