package org.ratedocket.persistence.notice;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.ratedocket.application.notice.Mail;
import org.ratedocket.application.notice.Outbox;
import org.ratedocket.application.wording.Language;
import org.ratedocket.persistence.storage.Jdbc;

/** The outbox in PostgreSQL. */
@Singleton
public class StoredOutbox implements Outbox {
  private final Jdbc sql;

  public StoredOutbox(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void add(Mail mail) {
    sql.change(
        """
        insert into mail (id, notice, address, language, state, attempts, queued_at, at)
        values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do nothing""",
        mail.id(),
        mail.notice(),
        mail.address(),
        mail.language().tag(),
        mail.state().name(),
        mail.attempts(),
        mail.queuedAt(),
        mail.at());
  }

  @Override
  public Optional<Mail> claim(Instant now, Instant until) {
    return sql
        .list(
            StoredOutbox::read,
            """
            update mail set claimed_until = ? where id = (
              select id from mail
              where state = 'WAITING' and at <= ? and (claimed_until is null or claimed_until <= ?)
              order by at, queued_at limit 1 for update skip locked)
            returning *""",
            until,
            now,
            now)
        .stream()
        .findFirst();
  }

  @Override
  public void save(Mail mail) {
    sql.change(
        """
        update mail set state = ?, attempts = ?, at = ?, failure = ?, claimed_until = null
        where id = ? and state <> 'SENT'""",
        mail.state().name(),
        mail.attempts(),
        mail.at(),
        mail.failure(),
        mail.id());
  }

  @Override
  public void remove(UUID id) {
    sql.change("delete from mail where id = ?", id);
  }

  @Override
  public int release(Instant now) {
    return sql.change(
        "update mail set state = 'WAITING', at = ? where failure is not null and claimed_until is null",
        now);
  }

  @Override
  public Map<Mail.State, Integer> counts() {
    return sql
        .list(
            row -> Map.entry(Mail.State.valueOf(row.getString(1)), row.getInt(2)),
            "select state, count(*) from mail group by state")
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public List<Mail> list(int most) {
    return sql.list(
        StoredOutbox::read,
        "select * from mail order by state = 'SENT', queued_at desc, address limit ?",
        most);
  }

  private static Mail read(ResultSet row) throws SQLException {
    return new Mail(
        row.getObject("id", UUID.class),
        row.getObject("notice", UUID.class),
        row.getString("address"),
        Language.of(row.getString("language")).orElse(Language.ENGLISH),
        Mail.State.valueOf(row.getString("state")),
        row.getInt("attempts"),
        Jdbc.instant(row, "queued_at"),
        Jdbc.instant(row, "at"),
        row.getString("failure"));
  }
}
