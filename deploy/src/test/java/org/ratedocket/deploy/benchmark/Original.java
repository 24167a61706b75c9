package org.ratedocket.deploy.benchmark;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;

/**
 * A filing that went through the real use cases, with all its rows, to make copies of.
 *
 * @param decision null until it is decided
 */
record Original(
    UUID id,
    FilingType type,
    Status status,
    boolean hasMatter,
    boolean hasAnalyst,
    Map<String, Object> columns,
    Stencil course,
    String draft,
    List<Sealed> versions,
    Sealed decision,
    List<Happened> events,
    List<Map<String, Object>> notices) {

  /** A version or a decision. */
  record Sealed(String sha256, Stencil document) {}

  /** An event. */
  record Happened(
      boolean internal, String action, String person, String role, Instant at, Stencil content) {}

  /** Those of the demo's companies and of the authority, but for appeals and what was appealed. */
  static List<Original> all(Connection database) throws SQLException {
    Catalogue catalogue = Catalogue.installed();
    List<Original> all = new ArrayList<>();
    for (Map<String, Object> row :
        rows(
            database,
            "select * from filing where organisation not like 'load-%' and matter not like 'Made-up matter %' and type <> 'appeal'"
                + " and (organisation <> 'authority' or matter <> '') and course not like '%\"Mark\"%' order by started_at")) {
      String of = " where filing = '" + row.get("id") + "'";
      all.add(
          new Original(
              (UUID) row.get("id"),
              catalogue.filingType((String) row.get("type")),
              Status.valueOf((String) row.get("status")),
              !row.get("matter").equals(""),
              row.get("analyst_id") != null,
              row,
              new Stencil((String) row.get("course")),
              (String) rows(database, "select document from draft" + of).get(0).get("document"),
              sealed(database, "version" + of + " order by number"),
              sealed(database, "decision" + of).stream().findFirst().orElse(null),
              rows(
                      database,
                      "select *, document::jsonb ->> 'role' as role from event"
                          + of
                          + " and stream like 'filing/%' order by id")
                  .stream()
                  .map(Original::happened)
                  .toList(),
              rows(database, "select * from notice" + of + " and by_id is not null")));
    }
    return all;
  }

  boolean isDetermination() {
    return type.procedure().byAuthority();
  }

  /** The shorter its sealed version, the commoner; and the authority's own filings are few. */
  double frequency() {
    int length = versions.isEmpty() ? 10_000 : versions.get(0).document().length();
    return (isDetermination() ? 0.1 : 1) / Math.max(4_000, length);
  }

  Instant began() {
    return events.get(0).at();
  }

  Instant ended() {
    return events.get(events.size() - 1).at();
  }

  private static Happened happened(Map<String, Object> row) {
    return new Happened(
        row.get("kind").equals("deliberation"),
        (String) row.get("action"),
        (String) row.get("person"),
        (String) row.get("role"),
        Instant.parse(row.get("moment") + "Z"),
        new Stencil((String) row.get("content")));
  }

  private static List<Sealed> sealed(Connection database, String from) throws SQLException {
    return rows(database, "select sha256, document from " + from).stream()
        .map(
            row ->
                new Sealed((String) row.get("sha256"), new Stencil((String) row.get("document"))))
        .toList();
  }

  static List<Map<String, Object>> rows(Connection database, String query) throws SQLException {
    List<Map<String, Object>> all = new ArrayList<>();
    try (var sql = database.createStatement();
        ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        Map<String, Object> row = new HashMap<>();
        for (int at = 1; at <= rows.getMetaData().getColumnCount(); at++) {
          Object value = rows.getObject(at);
          row.put(
              rows.getMetaData().getColumnLabel(at),
              value instanceof Timestamp moment ? moment.toInstant() : value);
        }
        all.add(row);
      }
    }
    return all;
  }
}
