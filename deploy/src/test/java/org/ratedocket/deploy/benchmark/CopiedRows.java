package org.ratedocket.deploy.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.postgresql.PGConnection;

/** Gathers rows, and writes them with COPY. */
final class CopiedRows {
  private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

  /** The table is named with its columns. */
  void add(String table, Object... values) {
    StringBuilder rows = tables.computeIfAbsent(table, first -> new StringBuilder());
    for (int at = 0; at < values.length; at++) {
      rows.append(
          values[at] == null
              ? "\\N"
              : values[at]
                  .toString()
                  .replace("\\", "\\\\")
                  .replace("\n", "\\n")
                  .replace("\t", "\\t"));
      rows.append(at + 1 < values.length ? '\t' : '\n');
    }
  }

  void write(Connection database) throws SQLException, IOException {
    for (Map.Entry<String, StringBuilder> table : tables.entrySet()) {
      database
          .unwrap(PGConnection.class)
          .getCopyAPI()
          .copyIn(
              "copy " + table.getKey() + " from stdin",
              new ByteArrayInputStream(table.getValue().toString().getBytes(UTF_8)));
    }
    tables.clear();
  }
}
