package org.ratedocket.persistence.billing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.util.PSQLState;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.StoredJson;

/** Adds flights with PostgreSQL's COPY, in its text format and within the open transaction. */
final class FlightCopy {
  private static final String COPY =
      """
      copy billing_flight (run, regime, number, state, reference, day, debtor, exemption, amount, basis, given, charges, causes)
      from stdin""";

  /** Sent in pieces, so that the database stores one while the next is written. */
  private static final int PIECE = 1 << 15;

  private final StringBuilder text = new StringBuilder();
  private final String ofRun;

  private FlightCopy(Run run) {
    ofRun = run.id() + "\t" + run.origin().regime();
  }

  /** False if a unique index refused one; the transaction then goes on as if nothing was tried. */
  static boolean add(DataSource database, Run run, List<RunFlight> flights) {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("savepoint flights");
      try {
        new FlightCopy(run)
            .send(connection.unwrap(PGConnection.class).getCopyAPI().copyIn(COPY), flights);
        statement.execute("release savepoint flights");
        return true;
      } catch (SQLException e) {
        if (!PSQLState.UNIQUE_VIOLATION.getState().equals(e.getSQLState())) {
          throw e;
        }
        statement.execute("rollback to savepoint flights");
        return false;
      }
    } catch (SQLException e) {
      throw new IllegalStateException(COPY, e);
    }
  }

  private void send(CopyIn copy, List<RunFlight> flights) throws SQLException {
    try {
      for (RunFlight flight : flights) {
        line(flight);
        if (text.length() > PIECE) {
          flush(copy);
        }
      }
      flush(copy);
      copy.endCopy();
    } finally {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    }
  }

  private void flush(CopyIn copy) throws SQLException {
    byte[] piece = text.toString().getBytes(UTF_8);
    copy.writeToCopy(piece, 0, piece.length);
    text.setLength(0);
  }

  private void line(RunFlight flight) {
    BigDecimal amount = flight.amount();
    text.append(ofRun).append('\t').append(flight.given().number());
    value(Codes.of(flight.state()));
    value(flight.reference());
    value(FlightColumns.day(flight.given()).map(LocalDate::toString).orElse(null));
    value(flight.debtor());
    value(flight.exemption());
    value(amount == null ? null : amount.toPlainString());
    text.append('\t').append(flight.basis());
    value(StoredJson.write(flight.given()));
    value(StoredJson.write(flight.charges()));
    value(array(flight.causes()));
    text.append('\n');
  }

  private void value(@Nullable String value) {
    text.append('\t')
        .append(
            value == null
                ? "\\N"
                : value
                    .replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"));
  }

  private static String array(List<String> texts) {
    return texts.isEmpty()
        ? "{}"
        : texts.stream()
            .map(text -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .collect(joining(",", "{", "}"));
  }
}
