package org.ratedocket.persistence.billing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.StoredJson;

/** Adds flights with PostgreSQL's COPY, in its text format and within the open transaction. */
final class FlightCopy {
  private static final String COPY =
      "copy billing_flight (run, number, regime, state, reference, day, debtor, exemption, amount, basis, given, charges, causes) from stdin";

  private FlightCopy() {}

  static void add(DataSource database, Run run, List<RunFlight> flights) {
    StringBuilder text = new StringBuilder();
    String id = run.id().toString();
    for (RunFlight flight : flights) {
      BigDecimal amount = flight.amount();
      line(
          text,
          id,
          Integer.toString(flight.given().number()),
          run.origin().regime(),
          Codes.of(flight.state()),
          flight.reference(),
          FlightColumns.day(flight.given()).map(LocalDate::toString).orElse(null),
          flight.debtor(),
          flight.exemption(),
          amount == null ? null : amount.toPlainString(),
          Integer.toString(flight.basis()),
          StoredJson.write(flight.given()),
          StoredJson.write(flight.charges()),
          array(flight.causes()));
    }
    try (Connection connection = database.getConnection()) {
      connection
          .unwrap(PGConnection.class)
          .getCopyAPI()
          .copyIn(COPY, new StringReader(text.toString()));
    } catch (SQLException | IOException e) {
      throw new IllegalStateException(COPY, e);
    }
  }

  private static void line(StringBuilder text, @Nullable String... values) {
    for (String value : values) {
      text.append(
              value == null
                  ? "\\N"
                  : value
                      .replace("\\", "\\\\")
                      .replace("\t", "\\t")
                      .replace("\n", "\\n")
                      .replace("\r", "\\r"))
          .append('\t');
    }
    text.setCharAt(text.length() - 1, '\n');
  }

  private static String array(List<String> texts) {
    return texts.stream()
        .map(text -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(joining(",", "{", "}"));
  }
}
