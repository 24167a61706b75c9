package org.ratedocket.persistence.history;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.persistence.storage.Sql;

/** The rows of the table {@code event}, unchecked. */
final class EventRows {
  static final String COLUMNS = "stream, number, sha256, document, content";

  private EventRows() {}

  static List<Recorded> of(EntityManager database, String stream) {
    return select(database, "where stream = ?1 order by number", stream);
  }

  static List<Recorded> select(EntityManager database, String clauses, Object... values) {
    return Sql.rows(database, "select " + COLUMNS + " from event " + clauses, values)
        .map(EventRows::recorded)
        .toList();
  }

  /** From a row that begins with {@link #COLUMNS}. */
  static Recorded recorded(Object[] row) {
    return new Recorded(
        (String) row[0], (Integer) row[1], (String) row[2], (String) row[3], (String) row[4]);
  }
}
