package org.ratedocket.deploy.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.ratedocket.deploy.e2e.Stack;

/** The peer of a stored run: the rows that it stored, sent again by COPY from a file. */
record BareCopy(Duration intoSameTable, Duration withoutIndexes) {
  static BareCopy of(String run, Path file) throws SQLException, IOException {
    try (Connection database = Stack.database();
        Statement sql = database.createStatement()) {
      CopyManager copy = database.unwrap(PGConnection.class).getCopyAPI();
      try (OutputStream out = new java.io.BufferedOutputStream(Files.newOutputStream(file))) {
        copy.copyOut(
            "copy (select * from billing_flight where run = '"
                + run
                + "' order by number) to stdout",
            out);
      }
      return new BareCopy(timed(sql, copy, file, "including all"), timed(sql, copy, file, ""));
    }
  }

  private static Duration timed(Statement sql, CopyManager copy, Path file, String options)
      throws SQLException, IOException {
    sql.execute("create table bare_copy (like billing_flight " + options + ")");
    try (InputStream in = Files.newInputStream(file)) {
      long start = System.nanoTime();
      copy.copyIn("copy bare_copy from stdin", in);
      return Duration.ofNanos(System.nanoTime() - start);
    } finally {
      sql.execute("drop table bare_copy");
    }
  }
}
