package org.ratedocket.persistence.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.dashboard.Statistics;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.geography.Span;

@ApplicationScoped
class StoredStatistics implements Statistics {
  private final EntityManager database;

  StoredStatistics(EntityManager database) {
    this.database = database;
  }

  @Override
  public List<Tally> tallies(Listing listing) {
    ListingSql sql = new ListingSql(listing);
    return rows(
            sql,
            """
            select f.type, f.organisation, count(*) as decided,
                   count(*) filter (where f.status = 'APPROVED_WITH_ADJUSTMENTS') as adjusted,
                   count(*) filter (where f.status = 'REJECTED') as rejected,
                   (array_agg(f.id order by f.period_start desc, f.started_at desc))[1] as latest
            %s and f.organisation <> %s group by 1, 2 order by 3 desc, 4 desc, 1, 2"""
                .formatted(sql.from(), sql.bind(Subject.AUTHORITY)))
        .map(
            row ->
                new Tally(
                    (String) row[0],
                    (String) row[1],
                    whole(row[2]),
                    whole(row[3]),
                    whole(row[4]),
                    (UUID) row[5]))
        .toList();
  }

  @Override
  public Optional<Days> days(Listing listing, ZoneId zone) {
    ListingSql sql = new ListingSql(listing);
    // The median of whole days is whole or a half, which a double holds exactly.
    return rows(
            sql,
            """
            select count(*), cast(percentile_cont(0.5) within group (order by decided - submitted) as numeric),
                   max(decided - submitted)
            from %s having count(*) > 0"""
                .formatted(decided(sql, zone)))
        .map(row -> new Days(whole(row[0]), (BigDecimal) row[1], whole(row[2])))
        .findFirst();
  }

  @Override
  public List<Span> spans(Listing listing, ZoneId zone) {
    ListingSql sql = new ListingSql(listing);
    return rows(
            sql,
            "select to_char(submitted, 'YYYY-MM-DD') as first, to_char(decided, 'YYYY-MM-DD') as last, count(*) from "
                + decided(sql, zone)
                + " group by submitted, decided")
        .map(
            row ->
                new Span(
                    LocalDate.parse((String) row[0]),
                    LocalDate.parse((String) row[1]),
                    whole(row[2])))
        .toList();
  }

  @Override
  public List<Person> analysts(Listing listing) {
    ListingSql sql = new ListingSql(listing);
    return rows(
            sql,
            "select f.analyst_id, max(f.analyst_name) "
                + sql.from()
                + " and f.analyst_id is not null group by 1 order by 2, 1")
        .map(row -> new Person((String) row[0], (String) row[1]))
        .toList();
  }

  private static String decided(ListingSql sql, ZoneId zone) {
    return """
        (select cast(timezone(%1$s, f.first_submitted_at) as date) as submitted,
                cast(timezone(%1$s, f.decided_at) as date) as decided
         %2$s and f.decided_at is not null) as days"""
        .formatted(sql.bind(zone.getId()), sql.from());
  }

  private Stream<Object[]> rows(ListingSql sql, String text) {
    List<?> rows = sql.query(database, text).getResultList();
    return rows.stream().map(Object[].class::cast);
  }

  private static int whole(Object number) {
    return ((Number) number).intValue();
  }
}
