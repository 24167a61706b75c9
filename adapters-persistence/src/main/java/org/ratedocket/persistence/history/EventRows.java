package org.ratedocket.persistence.history;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.persistence.storage.Sql;

/** The rows of the table {@code event}, unchecked. */
final class EventRows {
  /** Details that were wiped from the database must not pass for withheld ones. */
  static final String CONTENT = "coalesce(content, '')";

  /** What precedes the content in a row. */
  static final String LINK = "stream, number, coalesce(sha256, ''), coalesce(document, '')";

  private EventRows() {}

  static List<Recorded> of(EntityManager database, String stream) {
    return select(database, "where stream = ?1 order by number", stream);
  }

  static List<Recorded> select(EntityManager database, String clauses, Object... values) {
    return Sql.rows(database, "select " + LINK + ", " + CONTENT + " from event " + clauses, values)
        .map(EventRows::recorded)
        .toList();
  }

  /** From a row that begins with {@link #LINK} and a content. */
  static Recorded recorded(Object[] row) {
    return new Recorded(
        (String) row[0], (Integer) row[1], (String) row[2], (String) row[3], (String) row[4]);
  }
}
