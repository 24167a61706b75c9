package org.ratedocket.web.law;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.law.Comparison;
import org.ratedocket.application.law.Excerpt;
import org.ratedocket.application.law.LawImports;
import org.ratedocket.application.law.LawVersion;
import org.ratedocket.application.law.Library;
import org.ratedocket.application.law.Passage;
import org.ratedocket.application.law.Provision;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ReportJson;
import org.ratedocket.web.page.Pages;

/** The legal texts as the API gives them. */
final class LawJson {
  private LawJson() {}

  static ObjectNode listed(Library.Listed law) {
    ObjectNode node =
        Json.object()
            .put("id", law.law().id())
            .put("name", Pages.say(law.law().name()))
            .put("version", law.latest() == 0 ? null : Integer.valueOf(law.latest()));
    law.regimes().stream().map(Pages::say).forEach(node.putArray("citedBy")::add);
    return node;
  }

  static ObjectNode version(LawVersion version) {
    ObjectNode node =
        head(version)
            .put("file", version.file())
            .put("sha256", version.sha256())
            .put("format", Codes.of(version.format()))
            .put("importedAt", version.importedAt().toString());
    ArrayNode provisions = node.putArray("provisions");
    for (int at = 0; at < version.provisions().size(); at++) {
      provisions.add(
          provision(version.provisions().get(at)).put("fromVersion", version.origins().get(at)));
    }
    return node;
  }

  static ObjectNode provision(Provision provision) {
    ObjectNode node = named(provision);
    provision.above().forEach(node.putArray("above")::add);
    return node.set("passages", Json.list(provision.passages(), LawJson::passage));
  }

  static ObjectNode found(Library.Found found) {
    int passage = found.spot().passage();
    return head(found.version())
        .put("passage", passage < 0 ? null : Integer.valueOf(passage))
        .put("page", Addresses.of(found))
        .set("provision", named(found.provision()));
  }

  static ObjectNode hit(Library.Hit hit) {
    return found(hit.found())
        .put(
            "excerpt",
            hit.excerpt().stream().map(Excerpt.Piece::text).collect(Collectors.joining()));
  }

  static ObjectNode preview(LawImports.Preview preview) {
    ObjectNode node =
        warned(
            Json.object().put("format", Codes.of(preview.split().format())),
            preview.split().warnings());
    node.set("provisions", Json.list(preview.split().provisions(), LawJson::provision));
    node.set("lacking", Json.list(preview.lacking(), LawJson::named));
    return node.set(
        "unresolved",
        Json.list(
            preview.unresolved(),
            citation -> {
              ObjectNode item = Json.object();
              ReportJson.putCitation(item, Cited.of(citation, Wording.READER));
              return item.withObjectProperty("citation");
            }));
  }

  static ObjectNode warned(ObjectNode node, List<Text> warnings) {
    warnings.stream().map(Pages::say).forEach(node.putArray("warnings")::add);
    return node;
  }

  static ObjectNode comparison(LawVersion version, Comparison comparison) {
    ObjectNode node = head(version);
    ObjectNode counts = node.putObject("counts");
    Stream.of(Comparison.Result.values())
        .forEach(result -> counts.put(Codes.of(result), comparison.count(result)));
    node.set(
        "tables",
        Json.list(
            comparison.tables(),
            table ->
                withRows(found(new Library.Found(version, table.spot())), table.grid())
                    .set("cells", Json.list(table.cells(), LawJson::cell))));
    return node.set("missing", Json.list(comparison.missing(), LawJson::cell));
  }

  private static ObjectNode cell(Comparison.Cell cell) {
    ObjectNode node = Json.object().put("result", Codes.of(cell.result()));
    if (cell.row() >= 0) {
      node.put("row", cell.row()).put("column", cell.column()).put("printed", cell.printed());
    }
    Optional.ofNullable(cell.ours())
        .ifPresent(
            ours ->
                node.put("parameter", ours.parameter().name())
                    .put("since", ours.value().since().toString())
                    .put("value", ours.value().value().toString())
                    .put("unit", ours.parameter().unit().symbol()));
    Optional.ofNullable(cell.reading()).ifPresent(reading -> node.put("reading", reading.id()));
    return node;
  }

  private static ObjectNode head(LawVersion version) {
    return Json.object().put("law", version.law()).put("version", version.number());
  }

  private static ObjectNode named(Provision provision) {
    return Json.object()
        .put("kind", Codes.of(provision.kind()))
        .put("number", provision.number())
        .put("label", provision.label())
        .put("heading", provision.heading());
  }

  private static ObjectNode passage(Passage passage) {
    ObjectNode node =
        Json.object().put("kind", Codes.of(passage.kind())).put("text", passage.text());
    return passage.kind() == Passage.Kind.TABLE
        ? withRows(node, passage.grid())
        : node.put("html", passage.html());
  }

  private static ObjectNode withRows(ObjectNode node, List<List<String>> grid) {
    ArrayNode rows = node.putArray("rows");
    grid.forEach(row -> row.forEach(rows.addArray()::add));
    return node;
  }
}
