package org.ratedocket.persistence.time;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.ratedocket.application.time.HolidayChanges;
import org.ratedocket.application.whatif.Change;
import org.ratedocket.persistence.storage.Jdbc;

@Singleton
class StoredHolidayChanges implements HolidayChanges {
  private final Jdbc sql;

  StoredHolidayChanges(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void lock(String country) {
    sql.hold("calendar/" + country);
  }

  @Override
  public List<Change> of(String country) {
    return sql.list(
        row -> new Change(row.getObject("day", LocalDate.class), row.getString("name")),
        "select day, name from holiday_change where country = ?",
        country);
  }

  @Override
  public String stamp() {
    return sql.list(
            row -> row.getString(1),
            "select md5(coalesce(string_agg(h::text, '' order by country, day), '')) from holiday_change h")
        .get(0);
  }

  @Override
  public void put(String country, Change change) {
    sql.change(
        """
        insert into holiday_change (country, day, name) values (?, ?, ?)
        on conflict (country, day) do update set name = excluded.name""",
        country,
        change.day(),
        change.name());
  }

  @Override
  public void drop(String country, LocalDate day) {
    sql.change("delete from holiday_change where country = ? and day = ?", country, day);
  }
}
