package org.ratedocket.persistence.register;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.ratedocket.application.register.RegisterEntries;
import org.ratedocket.application.register.RegisterEntry;
import org.ratedocket.persistence.storage.Jdbc;

@ApplicationScoped
class StoredRegisterEntries implements RegisterEntries {
  private final Jdbc jdbc;

  StoredRegisterEntries(DataSource database) {
    this.jdbc = new Jdbc(database);
  }

  @Override
  public List<RegisterEntry> all() {
    return jdbc.list(
        StoredRegisterEntries::read,
        "select * from register_entry order by period_start desc, reference desc");
  }

  @Override
  public void save(RegisterEntry entry) {
    jdbc.change(
        """
        insert into register_entry values (?, ?, ?, ?, ?, ?, ?, ?)
        on conflict (filing) do update set listed = excluded.listed, hidden_until = excluded.hidden_until
        """,
        entry.filing(),
        entry.reference(),
        entry.type(),
        entry.organisation(),
        entry.matter(),
        entry.periodStart(),
        entry.listed(),
        entry.hiddenUntil());
  }

  private static RegisterEntry read(ResultSet row) throws SQLException {
    return new RegisterEntry(
        row.getObject("filing", UUID.class),
        row.getString("reference"),
        row.getString("type"),
        row.getString("organisation"),
        row.getString("matter"),
        row.getObject("period_start", LocalDate.class),
        row.getBoolean("listed"),
        row.getObject("hidden_until") == null ? null : Jdbc.instant(row, "hidden_until"));
  }
}
