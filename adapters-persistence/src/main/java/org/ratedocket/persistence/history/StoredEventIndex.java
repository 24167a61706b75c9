package org.ratedocket.persistence.history;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ratedocket.application.audit.EventIndex;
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
    List<Object[]> acts =
        Sql.rows(
                database,
                "select distinct kind, action from event e where action is not null and " + SHOWN)
            .toList();
    String people =
        """
        select person, coalesce(document::jsonb -> 'by' ->> 'name', '') from event
        where id in (select max(id) from event e where person is not null and %s group by person) order by 2, 1""";
    return new Choices(
        acts.stream().map(row -> (String) row[0]).distinct().sorted().toList(),
        acts.stream().map(row -> (String) row[1]).distinct().sorted().toList(),
        Sql.rows(database, people.formatted(SHOWN))
            .map(row -> new Person((String) row[0], (String) row[1]))
            .toList());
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
