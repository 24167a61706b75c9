package org.ratedocket.persistence.history;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ratedocket.application.audit.EventIndex;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredEventIndex implements EventIndex {
  private static final String DRAFTING =
      Stream.of(Action.values())
          .filter(Action::isDrafting)
          .map(Codes::of)
          .collect(joining("', '", "('", "')"));
  private static final String IS_DRAFTING = "(e.kind = 'filing' and e.action in " + DRAFTING + ")";
  private static final String SHOWN =
      "(not %s or exists (select from event later where later.stream = e.stream and later.number > e.number and later.action not in %s))"
          .formatted(IS_DRAFTING, DRAFTING);

  private final EntityManager database;

  StoredEventIndex(EntityManager database) {
    this.database = database;
  }

  @Override
  public List<Row> latest(Search search, long after, int most) {
    return select(
        search,
        "(moment, id) < (select moment, id from event where id = ?)",
        after,
        "moment desc, id desc",
        most);
  }

  @Override
  public List<Row> byStream(Search search, long after, int most) {
    return select(
        search,
        "(stream, number) > (select stream, number from event where id = ?)",
        after,
        "stream, number",
        most);
  }

  @Override
  public Choices choices() {
    return new Choices(
        shown("kind", "null").map(row -> (String) row[0]).sorted().toList(),
        shown("action", "null").map(row -> (String) row[0]).sorted().toList(),
        shown("person", "cast(document as jsonb) -> 'by' ->> 'name'")
            .map(row -> new Person((String) row[0], (String) row[1]))
            .sorted(Comparator.comparing(Person::name).thenComparing(Person::id))
            .toList());
  }

  /**
   * Each value of an indexed column that has an event to show, with something of the latest such
   * event. It steps through the index from each value to the next, past their other events.
   */
  private Stream<Object[]> shown(String column, String told) {
    // Nothing follows a discarded draft, so there is no need to look at each.
    String next =
        "select %1$s, document from event e where not (kind = 'filing' and action = '%2$s') and %3$s"
            .formatted(column, Codes.of(Action.DISCARD), SHOWN);
    String select =
        """
        with recursive found (code, document) as (
          (%2$s and %1$s is not null order by %1$s desc, moment desc limit 1)
          union all
          select next.* from found cross join lateral (%2$s and %1$s < code order by %1$s desc, moment desc limit 1) next)
        select code, coalesce(%3$s, '') from found"""
            .formatted(column, next, told);
    return Sql.rows(database, select);
  }

  private List<Row> select(Search search, String beyond, long after, String order, int most) {
    StringBuilder where = new StringBuilder(SHOWN);
    List<Object> values = new ArrayList<>();
    BiConsumer<String, Object> require =
        (condition, value) -> {
          if (!value.equals("")) {
            values.add(value);
            where.append(" and ").append(condition.replace("?", "?" + values.size()));
          }
        };
    require.accept("kind = ?", search.kind());
    require.accept(
        "e.filing = (select id::text from filing where reference = ?)", search.reference());
    require.accept("person = ?", search.person());
    require.accept("action = ?", search.action());
    require.accept("moment >= ?", Objects.toString(search.from(), ""));
    // Every moment of a day sorts before that day followed by U.
    require.accept("moment < ?", search.to() == null ? "" : search.to() + "U");
    require.accept(beyond, after == 0 ? "" : after);
    String select =
        "select %s, case when %s then null else %s end, id from event e where %s order by %s limit %s"
            .formatted(EventRows.LINK, IS_DRAFTING, EventRows.CONTENT, where, order, most);
    return Sql.rows(database, select, values.toArray())
        .map(row -> new Row((Long) row[5], EventRows.recorded(row)))
        .toList();
  }
}
