package org.ratedocket.persistence.notice;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.notice.Audience;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.application.notice.NoticeStore;
import org.ratedocket.application.time.Topic;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.SubjectColumns;

/** Notices in PostgreSQL. */
@Singleton
public class StoredNotices implements NoticeStore {
  /** A reader's notices. Its values are those of {@link #values}. */
  private static final String MINE =
      """
      from notice n left join notice_read r on r.notice = n.id and r.person = ?
      where n.audience = any (?) and n.by_id is distinct from ?
        and (n.audience like 'COMPANY:%' or n.organisation is distinct from ?)
      """;

  private static final String HELD = "select n.*, r.person is not null as read " + MINE;
  private static final String PLACE_OF = "(select at, serial from notice where id = ?)";

  /**
   * The latest of a reader's notices for each of their audiences, as an index has them. Its values
   * are those of {@link #eachAudience}. The array is hidden from the planner, which would else plan
   * anew for each page.
   */
  private static final String EACH_AUDIENCE =
      """
      from (select ?::text as person, ?::text as own,  ?::uuid as after) me
      cross join unnest((select ?::text[])) a (audience)
      left join notice_horizon h on h.person = me.person and h.audience = a.audience
      cross join lateral (%s) n
      """;

  private static final String WANTED =
      " and n.by_id is distinct from me.person and (n.audience like 'COMPANY:%' or n.organisation is distinct from me.own)";

  /** Not "exists", for which the planner may read all that the person has ever read. */
  private static final String READ =
      "coalesce((select true from notice_read r where r.person = me.person and r.notice = n.id), false)";

  private final Jdbc sql;

  public StoredNotices(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public boolean add(Notice notice) {
    Topic topic = notice.topic();
    Subject subject = topic.subject();
    Person by = notice.by();
    return 0
        < sql.change(
            """
        insert into notice (id, audience, kind, detail, type, organisation, period_length, period_start,
          matter, zone, company, filing, reference, by_id, by_name, at, day, words)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do nothing""",
            notice.id(),
            write(notice.audience()),
            notice.kind(),
            notice.detail(),
            subject.type(),
            subject.organisation(),
            subject.period().length().name(),
            subject.period().start(),
            subject.matter(),
            topic.zone().getId(),
            topic.company(),
            topic.filing(),
            topic.reference(),
            by == null ? null : by.id(),
            by == null ? null : by.name(),
            notice.at(),
            notice.day(),
            notice.words());
  }

  @Override
  public Notice get(UUID id) {
    return sql.list(StoredNotices::read, "select * from notice where id = ?", id).get(0);
  }

  @Override
  public Optional<Held> find(Caller reader, UUID id) {
    return sql.list(StoredNotices::held, HELD + "and n.id = ?", values(reader, id)).stream()
        .findFirst();
  }

  @Override
  public List<Held> list(Caller reader, boolean onlyUnread, @Nullable UUID after, int most) {
    String latest =
        onlyUnread
            ? unreadOnes(after != null, most)
            : latest("n", "notice n where n.audience = a.audience", after != null, most);
    return sql.list(
        StoredNotices::held,
        "select n.*, "
            + READ
            + " as read "
            + EACH_AUDIENCE.formatted(latest)
            + "order by n.at desc, n.serial desc limit "
            + most,
        eachAudience(reader, after));
  }

  @Override
  public int unread(Caller reader, int most) {
    String query =
        "select count(*) from (select 1 "
            + EACH_AUDIENCE.formatted(unreadOnes(false, most))
            + "limit "
            + most
            + ") unread";
    return sql.list(row -> row.getInt(1), query, eachAudience(reader, null)).get(0);
  }

  @Override
  public void mark(Caller reader, UUID id, boolean read) {
    Horizons horizons = Horizons.lock(sql, reader.person(), audiences(reader));
    sql.change(
        read
            ? "insert into notice_read (person, notice) values (?, ?) on conflict do nothing"
            : "delete from notice_read where person = ? and notice = ?",
        reader.person().id(),
        id);
    horizons.marked(id, read);
  }

  @Override
  public void markReadFrom(Caller reader, UUID latest) {
    Horizons horizons = Horizons.lock(sql, reader.person(), audiences(reader));
    sql.change(
        "with seen as (select n.id "
            + MINE
            + "and r.person is null and (n.at, n.serial) <= "
            + PLACE_OF
            + ") insert into notice_read (person, notice) select ?, id from seen order by id on conflict do nothing",
        values(reader, latest, reader.person().id()));
    horizons.markedMany();
  }

  /** Those beyond the horizon, and then those that it left behind. */
  private static String unreadOnes(boolean paged, int most) {
    String beyond =
        "notice n where n.audience = a.audience and n.at > coalesce(h.at, '-infinity') and not "
            + READ;
    String left =
        "notice_left l cross join lateral (select * from notice where audience = l.audience and at = l.at and serial = l.serial offset 0) n"
            + " where l.person = me.person and l.audience = a.audience and l.at <= h.at and not "
            + READ;
    return "("
        + latest("n", beyond, paged, most)
        + ") union all ("
        + latest("l", left, paged, most)
        + ")";
  }

  /**
   * The limit is hidden from the planner, which takes every audience for a small one and would sort
   * it.
   */
  private static String latest(String sorted, String from, boolean paged, int most) {
    String after =
        paged
            ? " and (%1$s.at, %1$s.serial) < (select at, serial from notice where id = me.after)"
                .formatted(sorted)
            : "";
    return "select n.* from "
        + from
        + WANTED
        + after
        + " order by %1$s.at desc, %1$s.serial desc limit (select %2$s)".formatted(sorted, most);
  }

  private static @Nullable Object[] eachAudience(Caller reader, @Nullable UUID after) {
    return new @Nullable Object[] {
      reader.person().id(), Notice.ownCompany(reader), after, audiences(reader)
    };
  }

  private static List<String> audiences(Caller reader) {
    return Audience.of(reader).stream().map(StoredNotices::write).toList();
  }

  private static @Nullable Object[] values(Caller reader, Object... more) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(reader.person().id());
    values.add(audiences(reader));
    values.add(reader.person().id());
    values.add(Notice.ownCompany(reader));
    values.addAll(List.of(more));
    return values.toArray();
  }

  private static String write(Audience audience) {
    return audience.kind().name() + ":" + audience.id();
  }

  private static Held held(ResultSet row) throws SQLException {
    return new Held(read(row), row.getBoolean("read"));
  }

  private static Notice read(ResultSet row) throws SQLException {
    String[] audience = row.getString("audience").split(":", 2);
    String by = row.getString("by_id");
    return new Notice(
        row.getObject("id", UUID.class),
        new Audience(Audience.Kind.valueOf(audience[0]), audience[1]),
        row.getString("kind"),
        row.getString("detail"),
        new Topic(
            SubjectColumns.read(row, row.getString("matter")),
            ZoneId.of(row.getString("zone")),
            row.getString("company"),
            row.getObject("filing", UUID.class),
            row.getString("reference")),
        by == null ? null : new Person(by, row.getString("by_name")),
        Jdbc.instant(row, "at"),
        row.getObject("day", LocalDate.class),
        row.getString("words"));
  }
}
