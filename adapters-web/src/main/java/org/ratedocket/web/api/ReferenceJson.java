package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.reference.DatasetPreview;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.DatasetView;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.reference.ReferenceData;
import org.ratedocket.application.reference.Supplied;
import org.ratedocket.application.reference.Use;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;

/** Datasets and their parts. The names here are a promise to programs. */
final class ReferenceJson {
  private static final Wording WORDING = Wording.READER;

  private ReferenceJson() {}

  static ObjectNode dataset(Dataset dataset, @Nullable DatasetVersion current) {
    return Json.object()
        .put("id", dataset.id())
        .put("title", WORDING.say(dataset.label()))
        .put("help", WORDING.say(dataset.help()))
        .put("version", current == null ? 0 : current.number())
        .set("current", current == null ? null : version(current));
  }

  static ObjectNode whole(DatasetView view, List<FilingType> drawnBy) {
    ObjectNode node = dataset(view.dataset(), view.version());
    node.set(
        "columns",
        Json.list(Term.of(view.dataset().table(), WORDING).columns(), DeclarationJson::term));
    drawnBy.stream().map(FilingType::id).forEach(node.putArray("filingTypes")::add);
    return node.set("gaps", Json.list(view.gaps(), gap -> days(gap.first(), gap.last())));
  }

  static ObjectNode version(DatasetVersion version) {
    DatasetVersion.Counts counts = version.counts();
    DatasetVersion.Coverage coverage = version.coverage();
    ObjectNode node =
        Json.object()
            .put("number", version.number())
            .put("importedAt", version.importedAt().toString())
            .put("mode", Codes.of(version.mode()))
            .put("sha256", version.sha256())
            .put("rows", counts.rows())
            .put("added", counts.added())
            .put("changed", counts.changed())
            .put("removed", counts.removed());
    node.set("importedBy", FilingJson.person(version.importedBy()));
    DatasetVersion.Cause decision = version.decision();
    if (decision != null) {
      node.putObject("decision")
          .put("reference", decision.reference())
          .put("sha256", decision.sha256())
          .put("inForce", decision.inForce());
    }
    node.putObject("file")
        .put("name", version.source().name())
        .put("sha256", version.source().sha256());
    return node.set(
        "coverage",
        coverage == null
            ? null
            : days(coverage.first(), coverage.last()).put("gaps", coverage.gaps()));
  }

  static ObjectNode row(Map<String, Entry> row) {
    ObjectNode node = Json.object().set("values", values(row));
    ObjectNode cells = node.putObject("cells");
    row.forEach(
        (column, entry) -> {
          SourceCell cell = entry.cell();
          if (cell != null) {
            cells
                .putObject(column)
                .put("file", cell.file())
                .put("sheet", cell.sheet())
                .put("address", cell.address());
          }
        });
    return node;
  }

  static ObjectNode changes(Changes changes) {
    ObjectNode node = Json.object().put("unchanged", changes.unchanged());
    node.set("added", Json.list(changes.added(), ReferenceJson::values));
    node.set(
        "changed",
        Json.list(
            changes.changed(),
            change ->
                Json.object()
                    .<ObjectNode>set("before", values(change.before()))
                    .set("after", values(change.after()))));
    return node.set("removed", Json.list(changes.removed(), ReferenceJson::values));
  }

  static ObjectNode preview(DatasetPreview preview) {
    DatasetPreview.Next next = preview.next();
    ObjectNode node = ImportJson.write(preview.asForm()).put("version", preview.current().number());
    node.remove("inputs");
    node.set("warnings", Json.list(next == null ? List.of() : next.doubts(), ImportJson::fault));
    return node.set("changes", next == null ? null : changes(next.changes()));
  }

  static ObjectNode affected(ReferenceData.Affected affected) {
    Use use = affected.use();
    return Json.object()
        .put("filing", affected.mayOpen() ? use.filing().toString() : null)
        .put("reference", use.reference())
        .put("number", use.number())
        .put("type", use.type())
        .put("organisation", use.organisation())
        .put("organisationName", use.organisationName())
        .put("period", use.period())
        .put("datasetVersion", use.drawn().version());
  }

  /** Where one table of a filing comes from. */
  static ObjectNode drawn(Drawn drawn) {
    return Json.object()
        .put("input", drawn.input())
        .put("dataset", drawn.dataset())
        .put("version", drawn.version())
        .put("sha256", drawn.sha256());
  }

  /** Where inputs that nobody typed come from. */
  static ObjectNode supplied(Supplied supplied) {
    ObjectNode node =
        Json.object()
            .put("origin", supplied.origin())
            .put("restsOn", Objects.toString(supplied.restsOn(), null));
    supplied.inputs().forEach(node.putArray("inputs")::add);
    return node;
  }

  private static ObjectNode values(Map<String, Entry> row) {
    ObjectNode node = Json.object();
    row.forEach((column, entry) -> node.put(column, entry.text()));
    return node;
  }

  private static ObjectNode days(LocalDate first, LocalDate last) {
    return Json.object().put("first", first.toString()).put("last", last.toString());
  }
}
