package org.ratedocket.persistence.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.dashboard.Statistics;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.billing.Tally;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.geography.Span;
import org.ratedocket.persistence.storage.Jdbc;

@ApplicationScoped
class StoredStatistics implements Statistics {
  private final EntityManager database;
  private final Jdbc jdbc;

  StoredStatistics(EntityManager database, DataSource source) {
    this.database = database;
    this.jdbc = new Jdbc(source);
  }

  @Override
  public List<Tally> tallies(@Nullable String organisation, @Nullable String type) {
    return jdbc.list(
        row ->
            new Tally(
                row.getString(1),
                row.getString(2),
                row.getInt(3),
                row.getInt(4),
                row.getInt(5),
                row.getObject(6, UUID.class)),
        """
        select type, organisation, claims, adjusted, rejected, latest from decision_tally
        where claims > 0 and organisation <> ? and organisation = coalesce(?, organisation) and type = coalesce(?, type)
        order by 3 desc, 4 desc, 1, 2""",
        Subject.AUTHORITY,
        organisation,
        type);
  }

  @Override
  public int decisions() {
    return jdbc.list(row -> row.getInt(1), "select coalesce(sum(decisions), 0) from decision_tally")
        .get(0);
  }

  @Override
  public List<Span> spans(Listing listing, Instant after) {
    ListingSql sql = new ListingSql(listing);
    // The condition is spelt as the index filing_by_decision is.
    return rows(
            sql,
            "select f.type, f.first_submitted_at, f.decided_at %s and coalesce(f.decided_at, '-infinity') > %s"
                .formatted(sql.from(), sql.bind(after)))
        .map(row -> new Span((String) row[0], (Instant) row[1], (Instant) row[2]))
        .toList();
  }

  /** Steps through the index from each analyst to the next, past their other filings. */
  @Override
  public List<Person> analysts(Listing listing) {
    ListingSql sql = new ListingSql(listing);
    String select =
        """
        with recursive found as (
          (select f.analyst_id, f.analyst_name %1$s and f.analyst_id is not null %2$s)
          union all
          select next.* from found cross join lateral (
            select f.analyst_id, f.analyst_name %1$s and f.analyst_id < found.analyst_id %2$s) next)
        select analyst_id, analyst_name from found order by 2, 1"""
            .formatted(sql.from(), "order by f.analyst_id desc, f.analyst_name desc limit 1");
    return rows(sql, select).map(row -> new Person((String) row[0], (String) row[1])).toList();
  }

  private Stream<Object[]> rows(ListingSql sql, String text) {
    List<?> rows = sql.query(database, text).getResultList();
    return rows.stream().map(Object[].class::cast);
  }
}
