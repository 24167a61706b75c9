package org.ratedocket.persistence.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Subject;

/** The columns in which tables without an entity keep a subject. */
public final class SubjectColumns {
  private SubjectColumns() {}

  public static Subject read(ResultSet row, String matter) throws SQLException {
    Period period =
        new Period(
            Period.Length.valueOf(row.getString("period_length")),
            row.getObject("period_start", LocalDate.class));
    return new Subject(row.getString("type"), row.getString("organisation"), period, matter, null);
  }
}
