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
    String chosen = HELD + (onlyUnread ? "and r.person is null" : "");
    String order = " order by n.at desc, n.serial desc limit ?";
    return after == null
        ? sql.list(StoredNotices::held, chosen + order, values(reader, most))
        : sql.list(
            StoredNotices::held,
            chosen + " and (n.at, n.serial) < " + PLACE_OF + order,
            values(reader, after, most));
  }

  @Override
  public int unread(Caller reader, int most) {
    String query =
        "select count(*) from (select 1 " + MINE + "and r.person is null limit ?) unread";
    return sql.list(row -> row.getInt(1), query, values(reader, most)).get(0);
  }

  @Override
  public void mark(Caller reader, UUID id, boolean read) {
    sql.change(
        read
            ? "insert into notice_read (person, notice) values (?, ?) on conflict do nothing"
            : "delete from notice_read where person = ? and notice = ?",
        reader.person().id(),
        id);
  }

  @Override
  public void markReadFrom(Caller reader, UUID latest) {
    sql.change(
        "with seen as (select n.id "
            + MINE
            + "and r.person is null and (n.at, n.serial) <= "
            + PLACE_OF
            + ") insert into notice_read (person, notice) select ?, id from seen order by id on conflict do nothing",
        values(reader, latest, reader.person().id()));
  }

  private static @Nullable Object[] values(Caller reader, Object... more) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(reader.person().id());
    values.add(Audience.of(reader).stream().map(StoredNotices::write).toList());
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
