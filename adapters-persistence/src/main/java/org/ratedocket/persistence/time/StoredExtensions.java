package org.ratedocket.persistence.time;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.time.Extension;
import org.ratedocket.application.time.ExtensionStore;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.SubjectColumns;

@Singleton
class StoredExtensions implements ExtensionStore {
  private static final String SUBJECT = " where organisation = ? and type = ? and period_start = ?";

  private final Jdbc sql;

  StoredExtensions(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void lock(Subject subject) {
    sql.hold(
        String.join(
            "/", "deadline", subject.organisation(), subject.type(), subject.period().code()));
    sql.list(
        row -> true,
        "select id from filing" + SUBJECT + " for update",
        subject.organisation(),
        subject.type(),
        subject.period().start());
  }

  @Override
  public void add(Extension extension) {
    Subject subject = extension.subject();
    sql.change(
        """
        insert into extension (organisation, type, period_length, period_start, from_day, until_day,
          reasons, by_id, by_name, at) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
        subject.organisation(),
        subject.type(),
        subject.period().length().name(),
        subject.period().start(),
        extension.from(),
        extension.until(),
        extension.reasons(),
        extension.by().id(),
        extension.by().name(),
        extension.at());
  }

  @Override
  public Optional<LocalDate> until(Subject subject) {
    return sql
        .list(
            row -> row.getObject(1, LocalDate.class),
            "select until_day from extension" + SUBJECT + " order by until_day desc limit 1",
            subject.organisation(),
            subject.type(),
            subject.period().start())
        .stream()
        .findFirst();
  }

  @Override
  public List<Extension> of(@Nullable String organisation) {
    String order = " order by at desc, until_day desc";
    return organisation == null
        ? sql.list(StoredExtensions::read, "select * from extension" + order)
        : sql.list(
            StoredExtensions::read,
            "select * from extension where organisation = ?" + order,
            organisation);
  }

  @Override
  public List<Extension> about(Collection<Subject> subjects) {
    return sql.list(
        StoredExtensions::read,
        """
        select e.* from unnest(?::text[], ?::text[], ?::date[]) a (organisation, type, start) cross join lateral (
          select * from extension where organisation = a.organisation and type = a.type and period_start = a.start offset 0) e""",
        subjects.stream().map(Subject::organisation).toList(),
        subjects.stream().map(Subject::type).toList(),
        subjects.stream().map(subject -> subject.period().start()).toList());
  }

  @Override
  public List<Extension> reaching(Map<String, LocalDate> days) {
    return sql.list(
        StoredExtensions::read,
        "select e.* from unnest(?::text[], ?::date[]) a (type, day) join extension e on e.type = a.type and e.until_day >= a.day",
        days.keySet(),
        days.values());
  }

  private static Extension read(ResultSet row) throws SQLException {
    return new Extension(
        SubjectColumns.read(row, ""),
        row.getObject("from_day", LocalDate.class),
        row.getObject("until_day", LocalDate.class),
        row.getString("reasons"),
        new Person(row.getString("by_id"), row.getString("by_name")),
        Jdbc.instant(row, "at"));
  }
}
