package org.ratedocket.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.application.audit.Topic;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Csv;
import org.ratedocket.web.page.Pages;

/** The history as a file, written as it is read. */
final class Exports {
  private static final List<String> COLUMNS =
      List.of(
          "stream",
          "number",
          "kind",
          "reference",
          "topic",
          "at",
          "action",
          "personId",
          "personName",
          "role",
          "details",
          "hash",
          "intact");

  private Exports() {}

  static Response of(HistorySearch history, Caller caller, SearchQuery query) {
    String format = query.given("format");
    if (!format.equals("csv") && !format.equals("jsonl")) {
      throw new Refusal(null, Pages.text("auditBadFormat"));
    }
    Stream<HistorySearch.Found> events = history.export(caller, query.search("format"));
    StreamingOutput body =
        out -> {
          if (format.equals("csv")) {
            csv(events, out);
          } else {
            lines(events, out);
          }
        };
    return Response.ok(body, MediaType.APPLICATION_OCTET_STREAM_TYPE)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"history." + format + "\"")
        .build();
  }

  private static void csv(Stream<HistorySearch.Found> events, OutputStream out) throws IOException {
    // Without the byte order mark, Excel garbles accents.
    out.write("\ufeff".getBytes(UTF_8));
    Iterator<List<String>> rows = events.map(Exports::row).iterator();
    Csv.write(COLUMNS, () -> rows, out);
  }

  private static void lines(Stream<HistorySearch.Found> events, OutputStream out)
      throws IOException {
    for (Iterator<HistorySearch.Found> each = events.iterator(); each.hasNext(); ) {
      out.write((AuditJson.recorded(each.next().recorded()) + "\n").getBytes(UTF_8));
    }
  }

  private static List<String> row(HistorySearch.Found found) {
    Recorded recorded = found.recorded();
    Topic topic = found.topic();
    Act act = found.act();
    List<String> row =
        new ArrayList<>(
            List.of(
                recorded.stream(),
                Integer.toString(recorded.number()),
                topic.kind(),
                requireNonNullElse(topic.reference(), ""),
                topic.name()));
    row.addAll(
        act == null
            ? Collections.nCopies(6, "")
            : List.of(
                act.at().toString(),
                act.name(),
                act.by().id(),
                act.by().name(),
                Codes.of(act.role()),
                recorded.content() == null ? "" : AuditJson.details(act).toString()));
    row.addAll(List.of(recorded.hash(), Boolean.toString(act != null)));
    return row;
  }
}
