package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.ratedocket.application.importing.FormImport;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.web.json.EntriesJson;
import org.ratedocket.web.json.Json;

/** What was understood of a file. */
final class ImportJson {
  private static final Wording WORDING = Wording.READER;

  private ImportJson() {}

  static ObjectNode write(FormImport read) {
    ObjectNode node = Json.object().put("complete", read.isComplete());
    node.set("questions", Json.list(read.questions(), ImportJson::question));
    node.set("faults", Json.list(read.faults(), ImportJson::fault));
    return node.set("inputs", EntriesJson.write(read.entries()));
  }

  private static ObjectNode question(Question question) {
    return Json.object()
        .put("key", question.key())
        .put("text", WORDING.say(question.text()))
        .put("answer", question.answer())
        .set(
            "options",
            Json.list(
                question.options(),
                option ->
                    Json.object()
                        .put("value", option.value())
                        .put("label", WORDING.say(option.label()))));
  }

  static ObjectNode fault(ImportFault fault) {
    ObjectNode node = Json.object().put("detail", WORDING.say(fault.text()));
    SourceCell cell = fault.cell();
    return cell == null
        ? node
        : node.put("sheet", cell.sheet()).put("row", cell.row()).put("column", cell.column());
  }
}
